package org.longwatch.product;

import static java.util.Map.entry;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Dependencies point one way, and what is exported is small and versioned. Checked on the built jars. */
class ArchitectureTest {

    private static final Set<String> SERVICES = Set.of("text", "model", "lp", "planner", "analysis", "design", "io");

    private static final Set<String> ON_THE_EDITOR = servicesAnd("ui.core", "ui.map", "ui");

    /** No bundle may use a backend, and a backend may use only the service that it implements. */
    private static final Map<String, Set<String>> MAY_USE = Map.ofEntries(
            entry("launcher", Set.of()),
            entry("text", Set.of()),
            entry("model", Set.of("text")),
            entry("lp", Set.of()),
            entry("matching", Set.of()),
            entry("model.edit", Set.of("model")),
            entry("topology", Set.of("text", "model", "matching")),
            entry("planner", Set.of("text", "model", "lp", "matching", "topology")),
            entry("analysis", Set.of("text", "model", "lp", "matching", "topology", "planner")),
            entry("design", Set.of("text", "model", "lp", "matching", "topology", "planner", "analysis")),
            entry("experiments", Set.of("text", "model", "planner", "analysis")),
            entry("io", Set.of("text", "model")),
            entry("site", Set.of("text", "model")),
            entry("io.importing", Set.of("text", "model", "io", "site")),
            entry("io.export", Set.of("text", "model", "io")),
            entry("io.geojson", Set.of("text", "model", "io", "io.importing")),
            entry("cli", servicesAnd("experiments")),
            entry("ui.core", servicesAnd("model.edit", "site")),
            entry("ui.map", servicesAnd("ui.core", "site")),
            entry("ui", servicesAnd("ui.core", "ui.map", "site")),
            entry("ui.transfer", ON_THE_EDITOR),
            entry("ui.insight", ON_THE_EDITOR),
            entry("ui.product", ON_THE_EDITOR));

    private static final List<Bundle> BUNDLES = Bundle.all();

    static List<Bundle> bundles() {
        return BUNDLES.stream()
                .filter(bundle -> bundle.clauses("Eclipse-PlatformFilter").isEmpty())
                .toList();
    }

    @ParameterizedTest
    @MethodSource("bundles")
    void usesOnlyTheBundlesBelowIt(Bundle bundle) throws IOException {
        Set<String> allowed = bundle.name().startsWith("lp.") ? Set.of("lp") : MAY_USE.get(bundle.name());
        assertTrue(allowed != null, "give " + bundle + " a place in MAY_USE");
        assertUsesNo(
                bundle,
                used -> used.startsWith("org.longwatch.")
                        && !owner(used).equals(bundle.name())
                        && (!allowed.contains(owner(used)) || used.contains(".internal") && !isFriend(bundle, used)));
    }

    @ParameterizedTest
    @MethodSource("bundles")
    void usesOnlyTheFrameworksOfItsLayer(Bundle bundle) throws IOException {
        String name = bundle.name();
        boolean seesWidgets = name.startsWith("ui") && !name.equals("ui.core");
        boolean seesEmf = !name.startsWith("lp") && !name.equals("matching");
        assertUsesNo(
                bundle,
                used -> !seesWidgets && used.matches("org\\.eclipse\\.(swt|jface|ui|e4)\\b.*")
                        || !seesEmf && used.startsWith("org.eclipse.emf"));
    }

    @ParameterizedTest
    @MethodSource("bundles")
    void exportsOnlyItsApiAndWithAVersion(Bundle bundle) {
        bundle.clauses("Export-Package").stream()
                .filter(clause -> !clause.contains("x-friends") && !clause.contains("x-internal"))
                .forEach(clause -> assertTrue(
                        clause.startsWith(bundle.id() + ";version=")
                                || clause.startsWith("org.longwatch.io.format;version="),
                        clause));
    }

    @ParameterizedTest
    @ValueSource(strings = {"text", "model", "analysis", "io"})
    void theCoreNeedsNoLibraryButEmfJacksonAndGeodesics(String name) throws IOException {
        assertUsesNo(
                new Bundle(Checkout.ROOT.resolve("bundles/org.longwatch." + name)),
                used -> !used.matches("|(java|javax|org\\.(longwatch|eclipse|osgi|xml\\.sax))\\b.*")
                        && !(name.equals("model") && used.startsWith("net.sf.geographiclib"))
                        && !(name.equals("io") && used.startsWith("com.fasterxml.jackson.core")));
    }

    @ParameterizedTest
    @MethodSource("bundles")
    void importsOurApiWithAVersionRange(Bundle bundle) {
        bundle.clauses("Import-Package").stream()
                .filter(clause -> clause.startsWith("org.longwatch.") && !clause.contains(".internal"))
                .forEach(clause -> assertTrue(clause.contains("version=\"["), clause));
    }

    @ParameterizedTest
    @MethodSource("bundles")
    void buildsAlikeInAnIde(Bundle bundle) throws IOException {
        assertTrue(Files.readString(bundle.folder().resolve(".settings/org.eclipse.core.resources.prefs"))
                .contains("encoding/<project>=UTF-8"));
        assertTrue(bundle.clauses("Service-Component").isEmpty()
                || Files.readString(bundle.folder().resolve("build.properties")).contains("OSGI-INF/"));
    }

    private static Set<String> servicesAnd(String... others) {
        return Stream.concat(SERVICES.stream(), Stream.of(others)).collect(Collectors.toSet());
    }

    private static boolean isFriend(Bundle bundle, String internalPackage) {
        return BUNDLES.stream()
                .flatMap(exporter -> exporter.clauses("Export-Package").stream())
                .anyMatch(clause -> clause.startsWith(internalPackage + ";")
                        && List.of(clause.split("[\",\\s]+")).contains(bundle.id()));
    }

    private static void assertUsesNo(Bundle bundle, Predicate<String> forbiddenPackage) throws IOException {
        try (JarFile jar = new JarFile(bundle.jar().toFile())) {
            List<Dependency> dependencies = new ClassFileImporter()
                    .importJar(jar).stream()
                            .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                            .toList();
            assertFalse(dependencies.isEmpty(), "no classes were read");
            List<String> forbidden = dependencies.stream()
                    .filter(use -> forbiddenPackage.test(use.getTargetClass().getPackageName()))
                    .map(Dependency::getDescription)
                    .toList();
            assertEquals(List.of(), forbidden);
        }
    }

    private static String owner(String packageName) {
        return BUNDLES.stream()
                .filter(bundle -> (packageName + ".").startsWith(bundle.id() + "."))
                .map(Bundle::name)
                .max(Comparator.comparingInt(String::length))
                .orElseThrow();
    }
}
