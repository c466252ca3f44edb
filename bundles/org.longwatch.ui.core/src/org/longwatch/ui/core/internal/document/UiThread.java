package org.longwatch.ui.core.internal.document;

/** The one thread on which a document lives. Tests supply one that needs no display. */
public interface UiThread {

    /** Runs a task there soon. Any thread may call this. */
    void later(Runnable task);

    /** Runs a task there after a delay. A task that is already waiting starts its wait again. */
    void after(int milliseconds, Runnable task);
}
