package org.longwatch.io.geojson.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.longwatch.io.FileException;
import org.longwatch.io.Source;
import org.longwatch.io.format.FileFormat;
import org.longwatch.io.format.Input;
import org.longwatch.io.format.Problems;
import org.longwatch.io.importing.internal.assembly.Assembly;
import org.longwatch.io.importing.internal.layer.Feature;
import org.longwatch.io.internal.json.JsonFormat;
import org.longwatch.model.LongwatchPackage;
import org.longwatch.model.Network;
import org.longwatch.model.Remedy;
import org.osgi.service.component.annotations.Component;

/** A network as GeoJSON. One that Longwatch wrote reads back whole; any other is read as an import with no options. */
@Component(service = FileFormat.class)
public final class GeoJsonFormat implements FileFormat {

    @Override
    public String extension() {
        return "geojson";
    }

    @Override
    public boolean recognises(Input input) {
        return JsonFormat.isGeoJson(input);
    }

    @Override
    public EObject read(Input input, EClass wanted, Problems problems) throws IOException {
        if (wanted != LongwatchPackage.Literals.NETWORK) {
            throw problems.only(0, "this is GeoJSON, which cannot hold a plan");
        }
        FeatureReader.Collection collection = FeatureReader.read(input, problems);
        if (collection.network().isEmpty()) {
            Source source = Source.of(Path.of(input.name()), Source.Content.SENSORS);
            return Assembly.draftOf(source, collection.table(source, problems), problems);
        }
        Network network = collection.network().get();
        if (network.getOrigin() == null) {
            throw problems.fatal(0, "the member \"" + GeoJsonWriter.MEMBER + "\" has no origin");
        }
        if (collection
                .system()
                .filter(stated -> !stated.matches("(?s).*(CRS84|\\b(4326|4979|4258|4269)\\b).*"))
                .isPresent()) {
            throw problems.only(
                    0, "the coordinates are not longitude and latitude; export the layer in WGS 84 (EPSG:4326)");
        }
        OwnFeatures own = new OwnFeatures(network, problems);
        for (Feature feature : collection.features()) {
            own.add(feature);
        }
        return network;
    }

    @Override
    public void write(EObject root, OutputStream out) throws IOException {
        if (!(root instanceof Network network)) {
            throw new FileException(
                    "", "GeoJSON cannot hold a plan, but an export can draw its routes", Remedy.Action.EXPORT);
        }
        GeoJsonWriter.write(network, out, GeoJsonWriter.Extras.NONE);
    }
}
