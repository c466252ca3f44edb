package org.longwatch.io.importing.internal.layer;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.longwatch.io.FileException;
import org.longwatch.io.format.Problems;
import org.longwatch.model.Limits;
import org.longwatch.model.internal.settings.ValueType;
import org.longwatch.text.Words;

/**
 * One object of a drawing: its type, and the values that follow it, each under a group code.
 *
 * @param line where it starts
 */
record DxfEntity(int line, String type, List<Map.Entry<Integer, String>> groups) {

    private static final int MOST = 2 * Limits.nodes();

    /** Splits the text of a drawing. Sections and their ends are objects too. */
    static List<DxfEntity> all(String text, Problems problems) throws FileException {
        List<DxfEntity> entities = new ArrayList<>(List.of(new DxfEntity(1, "", new ArrayList<>())));
        Iterator<String> lines = text.stripLeading().lines().iterator();
        for (int line = 1; lines.hasNext(); line += 2) {
            String code = lines.next().strip();
            if (code.isEmpty() || code.length() > 4 || !code.chars().allMatch(c -> c >= '0' && c <= '9')) {
                throw problems.fatal(line, "the drawing is damaged: " + Words.quote(code) + " is no group code");
            }
            String value = lines.hasNext() ? lines.next().strip() : "";
            if (Integer.parseInt(code) != 0) {
                entities.get(entities.size() - 1).groups.add(Map.entry(Integer.parseInt(code), value));
            } else if ("EOF".equals(value)) {
                return entities;
            } else if (entities.size() < MOST) {
                entities.add(new DxfEntity(line, value, new ArrayList<>()));
            } else {
                throw problems.fatal(line, "the drawing has more objects than the limit of " + MOST);
            }
        }
        if ("ENDSEC".equals(entities.get(entities.size() - 1).type)) {
            return entities;
        }
        throw problems.fatal(0, "the drawing is cut off");
    }

    /** The first value under a code; empty if there is none. */
    String text(int code) {
        return groups.stream()
                .filter(group -> group.getKey() == code)
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse("");
    }

    /** NaN if the value is no number. */
    double number(int code, double ifAbsent) {
        return text(code).isEmpty() ? ifAbsent : number(text(code));
    }

    static double number(String text) {
        return ValueType.decimal(text).orElse(Double.NaN);
    }

    boolean hasFlag(int flag) {
        return ((int) number(70, 0) & flag) != 0;
    }

    /** The first value of a variable of the header. */
    Optional<String> variable(String name) {
        int at = groups.indexOf(Map.entry(9, name));
        return at < 0 || at + 1 == groups.size()
                ? Optional.empty()
                : Optional.of(groups.get(at + 1).getValue());
    }
}
