package org.longwatch.cli.internal.main;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.longwatch.model.Link;
import org.longwatch.model.Sensor;
import org.longwatch.text.Numbers;

/** The files that surveys produce, each against the true distances between its nodes. */
class SurveyFilesTest {

    private static final String PLACEMARK = "<Placemark><name>%s</name>%s</Placemark>";

    private Desk desk;

    @BeforeEach
    void copyTheFaults(@TempDir Path folder) throws IOException {
        desk = Desk.in(folder, "tests/faults");
    }

    /** The distances for UTM are those on its grid, which is 0.04% short. */
    @ParameterizedTest
    @CsvSource({
        "pins.kml,",
        "pins.kmz,",
        "waypoints.GPX,",
        "plots-wgs84.shp,",
        "plots-utm.shp,",
        "motes.ods,",
        "gateways.json,",
        "projected.geojson,",
        "indoor-metres.geojson, --crs m",
        "indoor-metres.geojson, --unit m",
        "utm-headings.csv,",
        "utm-headings.csv, --crs EPSG:32632",
        "prefixed-headings.csv,",
        "postgis-headings.csv,",
        "hemisphere-first.csv,",
        "remark-below.csv,",
        "xy-degrees.csv, --column lon=X --column lat=Y"
    })
    void nodesLieAtTheirTrueDistances(String file, String options) throws IOException {
        desk.imports("--sensors @" + file + " --own-readings --base-at centre " + Objects.toString(options, ""))
                .exits(0);

        assertDistances(file);
    }

    @Test
    void aZippedShapefileIsReadAndOneWithoutItsProjectionIsAQuestion() throws IOException {
        try (ZipOutputStream zip =
                new ZipOutputStream(Files.newOutputStream(desk.folder().resolve("plots.zip")))) {
            for (String extension : List.of("shp", "shx", "dbf", "prj")) {
                zip.putNextEntry(new ZipEntry("survey/plots." + extension.toUpperCase(Locale.ROOT)));
                Files.copy(desk.folder().resolve("plots-utm." + extension), zip);
            }
        }
        desk.imports("--sensors @plots.zip").exits(0);
        assertDistances("plots-utm.shp");

        Files.delete(desk.folder().resolve("plots-utm.prj"));
        desk.imports("--sensors @plots-utm.shp").exits(2).complains("--crs");
        desk.imports("--sensors @plots-utm.shp --crs 32632").exits(0);
        assertDistances("plots-utm.shp");
    }

    /** Each system is given once as Esri writes it, and once by its code. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2263 | 984000 200000 | 6378137.0,298.257222101 | Lambert_Conformal_Conic | False_Easting"
                        + " 984250 Central_Meridian -74 Standard_Parallel_1 40.66666666666666"
                        + " Standard_Parallel_2 41.03333333333333 Latitude_Of_Origin"
                        + " 40.16666666666666 | 0.3048006096012192 | 40.7156 -74.0009",
                "3857 | 1070000 5990000 | 6378137.0,298.257223563 |"
                        + " Mercator_Auxiliary_Sphere | Standard_Parallel_1 0 | 1 | 47.2928 9.6120",
                "27700 | 530000 180000 | 6377563.396,299.3249646 | Transverse_Mercator | False_Easting 400000"
                        + " False_Northing -100000 Central_Meridian -2 Scale_Factor 0.9996012717"
                        + " Latitude_Of_Origin 49 | 1 | 51.5040 -0.1284"
            })
    void aProjectionPutsTheSiteWhereItIs(
            String code, String place, String ellipsoid, String method, String parameters, String unit, String degrees)
            throws IOException {
        double[] at = Stream.of((place + " " + degrees).split(" "))
                .mapToDouble(Double::parseDouble)
                .toArray();
        ByteBuffer shapes = ByteBuffer.allocate(128)
                .putInt(9994)
                .putInt(24, 64)
                .putInt(104, 10)
                .order(ByteOrder.LITTLE_ENDIAN);
        Files.write(
                desk.folder().resolve("p.shp"),
                shapes.putInt(108, 1)
                        .putDouble(112, at[0])
                        .putDouble(120, at[1])
                        .array());
        desk.write(
                "p.prj",
                "PROJCS[\"Grid\",GEOGCS[\"G\",DATUM[\"D\",SPHEROID[\"S\"," + ellipsoid
                        + "]],PRIMEM[\"Greenwich\",0.0],UNIT[\"Degree\",0.0174532925199433]],PROJECTION[\"" + method
                        + "\"]," + parameters.replaceAll("(\\S+) (\\S+) ?", "PARAMETER[\"$1\",$2],")
                        + "UNIT[\"Length\"," + unit + "]]");

        desk.imports("--sensors @p.shp --crs EPSG:" + code).exits(0);
        assertOrigin(at[2], at[3], 1e-4);
        boolean isAdrift = desk.imports("--sensors @p.shp").exits(0).err().contains("not tied to WGS 84");
        assertEquals("27700".equals(code), isAdrift);
        assertOrigin(at[2], at[3], isAdrift ? 3e-3 : 1e-4);
    }

    @Test
    void degreesAreNeverReadAsMetres() throws IOException {
        desk.write("one.csv", "Name,X,Y|mast,9.620071,47.308108");

        for (String file : List.of("one.csv", "xy-degrees.csv")) {
            desk.imports("--sensors @" + file).exits(2).complains("look like degrees");
        }
        desk.imports("--sensors @indoor-metres.geojson").exits(2).complains("--crs m");
        desk.imports("--sensors @one.csv --unit m").exits(0);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a,9.62,47.308|b,9.621,47.309",
                "a,1.127758,1.507351|b,1.128758,1.508351",
                "a,3.379206,6.524379|b,7.398574,9.076479",
                "a,-122.419416,37.774929|b,-87.629798,41.878114"
            })
    void roundedSmallAndWidelySpreadDegreesAreAQuestionToo(String rows) throws IOException {
        desk.write("t.csv", "id,x,y|" + rows);

        desk.imports("--sensors @t.csv").exits(2).complains("look like degrees");
    }

    @Test
    void aRowWithoutAFixHidesNoDegreesAndFineMetresStayMetres() throws IOException {
        desk.write("t.csv", "id,x,y|a,9.620071,47.308108|b,9.621071,47.309108|c,0,0");
        desk.imports("--sensors @t.csv").exits(2).complains("line 4", "km from the origin");

        for (String other : List.of("0,0", "81.234567,63.456789")) {
            desk.write("t.csv", "id,x,y|a,12.345678,7.891234|b," + other);
            desk.imports("--sensors @t.csv").exits(0);
            assertEquals(12.345678, desk.sensor(0).getX());
        }
    }

    @ParameterizedTest
    @CsvSource({"3, 0, 'if they are metres, say so'", "30, 2, say that they are metres"})
    void aRoomWithFineCoordinatesIsNotSilentlyTakenForACountry(int side, int status, String words) throws IOException {
        desk.write(
                "t.geojson",
                "{\"type\": \"MultiPoint\", \"coordinates\": [[0.12345, 0], [S, 0], [0, S], [S, S]]}"
                        .replace("S", side + ".12345")
                        .transform("{\"type\": \"Feature\", \"geometry\": %s}"::formatted));

        desk.imports("--sensors @t.geojson").exits(status).complains(words, "--crs m");
    }

    @ParameterizedTest
    @ValueSource(ints = {3994, 5880})
    void aSystemThatWouldBeMisplacedIsRefused(int code) {
        desk.imports("--sensors @plots-utm.shp --crs EPSG:" + code).exits(2).complains("export the layer in WGS 84");
    }

    @Test
    void remarksBelowAnEmptyLineAreSkippedButARowThatIsCutOffIsNot() throws IOException {
        String table = "id,x,y|Old oak,1,2|Old elm,3,4|";
        desk.write("t.csv", table + "|Surveyed by Ann, 3 May|Positions approximate");
        desk.imports("--sensors @t.csv").exits(0).prints("2 sensors", "line 5 for a footnote", "line 6 for a footnote");

        desk.write("t.csv", table + "Old ash,3");
        desk.imports("--sensors @t.csv").exits(2).complains("line 4");
    }

    @Test
    void aPrefixCountsOnlyWhereOneColumnFits() throws IOException {
        desk.write("two.csv", "id,tx_lat,tx_lon,rx_lat,rx_lon|a,47.3,9.6,47.4,9.7");
        desk.imports("--sensors @two.csv --sensing-range 5").exits(2).complains("no column gives");

        desk.write("one.csv", "id,x,y,sensor_z (m),max_rate|a,1,2,1.5,9");
        desk.imports("--sensors @one.csv").exits(0).complains("ignored \"max_rate\"");
        assertEquals(1.5, desk.sensor(0).getZ());
    }

    @Test
    void kmlGivesKindsColumnsLinesAndPolygons() throws IOException {
        String point = "<Point><coordinates>9.6%d, 47.3,410</coordinates></Point>";
        desk.write(
                "t.kml",
                "<kml><Document><NetworkLink><Link><href>other.kml</href></Link></NetworkLink><Folder>"
                        + "<name>Gateways</name>"
                        + PLACEMARK.formatted("gw", point.formatted(0)) + "</Folder>"
                        + PLACEMARK.formatted(
                                "a",
                                "<ExtendedData><Data name='battery (Wh)'><value>2</value></Data></ExtendedData>"
                                        + point.formatted(1))
                        + PLACEMARK.formatted(
                                "hedge", "<LineString><coordinates>9.6,47.31|9.61,47.31</coordinates></LineString>")
                        + PLACEMARK.formatted(
                                "barn",
                                "<Polygon><outerBoundaryIs><LinearRing><coordinates>9.6,47.32 9.61,47.32"
                                        + " 9.61,47.33</coordinates></LinearRing></outerBoundaryIs></Polygon>")
                        + "</Document></kml>");

        desk.imports("--sensors @t.kml").exits(0).prints("1 sensor, 1 base station, 2 walls", "were not followed");

        assertEquals(7200, desk.sensor(0).getEnergy());
        assertFalse(desk.sensor(0).isSetZ());
        assertEquals(
                List.of("hedge 2", "barn 4"),
                desk.network().getWalls().stream()
                        .map(wall -> wall.getId() + " " + wall.getPoints().size())
                        .toList());
    }

    @Test
    void aTrackIsAWallOnlyWhenAskedFor() throws IOException {
        desk.edit(
                "waypoints.GPX",
                "</gpx>",
                "<trk><name>fence</name><trkseg><trkpt lat='47.31' lon='9.62'/><trkpt"
                        + " lat='47.32' lon='9.62'/></trkseg></trk></gpx>");

        desk.imports("--sensors @waypoints.GPX").exits(0).prints("left out 1 route or track");
        assertEquals(0, desk.network().getWalls().size());
        desk.imports("--sensors @waypoints.GPX --walls @waypoints.GPX").exits(0);
        assertEquals("fence", desk.network().getWalls().get(0).getId());
    }

    @Test
    void recordsMayBeNestedAndWrapped() throws IOException {
        desk.write(
                "t.json",
                ("{'total': 1, 'gateways': [{'ids': {'gateway_id': 'g'}, 'antennas':"
                                + " [{'location': {'latitude': 47.3, 'longitude': 9.6}}]}]}")
                        .replace('\'', '"'));

        desk.imports("--sensors @t.json").exits(0);

        assertEquals("g", desk.sensor(0).getId());
        assertOrigin(47.3, 9.6, 1e-9);

        desk.write(
                "t.json",
                "{'data': {'devices': [{'id': 'd', 'location': {'type': 'Point', 'coordinates': [9.7, 47.4]}}]}}"
                        .replace('\'', '"'));
        desk.imports("--sensors @t.json").exits(0);
        assertOrigin(47.4, 9.7, 1e-9);
    }

    @Test
    void aSheetKeepsWhatItShowsAndCountsItsRepeats() throws IOException {
        String rows = "<table-row><table-cell><p>id</p></table-cell><table-cell><p>x</p></table-cell>"
                + "<table-cell><p>y</p></table-cell></table-row>"
                + "<table-row><table-cell"
                + " value='7'><annotation><p>check</p></annotation><p>007</p></table-cell>"
                + "<table-cell number-columns-repeated='2' value='1.256'><p>1,3 ft</p>"
                + "</table-cell><table-cell number-columns-repeated='16000'/></table-row>"
                + "<table-row number-rows-repeated='1048000'><table-cell"
                + " number-columns-repeated='16384'/></table-row>";
        desk.write(
                "t.fods",
                "<office:document xmlns:office='o'><table name='Nodes'>" + rows + "</table></office:document>");

        desk.imports("--sensors @t.fods").exits(0);

        assertEquals("007", desk.sensor(0).getId());
        assertEquals(1.256 * 0.3048, desk.sensor(0).getY(), 1e-9);
        desk.edit("t.fods", "'16384'/>", "'16384'><p>1</p></table-cell>");
        desk.imports("--sensors @t.fods").exits(2).complains("past the limit");
    }

    @Test
    void aDrawingGivesItsWallsInMetres() throws IOException {
        desk.imports("--sensors @floor-nodes.csv --walls @floor.dxf").exits(0).prints("\"WALLS\"");

        assertEquals(List.of("0,0 21,0", "21,0 21,12", "21,12 0,12", "0,12 0,0", "8,0 8,12"), walls());
    }

    @Test
    void hiddenAndDemolishedWallsAreTakenOnlyByName() throws IOException {
        String line = "0|LINE|8|%s|10|0|20|0|11|%d|21|0|";
        desk.write(
                "t.dxf",
                "0|SECTION|2|TABLES|0|LAYER|2|Old walls|70|1|0|LAYER|2|Walls above|62|-7|0|ENDSEC|0|SECTION|2|ENTITIES|"
                        + line.formatted("A-WALL", 5) + line.formatted("A-WALL-DEMO", 6)
                        + line.formatted("OLD WALLS", 7) + line.formatted("Walls above", 8) + "0|ENDSEC|0|EOF");
        String files = "--sensors @floor-nodes.csv --walls @t.dxf --crs m";

        desk.imports(files).exits(0).prints("left out those on \"A-WALL-DEMO\"");
        assertEquals(List.of("0,0 5,0"), walls());
        desk.imports(files + " --layer A-WALL-DEMO").exits(0);
        assertEquals(List.of("0,0 6,0"), walls());
    }

    @Test
    void layersBlocksAndUnitsOfADrawingAreHeeded() throws IOException {
        String line = "0|LINE|8|%s|10|0|20|0|11|100|21|0|";
        desk.write(
                "t.dxf",
                "0|SECTION|2|BLOCKS|0|BLOCK|2|Bay|10|0|20|0|" + line.formatted(0)
                        + "0|ENDBLK|0|ENDSEC|0|SECTION|2|ENTITIES|" + line.formatted("Desks")
                        + "0|INSERT|8|Shell|2|BAY|10|500|20|0|41|2|50|90|0|LWPOLYLINE|8|Apse|10|0|20|0|"
                        + "42|1|10|2000|20|0|0|ENDSEC|0|EOF");
        String files = "--sensors @floor-nodes.csv --walls @t.dxf";

        desk.imports(files).exits(2).complains("choose among \"Apse\" (1), \"Desks\" (1) and \"Shell\" (1)", "--layer");
        desk.imports(files + " --layer shell").exits(2).complains("does not state its unit");
        desk.imports(files + " --layer shell --layer Desks --crs cm").exits(0);
        assertEquals(List.of("0,0 1,0", "5,0 5,2"), walls());
        desk.imports(files + " --layer Apse --crs cm").exits(0);
        assertTrue(walls().get(0).contains(" 10,-10 "), walls().get(0));

        desk.edit("t.dxf", "0\nENDBLK", "0\nINSERT\n2\nBay\n0\nENDBLK");
        desk.imports(files).exits(2).complains("nested more than 16 deep");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "--sensors @floor-nodes.csv --walls @one-node.csv; there are no lines or polygons",
                "--sensors @floor-nodes.csv --walls @pins.kml; there are no lines or polygons",
                "--sensors @floor.dxf; gives only walls",
                "--sensors @plots-utm.dbf; name the .shp",
                "--sensors @pins.kml --layer WALLS; needs --walls",
                "--sensors @utm-headings.csv --crs furlongs; neither an EPSG code nor a unit"
            })
    void aFileThatYieldsNothingIsAnError(String options, String cause) {
        desk.imports(options).exits(2).complains(cause);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "a.gpkg; SQLite format 3; a GeoPackage",
                "a.dwg; AC1032; a DWG drawing",
                "a.inp; [TITLE]|Town|[JUNCTIONS]|J1 10 0; an EPANET model",
                "a.tcl; $node_(0) set X_ 5.0; an ns-2 script",
                "omnetpp.ini; [General]|SN.field_x = 30; a Castalia"
            })
    void otherFormatsAreRefusedByName(String file, String text, String name) throws IOException {
        desk.write(file, text);

        desk.imports("--sensors @" + file).exits(2).complains("this is " + name, "which Longwatch does not read; ");
    }

    @ParameterizedTest
    @ValueSource(strings = {"kml", "gpx", "office:document"})
    void xmlFetchesNothingAndNestsOnlySoDeep(String root) throws IOException {
        desk.write(
                "t.xml",
                "<!DOCTYPE a [<!ENTITY e SYSTEM 'one-node.csv'>]><" + root + " xmlns:office='o'>&e;</" + root + ">");
        desk.imports("--sensors @t.xml").exits(2).complains("DOCTYPE is refused");
        desk.write("t.xml", "<" + root + " xmlns:office='o'>" + "<a>".repeat(100));
        desk.imports("--sensors @t.xml").exits(2).complains("nested more than 64 deep");
    }

    @ParameterizedTest
    @CsvSource({"t.kmz, doc.kml", "t.ods, content.xml", "t.zip, plots.shp"})
    void noArchiveUnpacksPastTheLimit(String file, String part) throws IOException {
        try (ZipOutputStream zip =
                new ZipOutputStream(Files.newOutputStream(desk.folder().resolve(file)))) {
            zip.setLevel(1);
            zip.putNextEntry(new ZipEntry(part));
            byte[] mebibyte = new byte[1 << 20];
            for (int written = 0; written <= 256; written++) {
                zip.write(mebibyte);
            }
        }

        desk.imports("--sensors @" + file).exits(2).complains("unpacks to more than the limit of 256 MiB");
    }

    @Test
    void aSilentChannelOfATraceCountsAsNothingDelivered() throws IOException {
        desk.write(
                "t.k7",
                "{\"channels\": [11,"
                        + " 12]}|datetime,src,dst,channel,mean_rssi,pdr,tx_count|t,1,0,11,-70,0.9,100|"
                        + "t,1,0,11,-70,0.7,100|t,0,1,11,-70,1,100|t,0,1,12,-70,1,100|t,,,12,,,100|t,1,,12,,,100");

        desk.imports("--links @t.k7 --own-readings --base 0").exits(0).prints("skipped 2 rows");

        assertEquals(
                List.of(0.4, 1.0),
                desk.network().getLinks().stream().map(Link::getDelivery).toList());
    }

    private List<String> walls() throws IOException {
        return desk.network().getWalls().stream()
                .map(wall -> wall.getPoints().stream()
                        .map(point -> Numbers.exact(point.getX()) + "," + Numbers.exact(point.getY()))
                        .collect(Collectors.joining(" ")))
                .toList();
    }

    private void assertOrigin(double lat, double lon, double degrees) throws IOException {
        assertEquals(lat, desk.network().getOrigin().getLat(), degrees);
        assertEquals(lon, desk.network().getOrigin().getLon(), degrees);
    }

    private void assertDistances(String file) throws IOException {
        Map<String, Sensor> nodes =
                desk.network().getSensors().stream().collect(Collectors.toMap(Sensor::getId, sensor -> sensor));
        String known = desk.read("distances.json")
                .split(Pattern.quote('"' + file + '"'))[1]
                .split("}")[0];
        List<MatchResult> pairs = Pattern.compile("\"([^\"|]+)\\|([^\"]+)\": ([\\d.]+)")
                .matcher(known)
                .results()
                .toList();
        assertEquals(nodes.size() * (nodes.size() - 1) / 2, pairs.size());
        for (MatchResult pair : pairs) {
            Sensor one = nodes.get(pair.group(1));
            Sensor other = nodes.get(pair.group(2));
            assertEquals(
                    1,
                    Math.hypot(one.getX() - other.getX(), one.getY() - other.getY())
                            / Double.parseDouble(pair.group(3)),
                    1e-3,
                    pair.group());
        }
    }
}
