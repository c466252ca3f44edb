package org.longwatch.ui.map;

import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.longwatch.analysis.Monitor;
import org.longwatch.ui.core.LatestJob;
import org.longwatch.ui.core.internal.document.UiThread;

/** The thread of an SWT display. */
public record DisplayThread(Display display) implements UiThread {

    @Override
    public void later(Runnable task) {
        try {
            display.asyncExec(task);
        } catch (SWTException e) {
            // A job may outlive the display, and then nobody waits for its result.
            if (e.code != SWT.ERROR_DEVICE_DISPOSED) {
                throw e;
            }
        }
    }

    @Override
    public void after(int milliseconds, Runnable task) {
        display.timerExec(milliseconds, task);
    }

    /** Work that is cancelled when its widget goes. */
    public static LatestJob jobOf(Control owner, Monitor onProgress) {
        LatestJob job = new LatestJob(new DisplayThread(owner.getDisplay())::later, onProgress);
        owner.addDisposeListener(event -> job.cancel());
        return job;
    }
}
