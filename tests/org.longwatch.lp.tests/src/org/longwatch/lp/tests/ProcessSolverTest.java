package org.longwatch.lp.tests;

import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.longwatch.lp.Solution;
import org.longwatch.lp.SolveOptions;
import org.longwatch.lp.Status;

/** Points the setting at scripts that stand in for a solver. */
class ProcessSolverTest {

    @TempDir
    Path folder;

    @AfterEach
    void forgetTheSettings() {
        System.clearProperty("longwatch.clp");
        System.clearProperty("longwatch.glpk");
    }

    @ParameterizedTest
    @CsvSource({"clp,clp", "glpk,glpsol"})
    void runsThePathAsGivenAndRemovesItsFiles(String id, String program) throws IOException {
        standIn(id, "exec " + program + " \"$@\"");
        assertEquals(0, solve(id, SolveOptions.DEFAULT).violation(Samples.small()), 1e-12);
        assertFilesAreGone();
    }

    @Test
    void aWrongSettingIsNamedAndNotPassedOver() {
        System.setProperty("longwatch.clp", folder.resolve("absent").toString());
        String advice = Solvers.named("clp").whyUnavailable().orElseThrow();
        assertTrue(advice.contains("LONGWATCH_CLP") && advice.contains("absent"), advice);
        assertEquals(advice, solve("clp", SolveOptions.DEFAULT).message());
    }

    @Test
    void cancellingEndsTheProcessAndItsChildren() throws IOException {
        Path ids = folder.resolve("ids");
        standIn("glpk", "sleep 600 &\necho $$ $! > ids\nmv ids '" + ids + "'\nwait");
        Solution found = solve("glpk", SolveOptions.DEFAULT.withCancelled(() -> Files.exists(ids)));
        assertEquals(Status.CANCELLED, found.status());
        for (String id : Files.readString(ids).strip().split(" ")) {
            ProcessHandle.of(Long.parseLong(id)).ifPresent(ProcessSolverTest::assertEnds);
        }
        assertFilesAreGone();
    }

    /** An orphan that nobody reaps still counts as alive, but has no command. */
    private static void assertEnds(ProcessHandle process) {
        await("the end of " + process.info())
                .until(() -> process.info().command().isEmpty());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "clp  | echo out of luck; exit 7                                | status 7: out of luck",
                "clp  | echo cannot read                                        | wrote no answer: cannot read",
                "clp  | echo Optimal > solution.txt; echo 1 > solution.bin      | not of the program's size",
                "clp  | echo Stopped on difficulties > solution.txt             | gave up: Stopped on difficulties",
                "glpk | echo s bas 9 9 f f 0 > solution.txt                     | not of the program's size",
                "glpk | echo s bas 2 2 f f 0 > solution.txt                     | cut short",
                "glpk | (echo s bas 2 2 f f 0; echo j 1 b x) > solution.txt     | garbled",
                "glpk | seq 99999; exec sleep 600                               | stalled",
                "glpk | echo singular; echo s bas 2 2 u u 0 > solution.txt      | gave up: singular"
            })
    void aBrokenSolverFailsInWords(String id, String script, String words) throws IOException {
        standIn(id, script);
        Solution found = solve(id, SolveOptions.DEFAULT);
        assertEquals(Status.FAILED, found.status());
        assertTrue(found.message().contains(words), found.message());
        assertFilesAreGone();
    }

    private void standIn(String id, String script) throws IOException {
        Path file = folder.resolve("my solver; $HOME");
        Files.writeString(file, "#!/bin/sh\npwd >> '" + folder.resolve("folders") + "'\n" + script + "\n");
        assertTrue(file.toFile().setExecutable(true));
        System.setProperty("longwatch." + id, file.toString());
    }

    private static Solution solve(String id, SolveOptions options) {
        return Solvers.named(id).solve(Samples.small(), options);
    }

    private void assertFilesAreGone() throws IOException {
        List<String> used = Files.readAllLines(folder.resolve("folders"));
        assertFalse(used.isEmpty());
        used.forEach(path -> assertFalse(Files.exists(Path.of(path)), path));
    }
}
