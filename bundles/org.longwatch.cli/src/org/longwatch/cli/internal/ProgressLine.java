package org.longwatch.cli.internal;

import java.util.Timer;
import java.util.TimerTask;
import org.longwatch.analysis.Monitor;
import org.longwatch.model.Durations;
import org.longwatch.text.Numbers;
import org.longwatch.text.Words;

/** One line on standard error that is redrawn during a long run. It shows only on a terminal, and after a second. */
public final class ProgressLine implements Monitor, AutoCloseable {

    private static final long FIRST_MILLIS = 1000;
    private static final long REDRAW_MILLIS = 250;
    private static final int WIDTH = 79;

    private final Terminal terminal;
    private final Timer timer = new Timer("Progress", true);
    private final long started = System.nanoTime();
    private volatile String status = "Working";
    private boolean drawn;
    private boolean closed;

    ProgressLine(Terminal terminal) {
        this.terminal = terminal;
        if (terminal.interactive()) {
            TimerTask redraw = new TimerTask() {
                @Override
                public void run() {
                    draw();
                }
            };
            timer.schedule(redraw, FIRST_MILLIS, REDRAW_MILLIS);
        }
    }

    public static String describe(Phase phase, double best, double bound) {
        if (best <= 0) {
            return phase.label() + (Double.isFinite(bound) ? ": at most " + Durations.human(bound) : "");
        }
        String gap = ", gap " + Numbers.percent(Math.max(0, 1 - best / bound), 3);
        return phase.label() + ": best " + Durations.human(best) + (Double.isFinite(bound) ? gap : "");
    }

    @Override
    public void update(Phase phase, double bestLifetime, double upperBound) {
        if (terminal.interactive()) {
            status = describe(phase, bestLifetime, upperBound);
        }
    }

    @Override
    public void update(String task, int done, int total) {
        status = Words.progress(task, done, total);
    }

    @Override
    public synchronized void close() {
        closed = true;
        timer.cancel();
        if (drawn) {
            overwrite("");
        }
    }

    private synchronized void draw() {
        if (!closed) {
            drawn = true;
            overwrite((System.nanoTime() - started) / 1_000_000_000 + " s  " + Terminal.safe(status));
        }
    }

    /** With spaces and a carriage return, which every terminal knows. */
    private void overwrite(String line) {
        terminal.err().write("\r" + (line + " ".repeat(WIDTH)).substring(0, WIDTH) + "\r");
        terminal.err().flush();
    }
}
