package org.longwatch.io.export.internal.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.List;
import org.longwatch.io.export.internal.Markup;
import org.longwatch.io.export.internal.map.DutyTheme;
import org.longwatch.io.export.internal.map.Frame;
import org.longwatch.model.Effective;
import org.longwatch.model.Node;
import org.longwatch.model.Sensor;
import org.longwatch.model.Target;
import org.longwatch.model.internal.radio.Modulation;
import org.longwatch.model.internal.timeline.NodeIndex;
import org.longwatch.model.internal.timeline.Spell;
import org.longwatch.text.Words;

/**
 * The plan as report.js reads it. Nodes are named by number: sensors, then base stations, in {@code hops}. A spell is
 * its first session, its next hop or -1, and its targets.
 */
final class PlayerData {

    private final ReportData report;
    private final Frame frame;
    private final DutyTheme theme;
    private final double[] boundaries;
    private final NodeIndex nodes;

    PlayerData(ReportData report, Frame frame, DutyTheme theme) {
        this.report = report;
        this.frame = frame;
        this.theme = theme;
        boundaries = report.replay().sessionBoundaries();
        nodes = new NodeIndex(report.network());
    }

    /** JSON that is safe inside a script element: it holds no "less than" sign, so no id can end the element. */
    String json() {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
            write(json);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString().replace("<", "\\u003c");
    }

    private void write(JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeNumberField("moment", report.export().moment());
        if (report.export().start().isPresent()) {
            ZonedDateTime start = report.export().start().orElseThrow();
            json.writeNumberField(
                    "start", 1000 * (start.toEpochSecond() + start.getOffset().getTotalSeconds()));
            json.writeStringField("zone", "UTC" + start.getOffset().getId().replace("Z", ""));
        }
        if (report.network().getRadio() != null) {
            json.writeNumberField(
                    "packetBits", Modulation.payloadBits(report.network().getRadio()));
        }
        json.writeNumberField("radius", frame.radius());
        json.writeNumberField("busiest", theme.busiest());
        json.writeNumberField("sensors", report.network().getSensors().size());
        json.writeFieldName("boundaries");
        json.writeArray(boundaries, 0, boundaries.length);
        json.writeArrayFieldStart("targets");
        for (Target target : report.network().getTargets()) {
            startNode(target, json);
            json.writeNumberField("rate", Effective.dataRate(target));
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeArrayFieldStart("hops");
        List<Node> hops = nodes.hops();
        for (int i = 0; i < hops.size(); i++) {
            startNode(hops.get(i), json);
            if (hops.get(i) instanceof Sensor sensor && Effective.enabled(sensor)) {
                shifts(sensor, json);
                charge(i, sensor, json);
                headings(sensor, json);
            }
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    /** One for each shift of a sensor that steers; -1 while it watches nothing. */
    private void headings(Sensor sensor, JsonGenerator json) throws IOException {
        if (Effective.steers(sensor)) {
            double[] headings = report.timetable().of(sensor).stream()
                    .mapToDouble(spell -> spell.heading().orElse(-1))
                    .toArray();
            json.writeFieldName("headings");
            json.writeArray(headings, 0, headings.length);
        }
    }

    private void startNode(Node node, JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeStringField("id", Words.isolated(node.getId() + ",").replaceFirst(",$", ""));
        if (Frame.isPlaced(node)) {
            json.writeArrayFieldStart("at");
            json.writeNumber(Markup.number(frame.x(node.getX())));
            json.writeNumber(Markup.number(frame.y(node.getY())));
            json.writeEndArray();
        }
    }

    private void shifts(Sensor sensor, JsonGenerator json) throws IOException {
        json.writeArrayFieldStart("shifts");
        for (Spell spell : report.timetable().of(sensor)) {
            json.writeStartArray();
            json.writeNumber(spell.start() == 0 ? 0 : Arrays.binarySearch(boundaries, spell.start()));
            json.writeNumber(spell.next().map(nodes::hopNumber).orElse(-1));
            for (String target : spell.targets()) {
                json.writeNumber(nodes.targetNumber(target));
            }
            json.writeEndArray();
        }
        json.writeEndArray();
    }

    /** The corners of the battery's curve, as thousandths of the lifetime and per cent left. */
    private void charge(int number, Sensor sensor, JsonGenerator json) throws IOException {
        double energy = Effective.energy(sensor);
        if (energy == Effective.MAINS) {
            return;
        }
        double lifetime = report.plan().getLifetime();
        json.writeArrayFieldStart("charge");
        for (ChargeCurve.Corner corner : new ChargeCurve(time ->
                        energy > 0 ? Math.max(0, 1 - report.replay().energyUsed(number, time) / energy) : 0)
                .corners(lifetime)) {
            json.writeStartArray();
            json.writeNumber(Markup.number(1000 * corner.time() / lifetime));
            json.writeNumber(Markup.number(100 * corner.charge()));
            json.writeEndArray();
        }
        json.writeEndArray();
    }
}
