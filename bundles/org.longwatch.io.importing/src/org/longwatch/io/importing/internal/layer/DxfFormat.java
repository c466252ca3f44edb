package org.longwatch.io.importing.internal.layer;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.longwatch.io.Source;
import org.longwatch.io.format.Input;
import org.longwatch.io.format.Problems;
import org.longwatch.io.format.Table;
import org.longwatch.io.format.TableFormat;
import org.longwatch.io.importing.internal.table.TextFormat;
import org.longwatch.io.internal.bytes.Encodings;
import org.longwatch.text.Numbers;
import org.osgi.service.component.annotations.Component;

/** A drawing in DXF. */
@Component(service = TableFormat.class)
public final class DxfFormat implements TableFormat {

    private static final Pattern START = Pattern.compile("(?:999\\h*\\R[^\\r\\n]*\\R\\h*){0,50}0\\h*\\R\\h*SECTION");
    private static final Map<String, Double> METRES = Map.of(
            "1",
            0.0254,
            "2",
            0.3048,
            "4",
            0.001,
            "5",
            0.01,
            "6",
            1.0,
            "7",
            1000.0,
            "10",
            0.9144,
            "14",
            0.1,
            "21",
            1200.0 / 3937);

    @Override
    public boolean recognises(Input input) {
        return START.matcher(input.head()).lookingAt();
    }

    @Override
    public List<Table> read(Input input, Source source, Problems problems) throws IOException {
        Drawing.requireUse(source, problems);
        byte[] bytes = TextFormat.bytesOf(input);
        List<DxfEntity> drawing = DxfEntity.all(
                Encodings.unicode(bytes)
                        .or(source::encoding)
                        .map(known -> new String(bytes, known))
                        .orElseGet(() -> TextFormat.inUsualEncoding(bytes))
                        .replace("\uFEFF", ""),
                problems);
        DxfLines lines = new DxfLines(drawing, problems);
        problems.throwIfAny();
        Optional<Double> metres = drawing.stream()
                .limit(2)
                .flatMap(header -> header.variable("$INSUNITS").stream())
                .findAny()
                .map(METRES::get);
        return lines.drawing()
                .tables(
                        source,
                        size -> source.coordinates()
                                .map(Coordinates::named)
                                .or(() -> metres.map(Coordinates::plan))
                                .or(() -> source.lengthUnit().map(Coordinates::named))
                                .orElseThrow(() ->
                                        new IllegalArgumentException("the drawing does not state its unit, and is "
                                                + Numbers.digits(size, 3) + " of them across; give the unit")),
                        problems);
    }
}
