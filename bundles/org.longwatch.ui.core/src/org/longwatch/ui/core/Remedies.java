package org.longwatch.ui.core;

import java.util.Optional;
import org.longwatch.model.Finding;
import org.longwatch.model.Remedy;
import org.longwatch.text.Words;

/** Turns a remedy into where to go in the workbench. */
public final class Remedies {
    private Remedies() {}

    /** A finding as sentences, with the way to mend it where its own words do not show that. */
    public static String explain(Finding finding) {
        return explain(finding.text(), finding.remedy());
    }

    /** The same for any text. */
    public static String explain(String text, Optional<Remedy> remedy) {
        return Words.sentence(text)
                + remedy.flatMap(Remedies::where)
                        .map(words -> " " + words + ".")
                        .orElse("");
    }

    /** A few words, with no full stop. */
    public static Optional<String> where(Remedy remedy) {
        if (!(remedy instanceof Remedy.Action action)) {
            return Optional.empty();
        }
        return Optional.ofNullable(
                switch (action) {
                    case SET_HORIZON -> "Set a horizon in Plan Options";
                    case SEARCH_LONGER -> "The time limit and the gap are in Plan Options";
                    case GIVE_PROJECTION -> "Set Coordinates, on the page of files";
                    case CHOOSE_SOLVER -> "The solvers are listed in Plan Options";
                    case SET_ORIGIN -> "Set the origin in the network's Properties";
                    case CHOOSE_DEVICE, CHOOSE_SENSING -> "Use Choose Hardware in the network's Properties";
                    case GIVE_LEAST_SIGNAL -> "Choose a device from the presets, or ignore that column";
                    case CHOOSE_MATERIAL -> "Select the walls, and choose their Material in Properties";
                    case DESIGN, SURVIVE_LOSS -> "Ask for it in the Design view";
                    case GIVE_PLACES -> "Use the Place tool";
                    case CHOOSE_LAYERS -> "Set Sheet or layer, on the page of files";
                    case MAKE_PLAN -> "Plan first";
                    case IMPORT -> "Use File > Import Sensors and Targets";
                    case IMPORT_LIKE -> "Open it, and add the tables to it";
                    case EXPORT, EXPORT_SLOTS -> "Use File > Export Results";
                    default -> null;
                });
    }
}
