package org.longwatch.ui.core.internal.document;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.longwatch.model.Finding;
import org.longwatch.text.Numbers;
import org.longwatch.text.Words;

/** The remarks that have one cause. */
public record CheckGroup(List<Checks.Remark> remarks) {

    /** The quoted ids and the numbers, in which remarks of no special kind differ although their cause is the same. */
    private static final Pattern PARTICULARS = Pattern.compile("'[^']*'|\"[^\"]*\"|-?\\d[\\d.,]*");

    /** In the order in which their first remarks come. */
    public static List<CheckGroup> of(List<Checks.Remark> remarks) {
        return remarks.stream()
                .collect(Collectors.groupingBy(CheckGroup::causeOf, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(CheckGroup::new)
                .toList();
    }

    public boolean error() {
        return remarks.get(0).error();
    }

    /** One sentence for them all, with all their nodes. */
    public Finding summary() {
        Finding first = remarks.get(0).finding();
        if (remarks.size() == 1) {
            return first;
        }
        List<String> sensors = ids(Finding::sensors);
        List<String> targets = ids(Finding::targets);
        String text =
                switch (first.kind()) {
                    case CUT_OFF ->
                        Words.count(sensors.size(), "sensor has", "sensors have") + " no way to a base station.";
                    case TOO_FEW_IN_RANGE ->
                        Words.count(targets.size(), "target is", "targets are") + " in range of too few sensors.";
                    case TOO_FEW_ABLE ->
                        Words.count(targets.size(), "target is", "targets are")
                                + " short of watchers, since the sensors in range are cut off, flat or pure relays.";
                    default ->
                        first.text() + " There "
                                + (remarks.size() == 2 ? "is 1" : "are " + Numbers.count(remarks.size() - 1))
                                + " more like this.";
                };
        return new Finding(text, sensors, targets).as(first.kind());
    }

    private List<String> ids(Function<Finding, List<String>> named) {
        return remarks.stream()
                .flatMap(remark -> named.apply(remark.finding()).stream())
                .distinct()
                .toList();
    }

    private static List<Object> causeOf(Checks.Remark remark) {
        Finding finding = remark.finding();
        return List.of(
                remark.error(),
                finding.kind() == Finding.Kind.REMARK
                        ? PARTICULARS.matcher(finding.text()).replaceAll("")
                        : finding.kind());
    }
}
