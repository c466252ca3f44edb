package org.longwatch.io.importing.internal.assembly;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.ServiceLoader;
import java.util.stream.IntStream;
import org.longwatch.io.FileException;
import org.longwatch.io.ImportOptions;
import org.longwatch.io.Importer;
import org.longwatch.io.ModelFiles;
import org.longwatch.io.Problem;
import org.longwatch.io.Source;
import org.longwatch.io.format.Input;
import org.longwatch.io.format.Problems;
import org.longwatch.io.format.Table;
import org.longwatch.io.format.TableFormat;
import org.longwatch.io.importing.internal.columns.Layout;
import org.longwatch.io.importing.internal.columns.Schema;
import org.longwatch.io.importing.internal.table.ForeignFormats;
import org.longwatch.model.Network;
import org.longwatch.model.internal.settings.Setting;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferencePolicyOption;

/** Importing goes one way: a file, its {@link Table}, that table's {@link Layout}, and the {@link Assembly} of all. */
@Component(service = Importer.class)
public final class StandardImporter implements Importer {

    private static final int PREVIEW_ROWS = 50;

    private final List<TableFormat> formats;
    private final ModelFiles files;

    /** For {@link ServiceLoader}. */
    public StandardImporter() {
        this(
                ServiceLoader.load(TableFormat.class, TableFormat.class.getClassLoader()).stream()
                        .map(ServiceLoader.Provider::get)
                        .toList(),
                ModelFiles.load());
    }

    @Activate
    public StandardImporter(
            @Reference(policyOption = ReferencePolicyOption.GREEDY) List<TableFormat> formats,
            @Reference ModelFiles files) {
        this.files = files;
        this.formats = formats.stream()
                .sorted(Comparator.comparing(TableFormat::isLastResort))
                .toList();
    }

    @Override
    public Preview preview(Source source) throws FileException {
        Schema schema = Schema.of(source.content());
        List<Table> tables = read(source, schema);
        Layout layout = Sheets.choose(source, tables, schema);
        int width = layout.headings().size();
        List<Column> columns = new ArrayList<>(layout.headings().stream()
                .map(heading -> new Column(heading, "", ""))
                .toList());
        layout.columns()
                .forEach(used -> columns.set(
                        used.index(),
                        new Column(
                                used.heading(), used.field().key(), used.unit().symbol())));
        return new Preview(
                tables.stream()
                        .map(Table::sheet)
                        .filter(name -> !name.isEmpty())
                        .toList(),
                List.copyOf(columns),
                layout.data().stream()
                        .limit(PREVIEW_ROWS)
                        .map(row ->
                                IntStream.range(0, width).mapToObj(row::cell).toList())
                        .toList(),
                source.content() == Source.Content.WALLS
                        ? layout.table().walls().size()
                        : layout.data().size(),
                schema.fields().stream().map(Setting::key).toList(),
                schema == Schema.PARTS ? List.of() : doubts(layout));
    }

    @Override
    public Imported build(List<Source> sources, ImportOptions options) throws FileException {
        if (sources.isEmpty()) {
            throw new IllegalArgumentException("there is no file to import");
        }
        GivenFigures figures = new GivenFigures(options);
        List<Layout> layouts = new ArrayList<>();
        List<Problem> problems = new ArrayList<>();
        for (Source source : sources) {
            try {
                layouts.add(understand(source, Schema.of(source.content())));
            } catch (FileException e) {
                problems.addAll(e.problems());
            }
        }
        if (!problems.isEmpty()) {
            throw new FileException(problems);
        }
        if (sources.stream().noneMatch(source -> source.content() == Source.Content.LINKS)) {
            for (Layout nodes : List.copyOf(layouts)) {
                nodes.table()
                        .links()
                        .filter(any -> nodes.source().content() == Source.Content.SENSORS)
                        .ifPresent(links -> layouts.add(new Layout(
                                Source.of(nodes.source().file(), Source.Content.LINKS), links, Schema.LINKS)));
            }
        }
        return new Assembly(layouts, options, figures, files).build();
    }

    @Override
    public Measured readLevels(Source table, Network network, OptionalDouble voltage) throws FileException {
        return Levels.read(understand(table, Schema.LEVELS), network, voltage);
    }

    private Layout understand(Source source, Schema schema) throws FileException {
        Layout layout = Sheets.choose(source, read(source, schema), schema);
        // A price list is understood later, when the names of the devices are known.
        if (!layout.doubts().isEmpty() && schema != Schema.PARTS) {
            throw new FileException(doubts(layout));
        }
        return layout;
    }

    private static List<Problem> doubts(Layout layout) {
        return layout.doubts().stream()
                .map(doubt -> new Problem(layout.name(), layout.line(), doubt))
                .toList();
    }

    private List<Table> read(Source source, Schema schema) throws FileException {
        String name = source.file().toString();
        try (InputStream in = Input.open(source.file())) {
            Input input = new Input(in, name);
            Problems problems = new Problems(name);
            TableFormat format = formats.stream()
                    .filter(candidate -> candidate.recognises(input))
                    .findFirst()
                    .orElseThrow(() -> schema == Schema.LEVELS
                            ? new FileException(name, "this is not a table")
                            : ForeignFormats.unknown(name));
            List<Table> tables = format.read(input, source, problems);
            problems.throwIfAny();
            return tables.stream()
                    .map(table -> schema == Schema.LINKS ? table.links().orElse(table) : table)
                    .toList();
        } catch (IOException e) {
            throw FileException.of(name, e);
        }
    }
}
