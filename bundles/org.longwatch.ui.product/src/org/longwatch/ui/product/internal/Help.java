package org.longwatch.ui.product.internal;

import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.Version;

/** The Help menu. */
final class Help {

    private Help() {}

    static void gettingStarted(Shell shell) {
        MessageDialog.openInformation(shell, "Getting Started", """
                1.  File > New Network gives an empty map.
                2.  Place a base station (B), where the data must arrive.
                3.  Place the targets (T) that must be watched.
                4.  Place sensors (S), or drag out a grid of them (G).
                5.  Mend whatever the Checks view lists.
                6.  Press Plan (F9), and then Play under the map.

                The wheel zooms, the middle button pans, and F fits the map.
                With nothing selected, Properties shows the hardware.""");
    }

    static void about(Shell shell) {
        Version version = FrameworkUtil.getBundle(Help.class).getVersion();
        String number = version.getMajor() + "." + version.getMinor() + "." + version.getMicro();
        MessageDialog.openInformation(shell, "About Longwatch", """
                Longwatch %s

                How long a network of battery-powered sensors can keep watch, the schedule that gets there, \
                and the proof that none lasts longer.

                After Liu, Chu, Leung, Jia and Wan, "General Maximal Lifetime Sensor-Target Surveillance \
                Problem and Its Solution", IEEE TPDS, 2011.""".formatted(number));
    }
}
