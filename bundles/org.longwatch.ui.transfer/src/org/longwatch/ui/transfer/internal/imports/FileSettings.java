package org.longwatch.ui.transfer.internal.imports;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Listener;
import org.longwatch.io.Source.Content;
import org.longwatch.model.Preset;
import org.longwatch.model.Presets;
import org.longwatch.ui.transfer.internal.imports.FileChoice.Matter;

/** The row of choices about the selected file. */
final class FileSettings {

    private static final List<String> ENCODINGS = Stream.of(
                    "UTF-8",
                    "windows-1252",
                    "windows-1250",
                    "windows-1251",
                    "x-MacRoman",
                    "Shift_JIS",
                    "GB18030",
                    "Big5",
                    "EUC-KR")
            .filter(Charset::isSupported)
            .toList();

    private final Composite row;
    private final Combo content;
    private final Map<Matter, Combo> combos = new EnumMap<>(Matter.class);
    private FileChoice choice;

    FileSettings(Composite parent, Presets presets, Runnable changed) {
        row = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(4).equalWidth(true).applyTo(row);
        GridDataFactory.fillDefaults().span(2, 1).applyTo(row);
        content = combo("The file &lists:", SWT.READ_ONLY);
        content.setItems(Arrays.stream(Content.values()).map(FileChoice::label).toArray(String[]::new));
        content.addListener(SWT.Selection, event -> {
            choice.setContent(Content.values()[content.getSelectionIndex()]);
            changed.run();
        });
        add(Matter.SHEET, "&Sheet or layer:", List.of(), changed);
        add(
                Matter.MATERIAL,
                "&Walls are of:",
                presets.getWalls().stream().map(Preset::getId).toList(),
                changed);
        add(Matter.EVERY, "Or &targets on its lines, every:", List.of("1 m", "2 m", "5 m", "10 m"), changed);
        add(Matter.LENGTH_UNIT, "Lengths &in:", List.of("m", "cm", "mm", "km", "ft", "in"), changed);
        add(
                Matter.COORDINATES,
                "C&oordinates:",
                List.of("m", "mm", "ft", "in", "EPSG:4326", "EPSG:3857", "1:50", "1:100", "1:200"),
                changed);
        add(Matter.DECIMAL_MARK, "&Decimal mark:", List.of("point", "comma"), changed);
        add(Matter.ENCODING, "&Encoding:", ENCODINGS, changed);
    }

    void show(FileChoice selected, List<String> sheets) {
        choice = selected;
        content.select(choice.content().ordinal());
        fill(combos.get(Matter.SHEET), Matter.SHEET, sheets);
        combos.get(Matter.SHEET).setEnabled(!sheets.isEmpty());
        combos.forEach((setting, combo) -> {
            String chosen = choice.get(setting).isEmpty() ? unsaid(setting) : choice.get(setting);
            if (!combo.getText().equals(chosen)) {
                combo.setText(chosen);
            }
        });
        row.setVisible(true);
    }

    void hide() {
        row.setVisible(false);
    }

    private void add(Matter setting, String label, List<String> values, Runnable changed) {
        // Any EPSG code or spacing, and several layers, can be typed.
        Combo combo = combo(
                label,
                setting == Matter.COORDINATES || setting == Matter.SHEET || setting == Matter.EVERY
                        ? SWT.NONE
                        : SWT.READ_ONLY);
        fill(combo, setting, values);
        Listener take = event -> {
            String typed = combo.getText().strip().replaceFirst("^" + unsaid(setting) + "$", "");
            if (choice != null && !typed.equals(choice.get(setting))) {
                choice.set(setting, typed);
                changed.run();
            }
        };
        IntStream.of(SWT.Selection, SWT.DefaultSelection, SWT.FocusOut)
                .forEach(event -> combo.addListener(event, take));
        combos.put(setting, combo);
    }

    private Combo combo(String label, int style) {
        Composite cell = new Composite(row, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(cell);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(cell);
        new Label(cell, SWT.NONE).setText(label);
        Combo combo = new Combo(cell, style);
        GridDataFactory.fillDefaults().grab(true, false).hint(120, SWT.DEFAULT).applyTo(combo);
        return combo;
    }

    private static void fill(Combo combo, Matter setting, List<String> values) {
        combo.setItems(
                Stream.concat(Stream.of(unsaid(setting)), values.stream()).toArray(String[]::new));
    }

    private static String unsaid(Matter setting) {
        return setting == Matter.EVERY ? "No targets" : setting == Matter.MATERIAL ? "As in the file" : "Automatic";
    }
}
