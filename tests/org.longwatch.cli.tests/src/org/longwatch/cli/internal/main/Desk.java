package org.longwatch.cli.internal.main;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.longwatch.io.ModelFiles;
import org.longwatch.model.Network;
import org.longwatch.model.Plan;
import org.longwatch.model.Sensor;
import org.longwatch.testing.Checkout;

/** A folder that holds a copy of the samples, and the commands that are run on it. */
record Desk(Path folder) {

    static Desk in(Path folder) throws IOException {
        return in(folder, "tests/org.longwatch.cli.tests/samples");
    }

    static Desk in(Path folder, String from) throws IOException {
        try (Stream<Path> samples = Files.list(Checkout.file(from))) {
            for (Path sample : samples.toList()) {
                Files.copy(sample, folder.resolve(sample.getFileName()));
            }
        }
        return new Desk(folder);
    }

    static ModelFiles files() {
        return Run.INSTALLED.all(ModelFiles.class).get(0);
    }

    Run run(String line) {
        return Run.in(folder, line);
    }

    /** Writes n.json. */
    Run imports(String options) {
        return run("import " + options + " -o @n.json");
    }

    Network network() throws IOException {
        return network("n.json");
    }

    Network network(String name) throws IOException {
        return files().readDraft(folder.resolve(name));
    }

    Sensor sensor(int index) throws IOException {
        return network().getSensors().get(index);
    }

    /** Of n.json. */
    Plan plan() throws IOException {
        run("plan @n.json -o @n-plan.json").exits(0);
        return files().readPlan(folder.resolve("n-plan.json"));
    }

    double lifetime(String line) {
        return run(line + " --json").exits(0).number("lifetime");
    }

    /** With | for a line end. */
    void write(String name, String lines) throws IOException {
        Files.writeString(folder.resolve(name), lines.replace('|', '\n'));
    }

    String read(String name) throws IOException {
        return Files.readString(folder.resolve(name));
    }

    void edit(String name, String from, String to) throws IOException {
        assertTrue(read(name).contains(from), from);
        Files.writeString(folder.resolve(name), read(name).replace(from, to));
    }

    void gzip(String name) throws IOException {
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(folder.resolve(name + ".gz")))) {
            Files.copy(folder.resolve(name), out);
        }
    }
}
