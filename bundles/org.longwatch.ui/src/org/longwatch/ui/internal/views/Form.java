package org.longwatch.ui.internal.views;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.longwatch.model.internal.colours.Colour;
import org.longwatch.ui.map.Palette;
import org.longwatch.ui.map.internal.paint.Fonts;

/** A scrolling column of labelled fields with units, under headings. */
public final class Form {

    static final int COLUMNS = 3;

    private final ScrolledComposite scroller;
    private final Composite body;
    private final Fonts fonts;

    public Form(Composite parent) {
        scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
        body = new Composite(scroller, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(COLUMNS)
                .margins(10, 8)
                .spacing(8, 3)
                .applyTo(body);
        fonts = Fonts.of(scroller);
        scroller.setContent(body);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.setShowFocusedControl(true);
        scroller.addListener(SWT.Resize, event -> layOut());
    }

    public Control control() {
        return scroller;
    }

    public Composite body() {
        return body;
    }

    public void clear() {
        Arrays.stream(body.getChildren()).forEach(Control::dispose);
    }

    public void layOut() {
        body.layout(true);
        scroller.setMinHeight(body.computeSize(Math.max(1, scroller.getClientArea().width), SWT.DEFAULT).y);
    }

    public Label heading(String text) {
        Label label = note(text);
        label.setFont(fonts.bold());

        ((GridData) label.getLayoutData()).verticalIndent = body.getChildren().length > 1 ? 8 : 0;
        return label;
    }

    public Label note(String text) {
        Label label = new Label(body, SWT.WRAP);
        label.setText(text);
        GridDataFactory.fillDefaults()
                .span(COLUMNS, 1)
                .grab(true, false)
                .hint(60, SWT.DEFAULT)
                .applyTo(label);
        return label;
    }

    /** A place for a complaint, which takes no room while there is none. */
    public Consumer<String> complaint() {
        Label label = note("");
        GridData place = (GridData) label.getLayoutData();
        place.exclude = true;
        return message -> {
            if (!label.isDisposed() && !label.getText().equals(LegacyActionTools.escapeMnemonics(message))) {
                label.setText(LegacyActionTools.escapeMnemonics(message));
                label.setForeground(Palette.of(label).get(Colour.BAD));
                label.setVisible(!message.isEmpty());
                place.exclude = message.isEmpty();
                layOut();
            }
        };
    }

    public <T extends Control> T row(String title, String unit, String help, Function<Composite, T> maker) {
        Label label = new Label(body, SWT.NONE);
        label.setText(title);
        label.setToolTipText(help);
        T field = maker.apply(body);
        field.setToolTipText(help);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(40, SWT.DEFAULT)
                .span(unit.isEmpty() && !(field instanceof Text) ? 2 : 1, 1)
                .applyTo(field);
        if (!unit.isEmpty() || field instanceof Text) {
            new Label(body, SWT.NONE).setText(unit);
        }
        return field;
    }

    public Text text(String title, String unit, String help) {
        return row(title, unit, help, parent -> new Text(parent, SWT.BORDER));
    }

    public Combo choice(String title, String help) {
        Combo combo = row(title, "", help, parent -> new Combo(parent, SWT.READ_ONLY));
        // Scrolling the form must not change a value that passes under the mouse.
        combo.addListener(SWT.MouseVerticalWheel, event -> event.doit = false);
        return combo;
    }

    public void button(String text, Runnable action) {
        Button button = new Button(body, SWT.PUSH);
        button.setText(text);
        button.addListener(SWT.Selection, event -> action.run());
        GridDataFactory.swtDefaults().span(COLUMNS, 1).indent(0, 3).applyTo(button);
    }
}
