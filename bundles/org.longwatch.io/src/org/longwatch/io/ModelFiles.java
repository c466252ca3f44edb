package org.longwatch.io;

import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import org.longwatch.model.Finding;
import org.longwatch.model.Network;
import org.longwatch.model.Plan;
import org.longwatch.model.Presets;

/**
 * Reads and writes networks and plans. A file is read by what it holds, and written in the format that its extension
 * names: JSON, if the extension is not one of {@link #extensions()}. A stream comes with a file name for the same
 * purpose and for messages, and is left open. Several threads may call this service at once. Clients do not implement
 * it.
 */
public interface ModelFiles {

    /** The service of a program without OSGi. */
    static ModelFiles load() {
        return ServiceLoader.load(ModelFiles.class, ModelFiles.class.getClassLoader())
                .findFirst()
                .orElseThrow();
    }

    /** The extensions of network files, without the dot, such as {@code json}. */
    List<String> extensions();

    /** Reads a network that follows {@code NetworkRules}. Each broken rule is a problem, with its line. */
    Network readNetwork(Path file) throws FileException;

    /** As {@link #readNetwork(Path)}, from a stream. */
    Network readNetwork(InputStream in, String name) throws FileException;

    /** Reads a network that is well formed but may break {@code NetworkRules}, so that an editor can mend it. */
    Network readDraft(Path file) throws FileException;

    /** As {@link #readDraft(Path)}, and tells of what was doubtful in a map layer that another program wrote. */
    default Network readDraft(Path file, Consumer<Finding> warnings) throws FileException {
        return readDraft(file);
    }

    /** As {@link #readDraft(Path)}, from a stream. */
    Network readDraft(InputStream in, String name) throws FileException;

    /** Reads a plan that is well formed. Whether it is valid is for a verifier to say. */
    Plan readPlan(Path file) throws FileException;

    /** As {@link #readPlan(Path)}, from a stream. */
    Plan readPlan(InputStream in, String name) throws FileException;

    /**
     * The built-in presets, and the user's own, which win where they have the same id. Those are read from {@link
     * #usersPresets()} if that file exists.
     */
    Presets readPresets() throws FileException;

    /** The file that {@code LONGWATCH_PRESETS} names, else {@code .longwatch/presets.json} in the home folder. */
    Path usersPresets();

    /** Writes a network, finished or not, as an {@link AtomicFile}. The same network gives the same bytes. */
    void write(Network network, Path file) throws FileException;

    /** As {@link #write(Network, Path)}, to a stream. */
    void write(Network network, OutputStream out, String name) throws FileException;

    /** Writes a plan as an {@link AtomicFile}. The same plan gives the same bytes. */
    void write(Plan plan, Path file) throws FileException;

    /** As {@link #write(Plan, Path)}, to a stream. */
    void write(Plan plan, OutputStream out, String name) throws FileException;
}
