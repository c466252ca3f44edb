package org.longwatch.lp.highs.internal;

import com.sun.jna.Callback;
import com.sun.jna.Pointer;

/** The part of highs_c_api.h that is used. {@link HighsLibrary} binds {@code addRows} to {@code Highs_addRows}. */
final class HighsApi {

    static final int ERROR = -1;

    static final int MODEL_EMPTY = 6;
    static final int MODEL_OPTIMAL = 7;
    static final int MODEL_INFEASIBLE = 8;
    static final int MODEL_UNBOUNDED_OR_INFEASIBLE = 9;
    static final int MODEL_UNBOUNDED = 10;
    static final int MODEL_TIME_LIMIT = 13;
    static final int MODEL_INTERRUPTED = 17;

    static final int SOLUTION_FEASIBLE = 2;
    static final int COLUMN_INTEGER = 1;

    static final int CALLBACK_SIMPLEX_INTERRUPT = 1;
    static final int CALLBACK_IPM_INTERRUPT = 2;
    static final int CALLBACK_MIP_IMPROVED = 4;
    static final int CALLBACK_MIP_INTERRUPT = 6;

    /** Called at each iteration. The first field of {@code reply} is an int that stops the solve when it is not 0. */
    public interface Interrupt extends Callback {
        void invoke(int type, Pointer message, Pointer progress, Pointer reply, Pointer userData);
    }

    private HighsApi() {}

    static native Pointer create();

    static native void destroy(Pointer highs);

    static native int setBoolOptionValue(Pointer highs, String option, int value);

    static native int setIntOptionValue(Pointer highs, String option, int value);

    static native int setDoubleOptionValue(Pointer highs, String option, double value);

    static native int setStringOptionValue(Pointer highs, String option, String value);

    static native int setCallback(Pointer highs, Interrupt callback, Pointer userData);

    static native int startCallback(Pointer highs, int type);

    static native Pointer getCallbackDataOutItem(Pointer progress, String name);

    static native int addCols(
            Pointer highs,
            int count,
            double[] cost,
            double[] lower,
            double[] upper,
            int entries,
            int[] start,
            int[] index,
            double[] value);

    static native int addRows(
            Pointer highs,
            int count,
            double[] lower,
            double[] upper,
            int entries,
            int[] start,
            int[] index,
            double[] value);

    static native int changeColIntegrality(Pointer highs, int column, int kind);

    static native int setSolution(
            Pointer highs, double[] values, double[] rowValues, double[] reducedCosts, double[] duals);

    static native int run(Pointer highs);

    static native int clearSolver(Pointer highs);

    static native int zeroAllClocks(Pointer highs);

    static native int getModelStatus(Pointer highs);

    static native int getIntInfoValue(Pointer highs, String name, int[] value);

    static native int getSolution(
            Pointer highs, double[] values, double[] reducedCosts, double[] rowValues, double[] duals);

    static native int getDoubleInfoValue(Pointer highs, String name, double[] value);
}
