package org.longwatch.product;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.simpleName;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Rules about packages and classes, which no manifest can state. */
class PackagesTest {
    private static final JavaClasses HAND_WRITTEN = new ClassFileImporter()
            .importUrls(ArchitectureTest.bundles().stream().map(Bundle::url).toList())
            .that(DescribedPredicate.describe("are written by hand", PackagesTest::isHandWritten));

    @Test
    void noPackagesFormACycle() {
        assertTrue(HAND_WRITTEN.size() > 400, HAND_WRITTEN.size() + " classes");
        slices().matching("org.longwatch.(**)")
                .should()
                .beFreeOfCycles()
                .ignoreDependency(
                        DescribedPredicate.alwaysTrue(),
                        DescribedPredicate.describe("are generated", type -> !isHandWritten(type)))
                .check(HAND_WRITTEN);
    }

    @Test
    void theVerifierSharesOnlyTheTopologyWithThePlanner() {
        noClasses()
                .that()
                .resideInAPackage("..planner.internal.verify")
                .should()
                .dependOnClassesThat(resideInAPackage("..planner.internal..")
                        .and(resideOutsideOfPackages("..verify"))
                        .or(resideInAPackage("..topology.internal.paths"))
                        .or(simpleName("Drain")))
                .check(HAND_WRITTEN);
    }

    @Test
    void theLoopKnowsNeitherProgramAndTheyDoNotKnowEachOther() {
        Map.of(
                        "..master",
                        List.of("..workload", "..cameras"),
                        "..estimate",
                        List.of("..master", "..workload", "..cameras"),
                        "..sessions",
                        List.of("..master", "..workload", "..cameras"),
                        "..workload",
                        List.of("..cameras"),
                        "..cameras",
                        List.of("..workload"))
                .forEach((user, others) -> noClasses()
                        .that()
                        .resideInAPackage("..planner.internal" + user.substring(1))
                        .should()
                        .dependOnClassesThat()
                        .resideInAnyPackage(others.toArray(String[]::new))
                        .check(HAND_WRITTEN));
    }

    @Test
    void onlyItsOwnBundleUsesThePlannersInternals() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.longwatch.planner..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("..planner.internal..")
                .check(HAND_WRITTEN);
    }

    @Test
    void allOthersTakeTheirCostsFromTheDrain() {
        noClasses()
                .that()
                .resideOutsideOfPackages("..verify", "..topology.internal")
                .should()
                .callMethodWhere(DescribedPredicate.describe(
                        "gives a bare cost",
                        call -> call.getTarget()
                                .getFullName()
                                .matches(".*topology\\.internal\\.(Links\\.(send|receive)|Nodes\\.(sense|idle))\\(.*")))
                .check(HAND_WRITTEN);
    }

    private static boolean isHandWritten(JavaClass type) {
        String source = type.getName().replaceFirst("\\$.*", "").replace('.', '/') + ".java";
        return Stream.of("model", "model.edit")
                .noneMatch(bundle ->
                        Files.exists(Checkout.ROOT.resolve("bundles/org.longwatch." + bundle + "/src-gen/" + source)));
    }
}
