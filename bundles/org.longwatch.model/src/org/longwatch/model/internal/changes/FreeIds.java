package org.longwatch.model.internal.changes;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;

/** Hands out ids that a network does not use, and none twice. */
public final class FreeIds {
    private static final Pattern NUMBERED = Pattern.compile("(.*?)\\d+");

    private final Set<String> taken = new HashSet<>();
    private final Map<String, Integer> counters = new HashMap<>();

    /** Avoids the ids of some nodes, walls, zones or parts. */
    public FreeIds(List<? extends EObject> parts) {
        parts.forEach(part -> taken.add(Parts.idOf(part)));
    }

    /** {@code base}, and then {@code base-2} if the separator is a hyphen. */
    public String plain(String stem, String separator) {
        return take(stem) ? stem : numbered(stem + separator, 2);
    }

    /** {@code s1}, and then {@code s2}. */
    public String numbered(String stem) {
        return numbered(stem, 1);
    }

    /** The id itself if it is free, else one with another number. */
    String like(String wanted) {
        String id = Objects.toString(wanted, "");
        Matcher numbered = NUMBERED.matcher(id);
        return !id.isEmpty() && take(id) ? id : numbered(numbered.matches() ? numbered.group(1) : id + "-");
    }

    /** Whether it was free. */
    boolean take(String id) {
        return taken.add(id);
    }

    private String numbered(String stem, int first) {
        String id;
        do {
            id = stem + counters.merge(stem, first, (last, any) -> last + 1);
        } while (!take(id));
        return id;
    }
}
