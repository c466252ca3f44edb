package org.longwatch.io.format;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.longwatch.io.FileException;
import org.longwatch.io.Problem;
import org.longwatch.model.Finding;

/**
 * Gathers all that is wrong with a file, so that it can be mended in one go. It remembers where each object was read,
 * so that a broken rule of the model gets a line too. Many problems of one kind never hide a problem of another.
 */
public final class Problems {

    private static final int MOST_OF_A_KIND = 30;
    private static final int MOST_KINDS = 100;

    private record Place(EObject object, EStructuralFeature feature, String file, int line) {}

    private static final class Kind {
        private final List<Problem> shown = new ArrayList<>();
        private int others;
    }

    private final Map<String, Kind> kinds = new LinkedHashMap<>();
    private final List<Place> places = new ArrayList<>();
    private final List<String> files = new ArrayList<>();
    private final Set<List<Object>> standIns = new HashSet<>();
    private final List<Finding> warnings = new ArrayList<>();
    private String file;
    private int count;

    /** None yet, in this file. */
    public Problems(String file) {
        enter(file);
    }

    /** What follows is about another file. */
    public void enter(String next) {
        file = next;
        if (!files.contains(next)) {
            files.add(next);
        }
    }

    /** Only the first few problems of a kind are shown. Line 0 is the whole file. */
    public void add(String kind, int line, String cause) {
        add(kind, new Problem(file, line, cause));
    }

    /** Adds a problem that may have a remedy. */
    public void add(String kind, int line, Finding finding) {
        add(kind, new Problem(file, line, finding));
    }

    /** Adds a problem after which reading cannot go on, and gives the exception to throw. */
    public FileException fatal(int line, String cause) {
        List<Problem> all = list();
        all.add(new Problem(file, line, cause));
        return new FileException(all);
    }

    /** The exception for a problem that makes all the others beside the point. */
    public FileException only(int line, String cause) {
        return new FileException(List.of(new Problem(file, line, cause)));
    }

    /** Remembers where an object was read. */
    public void place(EObject object, int line) {
        places.add(new Place(object, null, file, line));
    }

    /** Needed only for a value that is not on the line of its object. */
    public void place(EObject object, EStructuralFeature feature, int line) {
        places.add(new Place(object, feature, file, line));
    }

    /** Takes what {@code NetworkRules} found. */
    public void addBrokenRules(List<Diagnostic> breaches) {
        if (breaches.isEmpty()) {
            return;
        }
        Map<EObject, List<Place>> byObject = new IdentityHashMap<>();
        places.forEach(place -> byObject.computeIfAbsent(place.object(), any -> new ArrayList<>(1))
                .add(place));
        for (Diagnostic breach : breaches) {
            EObject object = (EObject) breach.getData().get(0);
            EStructuralFeature feature = (EStructuralFeature) breach.getData().get(1);
            if (standIns.contains(List.of(object, feature))) {
                continue;
            }
            Place place = find(byObject, object, feature);
            add(breach.getCode() + feature.getName(), new Problem(place.file(), place.line(), breach.getMessage()));
        }
    }

    /** All that were added, shown or not. */
    public int count() {
        return count;
    }

    /** Ends the reading if anything is wrong. */
    public void throwIfAny() throws FileException {
        if (!kinds.isEmpty()) {
            throw refusal();
        }
    }

    /** Sets a value in place of one whose problem is known, so that no rule calls it missing, or quotes it. */
    public void standIn(EObject object, EStructuralFeature feature, Object value) {
        object.eSet(feature, value);
        standIns.add(List.of(object, feature));
    }

    /** Notes what does not stop the reading, but may make its result wrong. */
    public void warn(Finding warning) {
        warnings.add(warning);
    }

    /** Those that were noted. */
    public List<Finding> warnings() {
        return List.copyOf(warnings);
    }

    /** All that was found so far, to end the reading with. */
    public FileException refusal() {
        return new FileException(list());
    }

    private Place find(Map<EObject, List<Place>> byObject, EObject object, EStructuralFeature feature) {
        for (EObject owner = object; owner != null; owner = owner.eContainer()) {
            List<Place> known = byObject.get(owner);
            if (known != null) {
                return known.stream()
                        .filter(place -> place.feature() == feature)
                        .findFirst()
                        .orElse(known.get(0));
            }
        }
        return new Place(object, feature, files.get(0), 0);
    }

    /** Adds a problem that names its own file. */
    public void add(String key, Problem problem) {
        count++;
        Kind kind = kinds.computeIfAbsent(
                kinds.size() < MOST_KINDS || kinds.containsKey(key) ? key : "", any -> new Kind());
        if (kind.shown.size() < MOST_OF_A_KIND) {
            kind.shown.add(problem);
        } else {
            kind.others++;
        }
    }

    private List<Problem> list() {
        List<Problem> all = new ArrayList<>();
        for (Kind kind : kinds.values()) {
            all.addAll(kind.shown);
            if (kind.others > 0) {
                Problem last = all.remove(all.size() - 1);
                all.add(new Problem(
                        last.file(),
                        last.line(),
                        last.cause() + " (and " + kind.others + " more like it)",
                        last.remedy()));
            }
        }
        all.sort(Comparator.comparingInt((Problem problem) -> files.indexOf(problem.file()))
                .thenComparingInt(Problem::line));
        return all;
    }
}
