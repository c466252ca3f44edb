package org.longwatch.lp.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import java.util.BitSet;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntSupplier;
import org.junit.jupiter.api.Test;
import org.longwatch.lp.IntegerProgram;
import org.longwatch.lp.LinearProgram;
import org.longwatch.lp.LpSolver;
import org.longwatch.lp.SolveOptions;
import org.longwatch.lp.conformance.IntegerSolverConformance;

class HighsIntegerTest extends IntegerSolverConformance {
    @Override
    protected LpSolver solver() {
        return Solvers.named("highs");
    }

    @Test
    void whatTheLibraryPrintsDuringASolveGoesToNeitherStream() {
        assumeTrue(Platform.isLinux());
        NativeLibrary process = NativeLibrary.getProcess();
        IntSupplier descriptor = () -> process.getFunction("fileno")
                .invokeInt(
                        new Object[] {process.getGlobalVariableAddress("stdout").getPointer(0)});
        Set<Integer> during = ConcurrentHashMap.newKeySet();
        LinearProgram packing = Samples.packing(12);
        BitSet whole = new BitSet();
        whole.set(0, packing.columnCount());

        solver().integerSolver()
                .orElseThrow()
                .solve(
                        new IntegerProgram(packing, whole),
                        SolveOptions.DEFAULT
                                .withAlgorithm(SolveOptions.Algorithm.DUAL_SIMPLEX)
                                .withCancelled(() -> {
                                    during.add(descriptor.getAsInt());
                                    return during.stream().anyMatch(open -> open > 2);
                                }));

        assertTrue(during.stream().anyMatch(open -> open > 2), during::toString);
        assertEquals(1, descriptor.getAsInt());
    }
}
