package org.longwatch.text;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** Plurals, lists, quotations and sentences. */
public final class Words {
    private static final int MOST_NAMES = 8;
    private static final int LONGEST_QUOTED = 60;

    /** Spreadsheets in many locales start a new cell at a semicolon, tab or line end, whatever the quotes say. */
    private static final String CELL_START = "(^|[;\t\r\n])";

    private Words() {}

    /** {@code 1 sensor}, {@code 10,000 sensors}, {@code 2 batteries}. */
    public static String count(long count, String noun) {
        return count(count, noun, noun.endsWith("ry") ? noun.replaceFirst("y$", "ies") : noun + "s");
    }

    /** For words that change in more than their ending. */
    public static String count(long count, String one, String many) {
        return Numbers.count(count) + " " + (count == 1 ? one : many);
    }

    /** {@code a, b and c}, or the first few and a count of the rest. */
    public static String list(Collection<String> names) {
        return list(names, MOST_NAMES);
    }

    /** The same, with so many named at most. */
    public static String list(Collection<String> names, int most) {
        List<String> shown = new ArrayList<>(names.stream().limit(most).toList());
        if (names.size() > most) {
            shown.add(Numbers.count(names.size() - most) + " more");
        }
        int last = shown.size() - 1;
        return last < 1
                ? String.join("", shown)
                : String.join(", ", shown.subList(0, last)) + " and " + shown.get(last);
    }

    /**
     * {@code sensor 4}, or {@code sensors 4 and 7}: ids are often bare numbers, which a sentence must not leave bare.
     */
    public static String named(String noun, Collection<String> ids) {
        return noun + (ids.size() == 1 ? " " : "s ") + list(ids);
    }

    /** A user's text in quotes, cut short if it is long. */
    public static String quote(String text) {
        return '"' + shortened(text, LONGEST_QUOTED) + '"';
    }

    /** So many characters at most, and dots for the rest. */
    public static String shortened(String text, int most) {
        return text.codePointCount(0, text.length()) > most
                ? text.substring(0, text.offsetByCodePoints(0, most)) + "..."
                : text;
    }

    /** With its first letter in upper case. */
    public static String capital(String text) {
        return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }

    /** With its first letter in lower case. */
    public static String uncapital(String text) {
        return text.isEmpty() ? text : Character.toLowerCase(text.charAt(0)) + text.substring(1);
    }

    /** With a capital and a full stop. */
    public static String sentence(String text) {
        return capital(text) + (text.isEmpty() || text.endsWith(".") ? "" : ".");
    }

    /** {@code Planning: 3 of 12}; a task of one step has no count. */
    public static String progress(String task, int done, int total) {
        return total > 1 ? task + ": " + done + " of " + total : task;
    }

    /** Puts an apostrophe before what a spreadsheet would run, and before an apostrophe, so that it can be undone. */
    public static String toCell(String text) {
        return text.replaceAll(CELL_START + "(?=[\\s\"]*[-=+@]|')", "$1'");
    }

    /** Undoes {@link #toCell}. */
    public static String fromCell(String cell) {
        return cell.replaceAll(CELL_START + "'", "$1");
    }

    /** Whether a character makes a display change the direction of the text that follows it. */
    public static boolean reorders(int point) {
        return point >= 0x202A && point <= 0x202E || point >= 0x2066 && point <= 0x2069;
    }

    /**
     * Text that cannot reorder what stands beside it. Such characters are spelt out, and a word that runs from right to
     * left is closed off from what follows.
     */
    public static String isolated(String text) {
        StringBuilder safe = new StringBuilder(text.length());
        int afterRightToLeft = -1;
        for (int point : text.codePoints().toArray()) {
            byte direction = Character.getDirectionality(point);
            if (afterRightToLeft >= 0
                    && (direction == Character.DIRECTIONALITY_EUROPEAN_NUMBER && afterRightToLeft < safe.length()
                            || point == ','
                            || point == ';')) {
                safe.insert(afterRightToLeft, '\u200E');
                afterRightToLeft = -1;
            }
            safe.append(reorders(point) ? String.format("\\u%04x", point) : Character.toString(point));
            if (direction == Character.DIRECTIONALITY_RIGHT_TO_LEFT
                    || direction == Character.DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC) {
                afterRightToLeft = safe.length();
            } else if (direction == Character.DIRECTIONALITY_LEFT_TO_RIGHT) {
                afterRightToLeft = -1;
            }
        }
        return safe.toString();
    }
}
