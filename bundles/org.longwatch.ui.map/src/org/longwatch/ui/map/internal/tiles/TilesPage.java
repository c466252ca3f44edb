package org.longwatch.ui.map.internal.tiles;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.preference.DirectoryFieldEditor;
import org.eclipse.jface.preference.FieldEditorPreferencePage;
import org.eclipse.jface.preference.RadioGroupFieldEditor;
import org.eclipse.jface.preference.StringFieldEditor;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;
import org.eclipse.ui.dialogs.PreferencesUtil;
import org.eclipse.ui.preferences.ScopedPreferenceStore;

/** The preferences that say where map tiles come from. At first they come from nowhere. */
public final class TilesPage extends FieldEditorPreferencePage implements IWorkbenchPreferencePage {
    private static final String ID = "org.longwatch.ui.tiles";
    private static final String NODE = "org.longwatch.ui";
    private static final String KIND = "tiles.kind";
    private static final String FOLDER = "tiles.folder";
    private static final String SERVER = "tiles.server";
    private static final String CREDIT = "tiles.credit";

    private RadioGroupFieldEditor kind;
    private StringFieldEditor folder;
    private StringFieldEditor server;
    private StringFieldEditor credit;

    public TilesPage() {
        super(GRID);
        setPreferenceStore(new ScopedPreferenceStore(InstanceScope.INSTANCE, NODE));
        setDescription("A site with an origin can lie on a map. A server learns which places you look at.");
    }

    public static void open(Shell shell) {
        PreferencesUtil.createPreferenceDialogOn(shell, ID, new String[] {ID}, null)
                .open();
    }

    /** What the user has switched on. */
    public static Optional<TileSource> source() {
        IEclipsePreferences chosen = InstanceScope.INSTANCE.getNode(NODE);
        try {
            return source(chosen.get(KIND, ""), chosen.get(FOLDER, ""), chosen.get(SERVER, ""), chosen.get(CREDIT, ""));
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    @Override
    public void init(IWorkbench workbench) {}

    @Override
    protected void createFieldEditors() {
        Composite page = getFieldEditorParent();
        kind = new RadioGroupFieldEditor(
                KIND,
                "Tiles come from",
                3,
                new String[][] {{"&Nowhere", ""}, {"A &folder", FOLDER}, {"A &server", SERVER}},
                page);
        folder = new DirectoryFieldEditor(FOLDER, "Folder:", page);
        server = new StringFieldEditor(SERVER, "Server:", 44, page);
        credit = new StringFieldEditor(CREDIT, "Credit:", 44, page);
        folder.getTextControl(page).setMessage("holds zoom/x/y.png");
        server.getTextControl(page).setMessage("https://tiles.example.org/{z}/{x}/{y}.png");
        credit.getTextControl(page).setMessage("the line that the map's makers ask for");
        List.of(kind, folder, server, credit).forEach(this::addField);
    }

    @Override
    public boolean performOk() {
        try {
            source(kind.getSelectionValue(), folder.getStringValue(), server.getStringValue(), credit.getStringValue());
        } catch (IllegalArgumentException e) {
            setErrorMessage(e.getMessage());
            return false;
        }
        setErrorMessage(null);
        return super.performOk();
    }

    private static Optional<TileSource> source(String kind, String folder, String server, String credit) {
        if (!FOLDER.equals(kind) && !SERVER.equals(kind)) {
            return Optional.empty();
        }
        if (credit.isBlank() || FOLDER.equals(kind) && folder.isBlank()) {
            throw new IllegalArgumentException(
                    credit.isBlank() ? "Say whom to credit for the map." : "Choose the folder.");
        }
        return Optional.of(
                FOLDER.equals(kind)
                        ? new TileSource.Folder(Path.of(folder), credit)
                        : new TileSource.Server(
                                server.strip(),
                                credit,
                                Platform.getStateLocation(Platform.getBundle(NODE))
                                        .append("tiles")
                                        .toPath()));
    }
}
