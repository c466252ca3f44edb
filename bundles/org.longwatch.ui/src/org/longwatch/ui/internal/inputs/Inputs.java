package org.longwatch.ui.internal.inputs;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorMatchingStrategy;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IPathEditorInput;
import org.eclipse.ui.PartInitException;

/** Goes between files and editor inputs, with or without the bundles of an IDE. */
public final class Inputs implements IEditorMatchingStrategy {

    public static Optional<Path> fileOf(IEditorInput input) {
        if (hasWorkspace() && !(input instanceof PathInput)) {
            Optional<Path> file = IdeFiles.fileOf(input);
            if (file.isPresent()) {
                return file;
            }
        }
        return Optional.ofNullable(Adapters.adapt(input, IPathEditorInput.class))
                .map(located -> located.getPath().toPath());
    }

    /** The input for a file that has just been written. A workspace that holds it is told of the change. */
    public static IEditorInput written(Path file) {
        return (hasWorkspace() ? IdeFiles.refreshed(file) : Optional.<IEditorInput>empty())
                .orElseGet(() -> new PathInput(file));
    }

    /** The folder of the selected project or resource, in an IDE. */
    public static Optional<Path> folderOf(IStructuredSelection selection) {
        return hasWorkspace() ? IdeFiles.folderOf(selection.getFirstElement()) : Optional.empty();
    }

    /** One file has one editor, by whichever kind of input it is opened. */
    @Override
    public boolean matches(IEditorReference editor, IEditorInput input) {
        try {
            IEditorInput open = editor.getEditorInput();
            return open.equals(input)
                    || fileOf(input).isPresent() && fileOf(input).equals(fileOf(open));
        } catch (PartInitException e) {
            return false;
        }
    }

    private static boolean hasWorkspace() {
        return Platform.getBundle("org.eclipse.ui.ide") != null;
    }
}
