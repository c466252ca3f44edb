// Moves the map through time. Ids reach the page only through textContent, so they stay text.
(() => {
  "use strict";
  const byId = id => document.getElementById(id);
  if (!byId("plan")) {
    return;
  }
  const plan = JSON.parse(byId("plan").textContent);
  const player = byId("player");
  const site = player.querySelector(".site");
  const slider = byId("time");
  const sensors = plan.hops.slice(0, plan.sensors);
  const sessions = plan.boundaries.length - 1;
  const lifetime = plan.boundaries[sessions];
  const circles = site.querySelectorAll(".sensors circle");
  sensors.filter(sensor => sensor.at).forEach((sensor, i) => { sensor.circle = circles[i]; });
  site.querySelectorAll(".aims path").forEach(aim => { sensors[aim.dataset.sensor].aim = aim; });
  const enabled = sensors.filter(sensor => sensor.shifts);
  const ring = site.appendChild(document.createElementNS(site.namespaceURI, "circle"));
  ring.setAttribute("class", "chosen");

  const PLAY_MILLISECONDS = 20000;
  const UNITS = [["year", 31557600], ["day", 86400], ["hour", 3600], ["minute", 60], ["second", 1]];
  const number = value => value.toLocaleString("en-GB");
  let time = plan.moment;
  let session = -1;
  let chosen;

  // The index of the last of a sorted list's first items whose key is at most the value.
  function lastUpTo(count, key, value) {
    let low = 0;
    for (let high = count - 1; low < high;) {
      const middle = (low + high + 1) >> 1;
      if (key(middle) <= value) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }

  function duration(seconds) {
    const [name, size] = UNITS.find(unit => seconds >= unit[1]) || UNITS[UNITS.length - 1];
    const count = Number((seconds / size).toPrecision(3));
    return `${count} ${name}${count === 1 ? "" : "s"}`;
  }

  function date(seconds) {
    const style = {dateStyle: "long", timeStyle: "short", timeZone: "UTC"};
    return `${new Date(plan.start + 1000 * seconds).toLocaleString("en-GB", style)} ${plan.zone}`;
  }

  // Per cent left; mains power counts as full.
  function charge(sensor) {
    const corners = sensor.charge || [[0, 100], [1000, 100]];
    const stop = 1000 * time / lifetime;
    const i = lastUpTo(corners.length - 1, index => corners[index][0], stop);
    const [[from, before], [to, after]] = [corners[i], corners[i + 1]];
    return before + (after - before) * (stop - from) / (to - from);
  }

  function enterSession() {
    for (const sensor of enabled) {
      const shift = lastUpTo(sensor.shifts.length, i => sensor.shifts[i][0], session);
      const [, next, ...targets] = sensor.shifts[shift];
      if (sensor.aim) {
        sensor.aim.setAttribute("transform", `rotate(${sensor.headings[shift]})`);
        sensor.aim.setAttribute("display", sensor.headings[shift] < 0 ? "none" : "inline");
      }
      sensor.next = plan.hops[next];
      sensor.targets = targets.map(target => plan.targets[target]);
      sensor.state = targets.length ? "watch" : sensor.next ? "relay" : "sleep";
      sensor.rate = 0;
    }
    for (const sensor of enabled) {
      const own = sensor.targets.reduce((sum, target) => sum + target.rate, 0);
      for (let hop = sensor; own > 0 && hop.next; hop = hop.next) {
        hop.rate += own;
      }
    }
    const line = (from, to) => (from.at && to.at ? `M${from.at.join(" ")}L${to.at.join(" ")}` : "");
    const paths = [...site.querySelectorAll(".routes path")];
    const routes = paths.map(() => "");
    let watches = "";
    for (const sensor of enabled.filter(each => each.next)) {
      const width = Math.min(paths.length - 1, Math.floor(paths.length * Math.sqrt(sensor.rate / plan.busiest)));
      routes[width] += line(sensor, sensor.next);
      watches += sensor.targets.map(target => line(sensor, target)).join("");
    }
    paths.forEach((path, width) => path.setAttribute("d", routes[width]));
    site.querySelector(".watches").setAttribute("d", watches);
  }

  function colour() {
    const byCharge = byId("colour").value === "charge";
    for (const sensor of enabled) {
      const style = byCharge ? `charge${Math.min(4, Math.floor(charge(sensor) / 20))}` : sensor.state;
      if (sensor.circle && style !== sensor.style) {
        sensor.circle.setAttribute("class", style);
        sensor.style = style;
      }
    }
    player.querySelector(".sensor-key").setAttribute("display", byCharge ? "none" : "inline");
    player.querySelector(".charge-key").setAttribute("display", byCharge ? "inline" : "none");
  }

  function describe(sensor) {
    if (!sensor.shifts) {
      return `${sensor.id} is disabled.`;
    }
    const count = sensor.targets.length;
    const names = count > 8 ? `${number(count)} targets` : sensor.targets.map(target => target.id).join(", ");
    const watching = count ? `watches ${names} and ` : "";
    const traffic = plan.packetBits
      ? `${number(3600 * sensor.rate / plan.packetBits)} packets an hour`
      : `${number(sensor.rate)} bit/s`;
    const duty = sensor.next ? `${watching}sends ${traffic} to ${sensor.next.id}` : "sleeps";
    const power = sensor.charge ? `It has ${Math.round(charge(sensor))}% of its battery left.` : "It is on mains power.";
    return `${sensor.id} ${duty}. ${power}`;
  }

  function show(seconds) {
    time = Math.max(0, Math.min(lifetime, seconds));
    const now = lastUpTo(sessions, i => plan.boundaries[i], time);
    if (now !== session) {
      session = now;
      enterSession();
    }
    colour();
    const count = state => number(enabled.filter(sensor => sensor.state === state).length);
    const when = (time === 0 ? "At the start" : `After ${duration(time)}`) + (plan.zone ? ` (${date(time)})` : "");
    byId("moment").textContent = `${when} · session ${number(session + 1)} of ${number(sessions)} · `
        + `${count("watch")} watching, ${count("relay")} relaying, ${count("sleep")} asleep`;
    slider.value = 1000 * time / lifetime;
    slider.setAttribute("aria-valuetext", when);
    const hint = byId("find").value ? "No sensor has that id." : "Click a sensor to follow it.";
    byId("detail").textContent = chosen ? describe(chosen) : hint;
  }

  // Time

  let playing = 0;

  function pause() {
    cancelAnimationFrame(playing);
    playing = 0;
    byId("play").textContent = "Play";
  }

  function play() {
    const from = time < lifetime ? time : 0;
    const began = performance.now();
    const advance = () => {
      show(from + lifetime * (performance.now() - began) / PLAY_MILLISECONDS);
      if (time < lifetime) {
        playing = requestAnimationFrame(advance);
      } else {
        pause();
      }
    };
    byId("play").textContent = "Pause";
    advance();
  }

  function jump(seconds) {
    pause();
    show(seconds);
  }

  byId("play").onclick = () => (playing ? pause() : play());
  slider.oninput = () => jump(lifetime * (slider.value / 1000));
  byId("earlier").onclick = () => jump(plan.boundaries[Math.max(0, session - 1)]);
  byId("later").onclick = () => jump(plan.boundaries[session + 1]);
  byId("colour").onchange = colour;

  // The view

  const whole = {width: site.viewBox.baseVal.width, height: site.viewBox.baseVal.height};
  const closest = Math.max(4, 16 / plan.radius);
  const view = {x: whole.width / 2, y: whole.height / 2, zoom: 1};
  let dragged = 0;

  function look(x, y, zoom) {
    view.zoom = Math.max(1, Math.min(closest, zoom));
    const [width, height] = [whole.width / view.zoom, whole.height / view.zoom];
    view.x = Math.max(width / 2, Math.min(whole.width - width / 2, x));
    view.y = Math.max(height / 2, Math.min(whole.height - height / 2, y));
    site.setAttribute("viewBox", `${view.x - width / 2} ${view.y - height / 2} ${width} ${height}`);
    player.classList.toggle("zoomed", view.zoom > 1);
    site.querySelector(".labels").style.fontSize = `${Math.max(11 / view.zoom, 1.2 * plan.radius)}px`;
    site.querySelector(".grid").style.fontSize = `${10 / view.zoom}px`;
  }

  function choose(sensor) {
    chosen = sensor;
    const [x, y] = sensor?.at || [0, 0];
    ring.setAttribute("cx", x);
    ring.setAttribute("cy", y);
    ring.setAttribute("r", sensor?.at ? 1.8 * plan.radius : 0);
    show(time);
  }

  const zoomBy = factor => look(...(chosen?.at || [view.x, view.y]), view.zoom * factor);
  byId("zoom-in").onclick = () => zoomBy(2);
  byId("zoom-out").onclick = () => zoomBy(0.5);
  byId("find").oninput = () => {
    choose(sensors.find(sensor => sensor.id === byId("find").value));
    if (chosen?.at) {
      look(...chosen.at, Math.max(view.zoom, 5 / plan.radius));
    }
  };
  const picture = site.ownerSVGElement;
  picture.onpointerdown = () => { dragged = 0; };
  picture.onpointermove = event => {
    if (event.buttons === 1) {
      const scale = view.zoom * picture.getBoundingClientRect().width / whole.width;
      dragged += Math.hypot(event.movementX, event.movementY);
      look(view.x - event.movementX / scale, view.y - event.movementY / scale, view.zoom);
    }
  };
  picture.onclick = event => {
    if (dragged < 4) {
      const sensor = sensors.find(each => each.circle === event.target);
      byId("find").value = sensor ? sensor.id : "";
      choose(sensor);
    }
  };

  player.querySelectorAll(".controls").forEach(controls => { controls.hidden = false; });
  show(time);
})();
