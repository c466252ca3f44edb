package org.longwatch.io.importing.internal.columns;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.longwatch.model.internal.settings.Setting;

/** The headings by which people call each field in a table, in lower case and without punctuation. */
final class Synonyms {
    private static final Map<Setting, List<String>> GROUPS = Map.ofEntries(
            entry(
                    Setting.ID,
                    "id identifier",
                    "nodeid moteid deviceid sensorid targetid baseid basestationid gatewayid stationid assetid pointid",
                    "name nodename motename devicename sensorname targetname gatewayname",
                    "node mote device sensor target base basestation gateway station point",
                    "mac macaddress macaddr eui eui64 deveui",
                    "label tag uid serial serialnumber",
                    "featureid no nr number nodeno nodenumber sensorno sensornumber",
                    "place placeid placename part partid partname item product"),
            entry(Setting.KIND, "kind nodekind", "role noderole", "type nodetype category class"),
            axis(Setting.X, " easting eastings east"),
            axis(Setting.Y, " northing northings north"),
            axis(
                    Setting.Z,
                    "",
                    "height",
                    "cameraheight mountingheight mountheight antennaheight sensorheight",
                    "elevation altitude alt elev ele"),
            entry(Setting.LAT, "lat latitude gpslat gpslatitude latdd decimallatitude"),
            entry(Setting.LON, "lon lng long longitude gpslon gpslng gpslongitude londd decimallongitude"),
            entry(
                    Setting.ENERGY,
                    "energy initialenergy batteryenergy remainingenergy energyremaining residualenergy energyleft",
                    "battery batterycapacity batterylevel batterycharge batt",
                    "capacity charge remaining"),
            entry(Setting.VOLTAGE, "voltage volts batteryvoltage nominalvoltage"),
            entry(
                    Setting.SENSING_RANGE,
                    "sensingrange sensingradius senserange sensorrange detectionrange coveragerange coverageradius",
                    "detectiondistance detectionradius sensingdistance"),
            entry(
                    Setting.RADIO_RANGE,
                    "radiorange radioradius transmissionrange transmittingrange txrange commrange communicationrange"),
            entry(Setting.K, "k maxtargets"),
            entry(Setting.IDLE_POWER, "idlepower idle sleeppower idlecurrent sleepcurrent"),
            entry(Setting.FIELD_OF_VIEW, "fieldofview fov", "hfov horizontalfov camerafov angleofview viewangle"),
            entry(Setting.HEADING, "heading", "bearing azimuth", "cameraheading camerabearing cameraazimuth"),
            entry(Setting.ENABLED, "enabled", "active"),
            entry(Setting.RELAYS, "relays canrelay"),
            entry(Setting.DEVICE, "hardware radio"),
            entry(Setting.CELL, "cell", "celltype batterytype"),
            entry(Setting.NOTE, "note notes", "address", "remark remarks comment comments description"),
            entry(Setting.H, "h watchers"),
            entry(Setting.DATA_RATE, "datarate bitrate", "rate"),
            entry(Setting.INTERVAL, "interval reportinginterval reportinterval", "period"),
            entry(Setting.SENSOR, "sensor sensorid sensorname", "node nodeid mote moteid watcher"),
            entry(Setting.TARGET, "target targetid targetname", "covers asset"),
            entry(Setting.FROM, "from fromid fromnode", "source src sender transmitter tx"),
            entry(Setting.TO, "to toid tonode", "target destination dest dst receiver rx"),
            entry(Setting.PLACE_COST, "cost price installationcost installcost sitecost"),
            entry(Setting.PLACE_PARTS, "parts allowedparts"),
            entry(Setting.COST, "cost linkcost"),
            entry(
                    Setting.DELIVERY,
                    "delivery deliveryratio deliveryrate packetdeliveryratio packetdeliveryrate pdr meanpdr avgpdr",
                    "prr meanprr avgprr packetreceptionratio packetreceptionrate receptionratio receptionrate",
                    "psr successrate successratio packetsuccessrate",
                    "ratio reliability probability",
                    "etx per plr packetloss lossrate packetlossrate packeterrorrate"),
            entry(
                    Setting.RSSI,
                    "rssi meanrssi avgrssi averagerssi rssimean rssiavg",
                    "rss signal signalstrength rxpower receivedpower",
                    "gain linkgain pathgain pathloss"));

    private Synonyms() {}

    /** Groups of headings, each separated by spaces. One in an earlier group wins a tie. */
    static List<String> of(Setting field) {
        return GROUPS.getOrDefault(field, List.of());
    }

    private static Map.Entry<Setting, List<String>> entry(Setting field, String... groups) {
        return Map.entry(field, List.of(groups));
    }

    private static Map.Entry<Setting, List<String>> axis(Setting field, String others, String... weaker) {
        String usual = "@ @location location@ @loc loc@ @pos pos@ @position position@"
                + " @coord coord@ @coordinate coordinate@ point@";
        return entry(
                field,
                Stream.concat(Stream.of(usual.replace("@", field.key()) + others), Stream.of(weaker))
                        .toArray(String[]::new));
    }
}
