package org.longwatch.ui.core.internal.document;

import org.longwatch.model.internal.timeline.Sessions;

/** The moment of the plan that is shown, and whether it is moving. */
public final class Timeline {

    private static final int TICK_MILLISECONDS = 33;
    private static final double SECONDS_TO_PLAY = 20;

    private final UiThread thread;
    private final Runnable changed;
    private final Runnable tick = this::tick;
    private double[] boundaries = {0, 0};
    private double time;
    private boolean playing;
    private long lastTick;

    Timeline(UiThread thread, Runnable changed) {
        this.thread = thread;
        this.changed = changed;
    }

    public double time() {
        return time;
    }

    public double lifetime() {
        return boundaries[boundaries.length - 1];
    }

    public int sessions() {
        return boundaries.length - 1;
    }

    /** The session that is shown, from 0. The end of the life belongs to the last. */
    public int session() {
        return Sessions.at(boundaries, time);
    }

    public boolean playing() {
        return playing;
    }

    public void seek(double seconds) {
        time = Math.max(0, Math.min(lifetime(), seconds));
        changed.run();
    }

    public void nextSession() {
        seek(boundaries[session() + 1]);
    }

    /** Goes to the start of this session, or from there to the one before. */
    public void previousSession() {
        int session = session();
        seek(boundaries[time > boundaries[session] ? session : Math.max(0, session - 1)]);
    }

    public void play() {
        playing = lifetime() > 0;
        lastTick = System.nanoTime();
        seek(time < lifetime() ? time : 0);
        thread.after(TICK_MILLISECONDS, tick);
    }

    public void pause() {
        playing = false;
        changed.run();
    }

    /** Takes the sessions of another plan, and stays at the same share of the life. */
    void reset(double[] sessionBoundaries) {
        double share = lifetime() > 0 ? time / lifetime() : 0;
        boundaries = sessionBoundaries.length > 1 ? sessionBoundaries : new double[] {0, 0};
        time = share * lifetime();
    }

    private void tick() {
        if (playing) {
            long now = System.nanoTime();
            double next = time + lifetime() * (now - lastTick) / 1e9 / SECONDS_TO_PLAY;
            lastTick = now;
            playing = next < lifetime();
            seek(next); // By way of the queue, or frames that take longer than a tick would keep all other tasks
            // waiting.
            thread.later(() -> thread.after(TICK_MILLISECONDS, tick));
        }
    }
}
