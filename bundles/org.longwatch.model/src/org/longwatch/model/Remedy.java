package org.longwatch.model;

import java.util.List;
import org.eclipse.emf.ecore.EAttribute;

/** What would mend a {@link Finding}. Each front end says how that is done there. Later versions may add kinds. */
public sealed interface Remedy {
    /** The remedies that need no more said. */
    enum Action implements Remedy {
        SET_HORIZON,
        SET_ORIGIN,
        MAKE_PLAN,
        CHOOSE_SOLVER,
        ADD_SENSORS,
        ADD_TARGETS,
        ADD_BASE_STATION,
        IMPORT,
        IMPORT_LIKE,
        EXPORT,
        MAP_COLUMNS,
        IGNORE_COLUMN,
        CHOOSE_SHEET,
        GIVE_LENGTH_UNIT,
        GIVE_DECIMAL_MARK,
        GIVE_ENCODING,
        GIVE_VOLTAGE,
        CHOOSE_DEVICE,
        GIVE_LEAST_SIGNAL,
        DO_WITHOUT_POSITIONS,
        CHOOSE_SENSING,
        EXPORT_SLOTS,
        SEARCH_LONGER,
        CHOOSE_LAYERS,
        GIVE_PROJECTION,
        CHOOSE_MATERIAL,
        DESIGN,
        GIVE_PLACES,
        SURVIVE_LOSS
    }

    /**
     * Giving a figure for all nodes.
     *
     * @param field the attribute of the defaults that is wanted
     */
    record SetDefault(EAttribute field) implements Remedy {}

    /**
     * Planning without some targets.
     *
     * @param targets their ids
     */
    record GiveUp(List<String> targets) implements Remedy {}
}
