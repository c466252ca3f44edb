package org.longwatch.io.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.longwatch.io.tests.Samples.assertRefused;
import static org.longwatch.io.tests.Samples.places;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import net.sf.geographiclib.Geodesic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.longwatch.io.FileException;
import org.longwatch.io.ImportOptions;
import org.longwatch.io.Importer;
import org.longwatch.io.Source;
import org.longwatch.io.Source.Content;
import org.longwatch.model.Blocks;
import org.longwatch.model.LongwatchFactory;
import org.longwatch.model.Network;
import org.longwatch.model.Origin;
import org.longwatch.model.Sensor;
import org.longwatch.model.Wall;
import org.longwatch.testing.Services;

class GeographyTest {

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"41.88,-87.63", "-33.87,151.21", "0,0", "78.22,15.63", "-16.8,179.99"})
    void acrossACityDistancesAreGeodesic(double lat, double lon) throws IOException {
        Random random = new Random(1);
        double[][] places = new double[40][];
        StringBuilder table = new StringBuilder("lat,lng\n");
        for (int i = 0; i < places.length; i++) {
            places[i] = new double[] {
                lat + random.nextDouble() - 0.5, Math.IEEEremainder(lon + random.nextDouble() - 0.5, 360)
            };
            table.append(places[i][0]).append(',').append(places[i][1]).append('\n');
        }
        List<Sensor> sensors =
                read(ImportOptions.NONE, file("city.csv", table.toString())).getSensors();
        for (int i = 0; i < places.length; i++) {
            for (int j = 0; j < i; j++) {
                double geodesic = Geodesic.WGS84.Inverse(places[i][0], places[i][1], places[j][0], places[j][1]).s12;
                double planar = Math.hypot(
                        sensors.get(i).getX() - sensors.get(j).getX(),
                        sensors.get(i).getY() - sensors.get(j).getY());
                assertEquals(geodesic, planar, geodesic * 1e-4);
            }
        }
    }

    @Test
    void eastIsXAndNorthIsYInAnyNotation() throws IOException {
        Origin origin = LongwatchFactory.eINSTANCE.createOrigin();
        origin.setLat(0);
        origin.setLon(0);
        Source table = file("t.csv", "id;Latitude;Longitude\na;0;0,001\nb;0° 0' 3.6\" S;0\nc;0.001 N;W 0.001°");
        List<Sensor> sensors =
                read(ImportOptions.NONE.withOrigin(origin), table).getSensors();
        // A thousandth of a degree at the equator, by the radii of WGS 84.
        assertEquals(111.3195, sensors.get(0).getX(), 1e-3);
        assertEquals(-110.5743, sensors.get(1).getY(), 1e-3);
        assertEquals(-111.3195, sensors.get(2).getX(), 1e-3);
        assertEquals(110.5743, sensors.get(2).getY(), 1e-3);
    }

    @Test
    void pointsAreNodesAndLinesAndPolygonsAreWalls() throws IOException {
        Source layer = file("site.json", """
                {'features': [
                 {'id': 7, 'properties': {'x': 99, 'Battery (Wh)': 1.125},
                  'geometry': {'type': 'Point', 'coordinates': [4, 52, 3]}},
                 {'id': 'g', 'properties': {'kind': 'Gateway'}, 'geometry': {'type': 'Point', 'coordinates': [4, 52]}},
                 {'properties': {'NAME': 'shed', 'blocks': 'Radio'},
                  'geometry': {'type': 'Polygon', 'coordinates': [[[4, 52], [4.001, 52], [4, 52.001], [4, 52]]]}},
                 {'properties': null,
                  'geometry': {'type': 'MultiLineString', 'coordinates': [[[4, 52], [4, 51.999]]]}},
                 {'properties': {'kind': 'route'},
                  'geometry': {'type': 'LineString', 'coordinates': [[4, 52], [5, 52]]}}
                ], 'type': 'FeatureCollection'}
                """.replace('\'', '"'));
        Origin origin = LongwatchFactory.eINSTANCE.createOrigin();
        origin.setLat(52);
        origin.setLon(4);
        Network network =
                read(ImportOptions.NONE.withOrigin(origin), layer, Source.of(layer.file(), Content.BASE_STATIONS));
        assertEquals("7 0 0 3", places(network.getSensors()));
        assertEquals(4050, network.getSensors().get(0).getEnergy());
        assertEquals("g 0 0", places(network.getBaseStations()));
        assertEquals(
                List.of("shed", "w2"),
                network.getWalls().stream().map(Wall::getId).toList());
        assertEquals(Blocks.RADIO, network.getWalls().get(0).getBlocks());
        assertEquals(68.678, network.getWalls().get(0).getPoints().get(1).getX(), 1e-2);
    }

    @Test
    void positionsThatCannotBeRightAreRefused() throws IOException {
        assertRefused(
                () -> read(ImportOptions.NONE, file("t.csv", "id,lat,lon\na,52,4\nb,0,0\nc,52.1,4")),
                "line 3: 0.0,0.0 is");
        assertRefused(() -> read(ImportOptions.NONE, file("t.csv", "id,lat,lon\na,151.2,-33.9")), "swapped");
        String projected =
                "{'type': 'FeatureCollection', 'crs': {'properties': {'name': 'EPSG:99999'}}, 'features': []}";
        assertRefused(() -> read(ImportOptions.NONE, file("t.geojson", projected.replace('\'', '"'))), "WGS 84");
        Source metres = Source.of(file("m.csv", "t,1,2").file(), Content.TARGETS);
        assertRefused(
                () -> read(ImportOptions.NONE, file("t.csv", "id,lat,lon\na,52,4"), metres),
                "m.csv: this is in x and y");
    }

    private Source file(String name, String text) throws IOException {
        return Source.of(Files.writeString(folder.resolve(name), text), Content.SENSORS);
    }

    private static Network read(ImportOptions options, Source... sources) throws FileException {
        return Services.one(Importer.class).build(List.of(sources), options).network();
    }
}
