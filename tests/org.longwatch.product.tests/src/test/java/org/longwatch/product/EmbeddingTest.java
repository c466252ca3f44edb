package org.longwatch.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The engine as plain Maven artifacts, with no OSGi. */
@Tag("slow")
class EmbeddingTest {

    private static final String CLASS_PATH = "org.apache.maven.plugins:maven-dependency-plugin:3.8.1:build-classpath";
    private static final Pattern COORDINATES =
            Pattern.compile("<artifactId>[^<]*</artifactId><version>[^<]*</version>");

    @Test
    void thePlannerExamplePrintsTheScheduleThatTheProductPlans() throws IOException {
        Path plan = Scratch.folder("embedding").resolve("plan.json");
        Product.SHARED.run("plan", Checkout.EXAMPLE, "-o", plan).succeeds();
        Path project = Libraries.buildExample("embed-planner");
        Result printed = run(project, "-Dexec.args=\"" + Checkout.EXAMPLE + "\"");

        printed.prints("proven optimal");
        JsonNode watches = Json.read(plan).required("watches");
        assertEquals(
                watches.size(),
                printed.out().lines().filter(line -> line.contains(" watches ")).count());
        watches.forEach(watch -> printed.prints(
                watch.get("sensor").asText() + " watches " + watch.get("target").asText()));
        List<String> jars = jarsOf(project);
        assertFalse(
                jars.stream()
                        .anyMatch(jar ->
                                jar.matches(".*(osgi|equinox|core\\.runtime|commons|excel|xml|stax|batik|jfree).*")),
                jars::toString);
    }

    @ParameterizedTest
    @CsvSource({"io, io.core io.importing io.export io.geojson", "analysis, analysis.core experiments planner"})
    void aReleasedArtifactStillBringsAllThatItHeld(String released, String parts) throws IOException {
        Path project = Scratch.copyOf(Checkout.ROOT.resolve("examples/embed-matching"));
        Files.writeString(
                project.resolve("pom.xml"),
                Files.readString(project.resolve("pom.xml"))
                        .replace("org.longwatch.matching", "org.longwatch." + released));
        List<String> jars = jarsOf(project);
        Stream.of(parts.split(" "))
                .forEach(part ->
                        assertTrue(jars.contains("org.longwatch." + part + "-1.0.0-SNAPSHOT.jar"), jars::toString));
    }

    @Test
    void theMatchingExampleNeedsOneJar() throws IOException {
        Path project = Libraries.buildExample("embed-matching");
        Map<String, Integer> hours = Pattern.compile("(guard \\d at door \\d) from (\\d+) to (\\d+)")
                .matcher(run(project).out())
                .results()
                .collect(Collectors.toMap(
                        shift -> shift.group(1),
                        shift -> Integer.parseInt(shift.group(3)) - Integer.parseInt(shift.group(2)),
                        Integer::sum));
        assertEquals(
                Map.of(
                        "guard 0 at door 0",
                        16,
                        "guard 1 at door 0",
                        8,
                        "guard 1 at door 1",
                        8,
                        "guard 2 at door 1",
                        16),
                hours);
        assertEquals(List.of("org.longwatch.matching-1.0.0-SNAPSHOT.jar"), jarsOf(project));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "model",
                "lp",
                "matching",
                "planner",
                "analysis.core",
                "io.core",
                "lp.highs",
                "lp.lpsolve",
                "lp.ojalgo",
                "lp.process",
                "lp.conformance"
            })
    void eachArtifactHasSourcesAndJavadoc(String name) throws IOException {
        Path folder = Libraries.REPOSITORY.resolve("org/longwatch/org.longwatch." + name + "/1.0.0-SNAPSHOT");
        String classes = "org/longwatch/" + name.replace(".core", "").replace('.', '/') + "/(internal/)?[A-Z]\\w+";
        assertHolds(Checkout.only(folder, "*-SNAPSHOT.jar"), classes + "\\.class");
        assertHolds(Checkout.only(folder, "*-sources.jar"), classes + "\\.java");
        assertHolds(Checkout.only(folder, "*-javadoc.jar"), classes + "\\.html");
    }

    @Test
    void theLibrariesUseTheVersionsThatTheProductIsTestedWith() throws IOException {
        StringBuilder platform = new StringBuilder();
        for (Path target : Checkout.matching(Checkout.ROOT.resolve("target-platform"), "*.target")) {
            platform.append(Files.readString(target));
        }
        List<String> declared = COORDINATES
                .matcher(Files.readString(Checkout.ROOT.resolve("releng/maven/pom.xml")))
                .results()
                .map(MatchResult::group)
                .toList();
        assertFalse(declared.isEmpty());
        declared.forEach(library -> assertTrue(platform.indexOf(library) >= 0, library));
    }

    private static Result run(Path project, String... options) {
        String[] goals =
                Stream.concat(Stream.of("exec:java"), Stream.of(options)).toArray(String[]::new);
        return Libraries.maven(project, goals).succeeds().withoutNoise();
    }

    private static List<String> jarsOf(Path project) throws IOException {
        Libraries.maven(project, CLASS_PATH, "-Dmdep.outputFile=class-path").succeeds();
        return Stream.of(Files.readString(project.resolve("class-path")).split(":"))
                .map(jar -> Path.of(jar).getFileName().toString())
                .toList();
    }

    private static void assertHolds(Path jar, String entry) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            assertTrue(zip.stream().anyMatch(file -> file.getName().matches(entry)), jar + " lacks " + entry);
        }
    }
}
