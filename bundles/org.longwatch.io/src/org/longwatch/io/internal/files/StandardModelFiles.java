package org.longwatch.io.internal.files;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.longwatch.io.AtomicFile;
import org.longwatch.io.FileException;
import org.longwatch.io.ModelFiles;
import org.longwatch.io.Problem;
import org.longwatch.io.format.FileFormat;
import org.longwatch.io.format.Input;
import org.longwatch.io.format.Problems;
import org.longwatch.io.internal.Contents;
import org.longwatch.model.Finding;
import org.longwatch.model.LongwatchPackage.Literals;
import org.longwatch.model.Network;
import org.longwatch.model.NetworkRules;
import org.longwatch.model.Plan;
import org.longwatch.model.Presets;
import org.longwatch.model.Remedy;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferencePolicyOption;

/** Chooses among the formats, and applies what is common to them all. */
@Component(service = ModelFiles.class)
public final class StandardModelFiles implements ModelFiles {

    private static final String USUAL_EXTENSION = "json";

    private final List<FileFormat> formats;

    /** For {@link ServiceLoader}. */
    public StandardModelFiles() {
        this(ServiceLoader.load(FileFormat.class, FileFormat.class.getClassLoader()).stream()
                .map(ServiceLoader.Provider::get)
                .toList());
    }

    @Activate
    public StandardModelFiles(@Reference(policyOption = ReferencePolicyOption.GREEDY) List<FileFormat> formats) {
        this.formats = List.copyOf(formats);
    }

    @Override
    public List<String> extensions() {
        return formats.stream()
                .map(FileFormat::extension)
                .sorted(Comparator.comparing(extension -> USUAL_EXTENSION.equals(extension) ? "" : extension))
                .toList();
    }

    @Override
    public Network readNetwork(Path file) throws FileException {
        return (Network) read(file, Literals.NETWORK, true);
    }

    @Override
    public Network readNetwork(InputStream in, String name) throws FileException {
        return (Network) read(in, name, Literals.NETWORK, true);
    }

    @Override
    public Network readDraft(Path file) throws FileException {
        return (Network) read(file, Literals.NETWORK, false);
    }

    @Override
    public Network readDraft(Path file, Consumer<Finding> warnings) throws FileException {
        Problems problems = new Problems(file.toString());
        Network network = (Network) read(file, Literals.NETWORK, false, problems);
        problems.warnings().forEach(warnings);
        return network;
    }

    @Override
    public Network readDraft(InputStream in, String name) throws FileException {
        return (Network) read(in, name, Literals.NETWORK, false);
    }

    @Override
    public Plan readPlan(Path file) throws FileException {
        return (Plan) read(file, Literals.PLAN, false);
    }

    @Override
    public Plan readPlan(InputStream in, String name) throws FileException {
        return (Plan) read(in, name, Literals.PLAN, false);
    }

    @Override
    public Presets readPresets() throws FileException {
        return PresetFiles.read();
    }

    @Override
    public Path usersPresets() {
        return PresetFiles.usersOwn();
    }

    @Override
    public void write(Network network, Path file) throws FileException {
        AtomicFile.write(file, out -> writeTo(out, network, nameOf(file)));
    }

    @Override
    public void write(Network network, OutputStream out, String name) throws FileException {
        writeTo(out, network, name);
    }

    @Override
    public void write(Plan plan, Path file) throws FileException {
        AtomicFile.write(file, out -> writeTo(out, plan, nameOf(file)));
    }

    @Override
    public void write(Plan plan, OutputStream out, String name) throws FileException {
        writeTo(out, plan, name);
    }

    private EObject read(Path file, EClass wanted, boolean withRules) throws FileException {
        return read(file, wanted, withRules, new Problems(file.toString()));
    }

    private EObject read(Path file, EClass wanted, boolean withRules, Problems problems) throws FileException {
        try (InputStream in = Input.open(file)) {
            return read(in, file.toString(), wanted, withRules, problems);
        } catch (IOException e) {
            throw FileException.of(file.toString(), e);
        }
    }

    private EObject read(InputStream in, String name, EClass wanted, boolean withRules) throws FileException {
        return read(in, name, wanted, withRules, new Problems(name));
    }

    private EObject read(InputStream in, String name, EClass wanted, boolean withRules, Problems problems)
            throws FileException {
        try {
            Input input = new Input(in, name);
            EObject root = formatOf(input, wanted).read(input, wanted, problems);
            if (withRules) {
                problems.addBrokenRules(NetworkRules.check((Network) root).getChildren());
            }
            if (root instanceof Plan plan && (plan.getReserve() < 0 || plan.getReserve() >= 1)) {
                problems.add("reserve", 0, "reserve must be at least 0 and less than 1");
            }
            problems.throwIfAny();
            return root;
        } catch (IOException e) {
            throw FileException.of(name, e);
        }
    }

    private FileFormat formatOf(Input input, EClass wanted) throws IOException {
        String cause = "this is not a Longwatch " + Contents.noun(wanted);
        return formats.stream()
                .filter(format -> format.recognises(input))
                .findFirst()
                .or(() -> withExtension(input.extension()))
                .orElseThrow(() -> wanted == Literals.NETWORK
                        ? new FileException(
                                input.name(),
                                cause + "; a table or a simulation must be imported",
                                Remedy.Action.IMPORT)
                        : new FileException(input.name(), cause));
    }

    private void writeTo(OutputStream out, EObject root, String name) throws FileException {
        try {
            withExtension(Input.extensionOf(name))
                    .or(() -> withExtension(USUAL_EXTENSION))
                    .orElseThrow()
                    .write(root, out);
        } catch (FileException e) {
            // A format writes to a stream, whose name it does not know.
            throw new FileException(e.problems().stream()
                    .map(problem -> new Problem(name, problem.line(), problem.cause(), problem.remedy()))
                    .toList());
        } catch (IOException e) {
            throw FileException.of(name, e);
        }
    }

    private Optional<FileFormat> withExtension(String extension) {
        return formats.stream()
                .filter(format -> format.extension().equals(extension))
                .findFirst();
    }

    private static String nameOf(Path file) {
        return AtomicFile.STANDARD_OUTPUT.equals(file) ? "standard output" : file.toString();
    }
}
