package org.longwatch.io.importing.internal.assembly;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.longwatch.io.FileException;
import org.longwatch.io.format.Problems;
import org.longwatch.io.format.Row;
import org.longwatch.io.format.Table;
import org.longwatch.io.importing.internal.columns.Heading;
import org.longwatch.io.importing.internal.columns.NodeKind;
import org.longwatch.model.Effective;
import org.longwatch.model.internal.settings.Setting;
import org.longwatch.model.internal.settings.ValueType;
import org.longwatch.text.Spelling;
import org.longwatch.text.Words;

/**
 * Brings a price list to the form of any other table. It takes the signs of the currency off the prices; and without a
 * header, where a row is a few known words and then a price, it sorts the words into columns.
 */
final class PriceTable {
    private static final List<Setting> COLUMNS =
            List.of(Setting.ID, Setting.KIND, Setting.DEVICE, Setting.CELL, Setting.ENERGY, Setting.PART_COST);
    private static final Pattern CURRENCY =
            Pattern.compile("\\p{Sc}|\\b(EUR|USD|GBP|CHF|JPY|CNY|INR|[ACN]?[UAZ]D|[SND][EOK]K)\\b");
    private static final Pattern PRICE_HEADING = Pattern.compile("(?i)(unit |net )?(price|cost)\\b.*");
    private static final String MAINS =
            ValueType.ENERGY.keyword(Effective.MAINS).orElseThrow();

    private final Problems problems;
    private final Map<Setting, Map<String, String>> names = new EnumMap<>(Setting.class);
    private Optional<String> currency = Optional.empty();

    PriceTable(Outfitter outfitter, Problems problems) throws FileException {
        this.problems = problems;
        names.put(Setting.DEVICE, outfitter.names(Setting.DEVICE));
        names.put(Setting.CELL, outfitter.names(Setting.CELL));
    }

    Table plain(Table table) {
        List<Row> rows = new ArrayList<>();
        int prices = -1;
        for (Row row : table.rows()) {
            if (prices >= 0) {
                rows.add(row.comment() ? row : with(row, prices, price(row, prices)));
                continue;
            }
            prices = IntStream.range(0, row.width())
                    .filter(column -> PRICE_HEADING.matcher(row.cell(column)).matches())
                    .findFirst()
                    .orElse(-1);
            rows.add(prices < 0 || row.width() < 2 ? row : with(row, prices, Setting.PART_COST.key()));
            prices = row.width() < 2 ? -1 : prices;
        }
        return prices >= 0
                ? Table.of(table.sheet(), table.style(), rows, table.notes())
                : Table.of(
                        table.sheet(),
                        table.style() == Table.Style.SPACES ? Table.Style.CELLS : table.style(),
                        sorted(table.rows()),
                        table.notes());
    }

    private List<Row> sorted(List<Row> rows) {
        List<Row> sorted = new ArrayList<>();
        sorted.add(new Row(0, COLUMNS.stream().map(Setting::key).toList(), false, Row.ALL_TEXT));
        rows.stream().filter(row -> !row.comment()).forEach(row -> sorted.add(sorted(row)));
        return sorted;
    }

    private Row sorted(Row row) {
        int last = row.width() - 1;
        List<String> words = row.cells().subList(0, last).stream()
                .filter(word -> !word.isEmpty())
                .map(this::spelt)
                .toList();
        Map<Setting, String> cells =
                new EnumMap<>(Map.of(Setting.ID, String.join("+", words), Setting.PART_COST, price(row, last)));
        if (words.isEmpty()) {
            problems.add("word", row.line(), "a row needs a part and then its price, as in \"gateway, 260\"");
        }
        for (String word : words) {
            column(word)
                    .ifPresentOrElse(
                            column -> {
                                if (cells.putIfAbsent(column, word) != null) {
                                    problems.add(
                                            "word",
                                            row.line(),
                                            "the row names a second " + column.key() + ", " + Words.quote(word));
                                }
                            },
                            () -> problems.add("word", row.line(), unknown(word)));
        }
        return new Row(
                row.line(),
                COLUMNS.stream().map(column -> cells.getOrDefault(column, "")).toList(),
                false,
                column ->
                        COLUMNS.get(column) == Setting.PART_COST && row.typed().test(last));
    }

    /** The words make the part's id, which should not depend on how they were typed. */
    private String spelt(String word) {
        return column(word)
                .map(field -> names.containsKey(field)
                        ? names.get(field).get(Heading.plain(word))
                        : word.toLowerCase(Locale.ROOT))
                .orElse(word);
    }

    private Optional<Setting> column(String word) {
        return names.keySet().stream()
                .filter(field -> names.get(field).containsKey(Heading.plain(word)))
                .findFirst()
                .or(() -> NodeKind.named(word).map(any -> Setting.KIND))
                .or(() -> Optional.of(Setting.ENERGY).filter(any -> MAINS.equalsIgnoreCase(word)));
    }

    private String unknown(String word) {
        List<String> known = Stream.concat(
                        names.values().stream().flatMap(ids -> ids.values().stream()),
                        Stream.of(MAINS, "sensor", "relay", "gateway"))
                .toList();
        return Words.quote(word) + " is no device, cell or kind of node; the nearest is "
                + Words.quote(Spelling.nearest(word, known))
                + ". For names and figures of your own, start with a header such as \"id, kind, energy, price\"";
    }

    private String price(Row row, int column) {
        Matcher sign = CURRENCY.matcher(row.cell(column));
        if (sign.find()) {
            String found = sign.group();
            currency.filter(first -> !first.equals(found))
                    .ifPresent(first -> problems.add(
                            "currency",
                            row.line(),
                            "the price is in " + found + ", and others are in " + first + "; use one currency"));
            currency = currency.or(() -> Optional.of(found));
        }
        return Row.trim(sign.replaceFirst(""));
    }

    private static Row with(Row row, int column, String text) {
        List<String> cells = new ArrayList<>(row.cells());
        if (column < cells.size()) {
            cells.set(column, text);
        }
        return new Row(row.line(), cells, row.comment(), row.typed());
    }
}
