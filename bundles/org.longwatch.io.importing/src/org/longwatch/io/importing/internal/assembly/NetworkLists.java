package org.longwatch.io.importing.internal.assembly;

import java.util.List;
import org.eclipse.emf.ecore.EReference;
import org.longwatch.io.Source.Content;
import org.longwatch.model.LongwatchPackage.Literals;
import org.longwatch.text.Words;

/** The list of a network that each kind of content goes to. */
final class NetworkLists {

    static final List<Content> NODES = List.of(Content.SENSORS, Content.TARGETS, Content.BASE_STATIONS);

    private NetworkLists() {}

    static EReference of(Content content) {
        return switch (content) {
            case SENSORS -> Literals.NETWORK__SENSORS;
            case TARGETS -> Literals.NETWORK__TARGETS;
            case BASE_STATIONS -> Literals.NETWORK__BASE_STATIONS;
            case COVERAGE -> Literals.NETWORK__COVERAGE;
            case LINKS -> Literals.NETWORK__LINKS;
            case WALLS -> Literals.NETWORK__WALLS;
            case PLACES -> Literals.DESIGN__PLACES;
            case PARTS -> Literals.DESIGN__PARTS;
        };
    }

    static String noun(Content content) {
        return switch (content) {
            case SENSORS -> "sensor";
            case TARGETS -> "target";
            case BASE_STATIONS -> "base station";
            case COVERAGE -> "coverage pair";
            case LINKS -> "one-way link";
            case WALLS -> "wall";
            case PLACES -> "place";
            case PARTS -> "part";
        };
    }

    static String count(Content content, int count) {
        return Words.count(count, noun(content));
    }
}
