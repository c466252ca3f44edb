package org.longwatch.ui.internal.actions;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.longwatch.ui.core.internal.document.Document;
import org.longwatch.ui.internal.inputs.Memory;

/** The dialogs for choosing files. */
public final class Choosers {

    /** Names and patterns, in turn. */
    public static final List<String> NETWORKS =
            List.of("Networks (*.json, *.longwatch)", "*.json;*.longwatch", "All files", "*");

    static final List<String> PLANS = List.of("Plans (*.json, *.longwatch)", "*.json;*.longwatch", "All files", "*");
    static final List<String> PICTURES =
            List.of("Floor plans (PDF, PNG, JPEG)", "*.pdf;*.png;*.jpg;*.jpeg;*.PDF;*.PNG;*.JPG;*.JPEG");

    private Choosers() {}

    public static Optional<Path> open(Shell shell, String title, List<String> filters, Optional<Path> folder) {
        return answerOf(dialog(shell, SWT.OPEN, title, filters, folder));
    }

    /** A name without an extension gets .json. */
    public static Optional<Path> save(
            Shell shell, String title, List<String> filters, Optional<Path> folder, String name) {
        FileDialog dialog = dialog(shell, SWT.SAVE, title, filters, folder);
        dialog.setFileName(name);
        dialog.setOverwrite(true);
        Optional<Path> chosen = answerOf(dialog);
        if (chosen.isEmpty() || chosen.get().getFileName().toString().contains(".")) {
            return chosen;
        }
        Path file = Path.of(chosen.get() + ".json");
        return Optional.of(file)
                .filter(any -> !Files.exists(file)
                        || MessageDialog.openQuestion(shell, title, file.getFileName() + " exists. Replace it?"));
    }

    /** A file name for a document, without an extension. */
    public static String stemOf(Document document) {
        String stem = document.file()
                .map(file -> file.getFileName().toString().replaceFirst("\\.[^.]*$", ""))
                .orElse(Objects.toString(document.network().getName(), "")
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\p{L}\\p{N}]+", "-")
                        .replaceAll("^-|-$", ""));
        return stem.isEmpty() ? "network" : stem;
    }

    private static Optional<Path> answerOf(FileDialog dialog) {
        Optional<Path> chosen = Optional.ofNullable(dialog.open()).map(Path::of);
        chosen.ifPresent(Memory::chose);
        return chosen;
    }

    private static FileDialog dialog(
            Shell shell, int style, String title, List<String> filters, Optional<Path> folder) {
        FileDialog dialog = new FileDialog(shell, style | SWT.SHEET);
        dialog.setText(title);
        dialog.setFilterNames(everyOther(filters, 0));
        dialog.setFilterExtensions(everyOther(filters, 1));
        folder.or(Memory::lastFolder).ifPresent(start -> dialog.setFilterPath(start.toString()));
        return dialog;
    }

    private static String[] everyOther(List<String> filters, int first) {
        return IntStream.range(0, filters.size() / 2)
                .mapToObj(i -> filters.get(2 * i + first))
                .toArray(String[]::new);
    }
}
