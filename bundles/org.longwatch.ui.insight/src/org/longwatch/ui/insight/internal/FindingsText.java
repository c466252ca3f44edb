package org.longwatch.ui.insight.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.longwatch.model.Explanation;
import org.longwatch.model.Finding;
import org.longwatch.model.internal.colours.Colour;
import org.longwatch.text.Words;
import org.longwatch.ui.map.Palette;

/** An explanation as wrapped text. A click on a finding, or Enter in it, chooses the nodes that it is about. */
final class FindingsText {

    private static final int MARGIN = 8;
    private static final int INDENT = 6;

    private final StyledText text;
    private final List<Finding> byLine = new ArrayList<>();

    /** The style says whether it scrolls by itself. */
    FindingsText(Composite parent, int style, Consumer<Finding> onChosen) {
        text = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | style) {
            /** The widget measures its text as if the margins lay outside the width that it is given. */
            @Override
            public Point computeSize(int width, int height, boolean changed) {
                return super.computeSize(
                        width == SWT.DEFAULT ? width : Math.max(1, width - 2 * MARGIN), height, changed);
            }
        };
        text.setMargins(MARGIN, MARGIN / 2, MARGIN, MARGIN);
        text.setLineSpacing(2);
        // The dark theme gives it a colour of its own, at a moment that we are not told of.
        text.addListener(SWT.Paint, event -> {
            if (!text.getBackground().equals(parent.getBackground())) {
                text.setBackground(parent.getBackground());
            }
        });
        text.setAlwaysShowScrollBars(false);
        text.addListener(SWT.MouseMove, event -> {
            boolean linked = at(text.getLineIndex(event.y)).isPresent();
            text.setCursor(linked ? text.getDisplay().getSystemCursor(SWT.CURSOR_HAND) : null);
        });
        text.addListener(SWT.MouseUp, event -> {
            if (event.button == 1 && text.getSelectionCount() == 0) {
                choose(text.getLineIndex(event.y), onChosen);
            }
        });
        text.addListener(SWT.KeyDown, event -> {
            if (event.character == SWT.CR) {
                choose(text.getLineAtOffset(text.getCaretOffset()), onChosen);
            }
        });
    }

    void show(List<Explanation.Section> sections) {
        byLine.clear();
        StringBuilder all = new StringBuilder();
        List<StyleRange> titles = new ArrayList<>();
        for (Explanation.Section section : sections) {
            titles.add(new StyleRange(all.length(), section.title().length(), null, null, SWT.BOLD));
            add(Finding.of(section.title()), all);
            section.findings().forEach(finding -> add(finding, all));
        }
        text.setText(all.toString().stripTrailing());
        text.setVisible(!sections.isEmpty());
        text.setStyleRanges(titles.toArray(StyleRange[]::new));
        text.setLineIndent(0, text.getLineCount(), INDENT);
        text.setLineWrapIndent(0, text.getLineCount(), 2 * INDENT);
        for (StyleRange title : titles) {
            int line = text.getLineAtOffset(title.start);
            text.setLineIndent(line, 1, 0);
            text.setLineVerticalIndent(line, line == 0 ? 0 : MARGIN);
        }
    }

    /** Greys words that no longer hold. */
    void setStale(boolean stale) {
        StyleRange[] titles = Stream.of(text.getStyleRanges())
                .filter(range -> range.fontStyle == SWT.BOLD)
                .toArray(StyleRange[]::new);
        Color ink = stale ? Palette.of(text).get(Colour.ASLEEP) : null;
        text.setStyleRange(new StyleRange(0, text.getCharCount(), ink, null));
        for (StyleRange title : titles) {
            title.foreground = ink;
            text.setStyleRange(title);
        }
    }

    private void add(Finding finding, StringBuilder all) {
        byLine.add(finding);
        all.append(Words.isolated(finding.text().replaceAll("\\p{Cntrl}+", " ")))
                .append('\n');
    }

    private void choose(int line, Consumer<Finding> onChosen) {
        at(line).ifPresent(finding -> {
            text.setLineBackground(0, text.getLineCount(), null);
            text.setLineBackground(
                    line, 1, Palette.mix(text.getBackground(), Palette.of(text).get(Colour.SELECTION), 0.2));
            onChosen.accept(finding);
        });
    }

    private Optional<Finding> at(int line) {
        return byLine.stream()
                .skip(line)
                .findFirst()
                .filter(finding ->
                        !finding.sensors().isEmpty() || !finding.targets().isEmpty());
    }
}
