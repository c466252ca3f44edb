package org.longwatch.io.importing.internal.assembly;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.longwatch.io.format.Row;
import org.longwatch.model.Finding;
import org.longwatch.model.Network;
import org.longwatch.model.Node;
import org.longwatch.model.internal.changes.Parts;
import org.longwatch.text.Spelling;
import org.longwatch.text.Words;

/** Finds the node that a table means, where its id differs only in case, in the kind of space, or as 7.0 from 7. */
final class Ids {
    private static final int MOST_HINTS = 30;

    private final Set<String> exact = new LinkedHashSet<>();
    private final Map<String, Optional<String>> byLooks = new HashMap<>();
    private final Map<String, String> matched = new LinkedHashMap<>();
    private int hints;

    Ids(Stream<? extends Node> nodes) {
        this(nodes.map(Node::getId).toList());
    }

    Ids(List<String> ids) {
        ids.stream()
                .filter(Objects::nonNull)
                .filter(exact::add)
                .forEach(id -> byLooks.merge(looks(id), Optional.of(id), (one, other) -> Optional.empty()));
    }

    /** Of the sensors, the base stations and the places for more. */
    static Ids ofRadios(Network network) {
        return new Ids(Parts.radiosAndPlaces(network).stream());
    }

    /** Empty if no node, or more than one, could be meant. */
    Optional<String> find(String written) {
        if (written == null || exact.contains(written)) {
            return Optional.ofNullable(written);
        }
        Optional<String> meant = byLooks.getOrDefault(looks(written), Optional.empty());
        meant.ifPresent(id -> matched.put(written, id));
        return meant;
    }

    /** To end a message about an unknown id; empty if none is like it. */
    String hint(String written) {
        if (++hints > MOST_HINTS) {
            return "";
        }
        return exact.stream()
                .filter(id -> Spelling.isSlip(written, id)
                        || id.replaceFirst("^0+", "").equals(written.replaceFirst("^0+", "")))
                .findFirst()
                .map(id -> "; did you mean " + Words.quote(id) + "?")
                .orElse("");
    }

    List<Finding> notes() {
        return matched.isEmpty()
                ? List.of()
                : List.of(Finding.of("took "
                        + Words.list(matched.entrySet().stream()
                                .map(pair -> Words.quote(pair.getKey()) + " for " + Words.quote(pair.getValue()))
                                .toList())));
    }

    private static String looks(String id) {
        return Normalizer.normalize(Row.trim(id), Normalizer.Form.NFKC)
                .replaceAll("\\p{Cf}", "")
                .replaceAll("\\s+", " ")
                .replaceFirst("^(\\d+)\\.0+$", "$1")
                .toLowerCase(Locale.ROOT);
    }
}
