package org.longwatch.io.geojson.internal;

import java.io.IOException;
import java.util.List;
import org.longwatch.io.Source;
import org.longwatch.io.format.Input;
import org.longwatch.io.format.Problems;
import org.longwatch.io.format.Table;
import org.longwatch.io.format.TableFormat;
import org.longwatch.io.internal.json.JsonFormat;
import org.osgi.service.component.annotations.Component;

/** A GIS layer to import. */
@Component(service = TableFormat.class)
public final class GeoJsonTables implements TableFormat {

    @Override
    public boolean recognises(Input input) {
        return JsonFormat.isGeoJson(input);
    }

    @Override
    public List<Table> read(Input input, Source source, Problems problems) throws IOException {
        return List.of(FeatureReader.read(input, problems).table(source, problems));
    }
}
