package org.longwatch.ui.transfer.internal.imports;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.longwatch.analysis.Monitor;
import org.longwatch.io.FileException;
import org.longwatch.io.Importer;
import org.longwatch.io.Importer.Preview;
import org.longwatch.io.Problem;
import org.longwatch.io.Source;
import org.longwatch.model.Presets;
import org.longwatch.text.Words;
import org.longwatch.ui.core.LatestJob;
import org.longwatch.ui.map.DisplayThread;

/** The files to import, with a preview of the selected one in which columns can be mapped by hand. */
final class FilesPage extends WizardPage {

    private final Importer importer;
    private final Presets presets;
    private final List<FileChoice> choices = new ArrayList<>();
    private final List<Path> dropped;
    private Table files;
    private Button remove;
    private FileSettings settings;
    private ColumnGrid grid;
    private Text remarks;
    private LatestJob reading;

    private record Reading(Optional<Preview> preview, List<String> doubts) {}

    FilesPage(Importer importer, Presets presets, List<Path> dropped) {
        super("files", "Files and columns", null);
        this.importer = importer;
        this.presets = presets;
        this.dropped = dropped;
        setDescription("Add tables, map layers, a drawing or a Cooja simulation, and check how each is read.");
    }

    List<Source> sources() {
        return choices.stream().map(FileChoice::source).toList();
    }

    @Override
    public void createControl(Composite parent) {
        Composite page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(2).applyTo(page);
        files = new Table(page, SWT.BORDER | SWT.SINGLE | SWT.FULL_SELECTION);
        GridDataFactory.fillDefaults().grab(true, false).hint(SWT.DEFAULT, 76).applyTo(files);
        new TableColumn(files, SWT.NONE).setWidth(380);
        new TableColumn(files, SWT.NONE).setWidth(150);
        new TableColumn(files, SWT.NONE).setWidth(150);
        files.addListener(SWT.Selection, event -> {
            grid.clear();
            refresh();
        });
        Composite buttons = new Composite(page, SWT.NONE);
        GridLayoutFactory.fillDefaults().applyTo(buttons);
        GridDataFactory.fillDefaults().applyTo(buttons);
        WidgetFactory.button(SWT.PUSH)
                .text("&Add Files...")
                .onSelect(event -> browse())
                .create(buttons);
        remove = WidgetFactory.button(SWT.PUSH)
                .text("&Remove")
                .onSelect(event -> removeSelected())
                .create(buttons);
        GridDataFactory.fillDefaults().applyTo(remove);
        settings = new FileSettings(page, presets, this::refresh);
        grid = new ColumnGrid(page, (columns, index, field, unit) -> {
            choices.get(files.getSelectionIndex()).map(columns, index, field, unit);
            refresh();
        });
        remarks = new Text(page, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
        GridDataFactory.fillDefaults().span(2, 1).hint(600, 56).applyTo(remarks);
        reading = DisplayThread.jobOf(page, Monitor.SILENT);
        setControl(page);
        add(dropped);
    }

    private void browse() {
        FileDialog dialog = new FileDialog(getShell(), SWT.OPEN | SWT.MULTI);
        dialog.setText("Add Files");
        if (dialog.open() != null) {
            add(Arrays.stream(dialog.getFileNames())
                    .map(Path.of(dialog.getFilterPath())::resolve)
                    .toList());
        }
    }

    private void add(List<Path> paths) {
        int first = choices.size();
        for (Path path : paths) {
            if (!comesWithItsShapes(path, paths)) {
                choices.add(new FileChoice(path));
                new TableItem(files, SWT.NONE);
            }
        }
        files.setSelection(first);
        grid.clear();
        refresh();
    }

    /** People select all the parts of a shapefile, and its {@code .shp} names the others. */
    private static boolean comesWithItsShapes(Path path, List<Path> paths) {
        String shapes = path.toString().replaceFirst("(?i)\\.(dbf|shx|prj|cpg|qix|qmd|sbn|sbx|shp\\.xml)$", ".shp");
        return paths.stream()
                .anyMatch(other -> !other.equals(path) && other.toString().equalsIgnoreCase(shapes));
    }

    private void removeSelected() {
        choices.remove(files.getSelectionIndex());
        files.remove(files.getSelectionIndex());
        files.setSelection(0);
        grid.clear();
        refresh();
    }

    private void refresh() {
        setPageComplete(false);
        remove.setEnabled(!choices.isEmpty());
        if (choices.isEmpty()) {
            reading.cancel();
            settings.hide();
            setErrorMessage(null);
            remarks.setText(
                    "Sensors, targets and base stations may be in separate files, or in one with a kind column.");
            return;
        }
        if (files.getSelectionIndex() < 0) {
            files.setSelection(0);
        }
        for (int i = 0; i < choices.size(); i++) {
            files.getItem(i).setText(new String[] {
                choices.get(i).name(), FileChoice.label(choices.get(i).content())
            });
        }
        List<Source> sources;
        try {
            sources = sources();
        } catch (IllegalArgumentException e) {
            reading.cancel();
            setErrorMessage(Words.sentence(e.getMessage()));
            return;
        }
        reading.start(
                "Reading files to import",
                LatestJob.Showing.HIDDEN,
                monitor -> sources.stream().map(this::read).toList(),
                this::show,
                reason -> setErrorMessage(reason.message()));
    }

    private Reading read(Source source) {
        try {
            Preview preview = importer.preview(source);
            return new Reading(
                    Optional.of(preview),
                    preview.doubts().stream().map(Problem::cause).toList());
        } catch (FileException e) {
            return new Reading(Optional.empty(), Draft.lines(e));
        } catch (IllegalArgumentException e) {
            return new Reading(Optional.empty(), List.of(e.getMessage()));
        }
    }

    private void show(List<Reading> readings) {
        List<String> doubtful = new ArrayList<>();
        for (int i = 0; i < readings.size(); i++) {
            Reading each = readings.get(i);
            String noun = choices.get(i).content() == Source.Content.WALLS ? "wall" : "row";
            String rows = each.preview
                    .map(preview -> Words.count(preview.rowCount(), noun))
                    .orElse("");
            files.getItem(i).setText(2, each.doubts.isEmpty() ? rows : "needs attention");
            if (!each.doubts.isEmpty()) {
                doubtful.add(choices.get(i).name().replace("&", "&&"));
            }
        }
        Reading selected = readings.get(files.getSelectionIndex());
        settings.show(
                choices.get(files.getSelectionIndex()),
                selected.preview.map(Preview::sheets).orElse(List.of()));
        Optional<String> plain =
                withoutColumns(choices.get(files.getSelectionIndex()).content(), selected);
        selected.preview.ifPresent(preview -> grid.show(preview, plain.isEmpty()));
        remarks.setText(plain.orElseGet(() -> remarksOn(selected)));
        setErrorMessage(
                doubtful.isEmpty()
                        ? null
                        : String.join(", ", doubtful) + " cannot be imported yet. The reason is under its columns.");
        setPageComplete(doubtful.isEmpty());
    }

    /** How a file is read whose columns stand for no fields. */
    private static Optional<String> withoutColumns(Source.Content content, Reading reading) {
        return reading.preview.filter(any -> reading.doubts.isEmpty()).map(preview -> switch (content) {
            case WALLS -> "Its lines are walls. The text of a drawing can name the rooms.";
            case PARTS ->
                preview.columns().stream().allMatch(column -> column.heading().isEmpty())
                        ? "Each row names a device, a cell or a kind of node, and ends with its price."
                        : null;
            default -> null;
        });
    }

    private static String remarksOn(Reading reading) {
        if (!reading.doubts.isEmpty()) {
            return reading.doubts.stream().map(Words::capital).collect(Collectors.joining("\n"));
        }
        List<Importer.Column> columns = reading.preview.orElseThrow().columns();
        long used = columns.stream().filter(column -> !column.field().isEmpty()).count();
        return "Columns in use: " + used + " of " + columns.size()
                + ". To read one differently, choose its field and unit."
                + (columns.size() > ColumnGrid.MOST_COLUMNS
                        ? " Only the first " + ColumnGrid.MOST_COLUMNS + " are shown."
                        : "");
    }
}
