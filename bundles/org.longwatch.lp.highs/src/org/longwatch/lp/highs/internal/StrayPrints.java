package org.longwatch.lp.highs.internal;

import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import java.util.function.IntSupplier;

/**
 * The integer solver of HiGHS 1.12 can print to standard output whatever its options say, which would break a result
 * that is written there. So C's {@code stdout} names the null device while it runs. Java's own streams do not use that
 * variable, and Windows has none.
 */
final class StrayPrints {

    /** Null where the device cannot be opened. */
    private static final Pointer NOWHERE = Platform.isWindows()
            ? null
            : NativeLibrary.getProcess().getFunction("fopen").invokePointer(new Object[] {"/dev/null", "w"});

    private static int running;
    private static Pointer original;

    private StrayPrints() {}

    static int divertedDuring(IntSupplier solve) {
        if (Platform.isWindows()) {
            return solve.getAsInt();
        }
        divert();
        try {
            return solve.getAsInt();
        } finally {
            restore();
        }
    }

    static Pointer variable(String stream) {
        return NativeLibrary.getProcess().getGlobalVariableAddress(Platform.isMac() ? "__" + stream + "p" : stream);
    }

    private static synchronized void divert() {
        if (running++ == 0) {
            original = variable("stdout").getPointer(0);
            variable("stdout")
                    .setPointer(0, NOWHERE == null ? variable("stderr").getPointer(0) : NOWHERE);
        }
    }

    private static synchronized void restore() {
        if (--running == 0) {
            variable("stdout").setPointer(0, original);
        }
    }
}
