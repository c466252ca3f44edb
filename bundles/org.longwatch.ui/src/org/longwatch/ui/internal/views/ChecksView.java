package org.longwatch.ui.internal.views;

import java.util.List;
import java.util.function.Function;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.longwatch.model.Finding;
import org.longwatch.text.Numbers;
import org.longwatch.ui.Documents;
import org.longwatch.ui.core.NetworkDocument.Change;
import org.longwatch.ui.core.internal.document.CheckGroup;
import org.longwatch.ui.core.internal.document.Checks;
import org.longwatch.ui.core.internal.document.Document;
import org.longwatch.ui.core.internal.document.WordFilter;
import org.longwatch.ui.internal.widgets.Icons;
import org.longwatch.ui.internal.widgets.WorkbenchServices;

/** What live validation found, a row for each cause, and what would mend it. Choosing a row selects its nodes. */
public final class ChecksView extends NetworkView {

    private static final int MOST_ROWS = 200;

    private final FilterField filter = new FilterField(() -> current().ifPresent(this::list));
    private SashForm halves;
    private Tree tree;
    private MendPane mends;
    private Function<String, Image> icons;
    private List<CheckGroup> groups = List.of();

    @Override
    protected void createContents(Composite parent) {
        halves = new SashForm(parent, SWT.HORIZONTAL);
        tree = new Tree(halves, SWT.FULL_SELECTION);
        icons = Icons.of(tree);
        tree.addListener(SWT.Selection, event -> {
            if (event.item != null && event.item.getData() instanceof Finding finding) {
                select(finding);
            }
        });
        tree.addListener(SWT.MouseHover, event -> {
            TreeItem item = tree.getItem(new org.eclipse.swt.graphics.Point(event.x, event.y));
            tree.setToolTipText(item == null ? null : LegacyActionTools.escapeMnemonics(item.getText()));
        });
        mends = new MendPane(
                halves,
                new WorkbenchServices(getSite().getWorkbenchWindow()),
                this::select,
                offer -> apply(offer.change()));
        filter.addTo(getViewSite().getActionBars());
        offerCopyAsText(() -> groups.stream()
                .flatMap(group -> group.remarks().stream())
                .map(remark -> List.of(
                        remark.error() ? "Error" : "Warning", remark.finding().text())));
    }

    @Override
    void load(Document shown) {
        Checks checks = shown.checks();
        list(shown);
        boolean mendable = checks.errors() > 0
                && checks.connectivity().isPresent()
                && !shown.network().getSensors().isEmpty()
                && !shown.network().getTargets().isEmpty();
        boolean designable = shown.designing().isCalledFor();
        halves.setMaximizedControl(mendable || designable ? null : tree);
        if (designable) {
            mends.offerDesign(() -> Documents.showView(getSite().getPage(), DesignView.ID));
        } else if (mendable) {
            mends.show(shown);
        } else {
            mends.forget();
        }
        setPartName(
                checks.groups().isEmpty()
                        ? "Checks"
                        : "Checks (" + checks.groups().size() + ")");
        if (!checks.groups().isEmpty()) {
            showContents();
        } else if (checks.connectivity().isPresent()) {
            showHint("All is well: every target has enough watchers, and every sensor can reach a base station."
                    + (shown.network().isSetCoverage() || shown.scene().onlyReadings()
                            ? ""
                            : "\nOnly the targets count. Layers > What Nobody Sees shows the ground between them."));
        } else {
            showHint("Checking…");
        }
    }

    @Override
    void follow(Document shown, Change change) {
        if (change == Change.CHECKS) {
            load(shown);
        } else if (change == Change.NETWORK) {
            mends.forget();
        }
    }

    @Override
    protected void clear() {
        mends.forget();
        setPartName("Checks");
    }

    private void list(Document shown) {
        WordFilter search = filter.search();
        List<CheckGroup> found = search.words().isEmpty()
                ? shown.checks().groups()
                : CheckGroup.of(shown.checks().remarks().stream()
                        .filter(remark -> search.matches(remark.finding().text()))
                        .toList());
        if (!found.equals(groups)) {
            groups = found;
            tree.removeAll();
            found.stream().limit(MOST_ROWS).forEach(this::addRows);
        }
    }

    private void addRows(CheckGroup group) {
        TreeItem row = fill(new TreeItem(tree, SWT.NONE), group.summary());
        row.setImage(icons.apply(group.error() ? "error" : "warning"));
        int size = group.remarks().size();
        if (size > 1) {
            group.remarks().stream()
                    .limit(MOST_ROWS)
                    .forEach(remark -> fill(new TreeItem(row, SWT.NONE), remark.finding()));
        }
        if (size > MOST_ROWS) {
            new TreeItem(row, SWT.NONE)
                    .setText("And " + Numbers.count(size - MOST_ROWS) + " more, which the filter finds.");
        }
    }

    private static TreeItem fill(TreeItem item, Finding finding) {
        item.setText(finding.text());
        item.setData(finding);
        return item;
    }

    private void select(Finding finding) {
        current().ifPresent(shown -> shown.select(finding.sensors(), finding.targets()));
    }
}
