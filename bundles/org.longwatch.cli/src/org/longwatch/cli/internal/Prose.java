package org.longwatch.cli.internal;

import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.longwatch.model.Explanation;
import org.longwatch.model.Finding;

/** An explanation for a terminal, and for a program. */
public final class Prose {

    private static final int WIDTH = 100;

    private Prose() {}

    public static String text(Explanation explanation) {
        StringJoiner sections = new StringJoiner("\n\n");
        for (Explanation.Section section : explanation.sections()) {
            StringJoiner lines = new StringJoiner("\n").add(section.title());
            for (Finding finding : section.findings()) {
                lines.add(wrapped("  ", "     ", Flags.explain(finding)));
            }
            sections.add(lines.toString());
        }
        return sections.toString();
    }

    public static List<Map<String, Object>> fields(Explanation explanation) {
        return explanation.sections().stream()
                .map(section -> JsonOutput.object("title", section.title(), "findings", section.findings()))
                .toList();
    }

    /** Text in a column to the right of a label. */
    public static String wrap(String label, String text) {
        return wrapped(Terminal.safe(label), " ".repeat(label.length()), text);
    }

    private static String wrapped(String lead, String indent, String text) {
        StringJoiner lines = new StringJoiner("\n");
        String start = lead;
        StringJoiner line = new StringJoiner(" ");
        for (String word : Terminal.safe(text).split(" ")) {
            if (line.length() > 0 && start.length() + line.length() + 1 + word.length() > WIDTH) {
                lines.add(start + line);
                start = indent;
                line = new StringJoiner(" ");
            }
            line.add(word);
        }
        return lines.add(start + line).toString();
    }
}
