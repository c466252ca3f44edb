package org.longwatch.product;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/** The plain Maven artifacts, installed where the user's own repository is read but never written. */
final class Libraries {

    static final Path REPOSITORY = Scratch.folder("repository");

    private static final Map<String, Path> EXAMPLES = new HashMap<>();

    static {
        maven(Checkout.ROOT.resolve("releng/maven"), "clean", "install").succeeds();
    }

    private Libraries() {}

    /** Builds a copy of one of the example projects, outside the checkout, and returns its folder. */
    static synchronized Path buildExample(String name) {
        return EXAMPLES.computeIfAbsent(name, unbuilt -> {
            Path project = Scratch.copyOf(Checkout.ROOT.resolve("examples").resolve(name));
            maven(project, "clean", "package").succeeds();
            return project;
        });
    }

    static Path exampleBackend() {
        return Checkout.only(buildExample("solver-backend").resolve("target"), "*.jar");
    }

    /** One at a time, since they share the repository. */
    static synchronized Result maven(Path project, String... goals) {
        Path usersOwn = Path.of(System.getProperty("user.repository"));
        return Command.of(Path.of(System.getProperty("maven.home"), "bin/mvn"), "-B", "-ntp", "-q")
                .with("-Dmaven.repo.local=" + REPOSITORY, "-Dmaven.repo.local.tail=" + usersOwn)
                .with((Object[]) goals)
                .env("MAVEN_OPTS", "-XX:TieredStopAtLevel=1")
                .in(project)
                .run();
    }
}
