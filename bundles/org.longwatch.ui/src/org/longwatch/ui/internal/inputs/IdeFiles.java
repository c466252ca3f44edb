package org.longwatch.ui.internal.inputs;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.URIUtil;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.part.FileEditorInput;

/** All that touches the optional bundles of an IDE. This class cannot be loaded without them. */
final class IdeFiles {

    private IdeFiles() {}

    static Optional<Path> fileOf(IEditorInput input) {
        return Optional.ofNullable(Adapters.adapt(input, IURIEditorInput.class))
                .map(IURIEditorInput::getURI)
                .filter(uri -> "file".equals(uri.getScheme()))
                .map(uri -> URIUtil.toFile(uri).toPath());
    }

    static Optional<IEditorInput> refreshed(Path path) {
        for (IFile file : ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(path.toUri())) {
            try {
                if (file.getProject().isOpen()) {
                    file.refreshLocal(IResource.DEPTH_ZERO, null);
                    return Optional.of(new FileEditorInput(file));
                }
            } catch (CoreException e) {
                ILog.of(IdeFiles.class).log(e.getStatus());
            }
        }
        return Optional.empty();
    }

    static Optional<Path> folderOf(Object selected) {
        return Optional.ofNullable(Adapters.adapt(selected, IResource.class))
                .map(resource -> resource instanceof IFile ? resource.getParent() : resource)
                .map(IResource::getLocation)
                .map(IPath::toPath);
    }
}
