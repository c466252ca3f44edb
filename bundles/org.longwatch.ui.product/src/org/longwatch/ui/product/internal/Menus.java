package org.longwatch.ui.product.internal;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.action.GroupMarker;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionManager;
import org.eclipse.jface.action.ICoolBarManager;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.action.ToolBarContributionItem;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.actions.ContributionItemFactory;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.contexts.IContextService;
import org.longwatch.ui.Documents;
import org.longwatch.ui.core.NetworkDocument;
import org.longwatch.ui.internal.actions.Choosers;
import org.longwatch.ui.internal.widgets.Icons;
import org.longwatch.ui.internal.widgets.RunnableAction;
import org.longwatch.ui.internal.wizard.NewNetworkWizard;

/** The menus and the toolbar of the product. Map and Plan come from plugin.xml, so that an IDE has them too. */
final class Menus extends ActionBarAdvisor {

    private final Map<ActionFactory, IAction> standard = new HashMap<>();
    private IWorkbenchWindow window;
    private IAction create;
    private IAction open;
    private IAction manual;

    Menus(IActionBarConfigurer configurer) {
        super(configurer);
    }

    @Override
    protected void makeActions(IWorkbenchWindow owner) {
        window = owner;
        create = command("org.longwatch.ui.new", new RunnableAction("&New Network…", this::create).icon("new"));
        open = command("org.longwatch.ui.open", new RunnableAction("&Open…", this::open).icon("open"));
        manual =
                command("org.longwatch.ui.manual", new RunnableAction("&Manual", () -> Manual.open(window.getShell())));
        for (ActionFactory kind : List.of(
                ActionFactory.CLOSE,
                ActionFactory.SAVE,
                ActionFactory.SAVE_AS,
                ActionFactory.QUIT,
                ActionFactory.UNDO,
                ActionFactory.REDO,
                ActionFactory.CUT,
                ActionFactory.COPY,
                ActionFactory.PASTE,
                ActionFactory.DELETE,
                ActionFactory.SELECT_ALL,
                ActionFactory.FIND,
                ActionFactory.RESET_PERSPECTIVE)) {
            standard.put(kind, kind.create(window));
            register(standard.get(kind));
        }
        // The platform's disabled icons are brighter than its enabled ones in the dark theme.
        for (ActionFactory kind : List.of(ActionFactory.SAVE, ActionFactory.UNDO, ActionFactory.REDO)) {
            ImageDescriptor icon = Icons.descriptor(kind.getId());
            standard.get(kind).setImageDescriptor(icon);
            standard.get(kind).setDisabledImageDescriptor(ImageDescriptor.createWithFlags(icon, SWT.IMAGE_DISABLE));
        }
        standard.get(ActionFactory.FIND).setText("&Find…");
        standard.get(ActionFactory.RESET_PERSPECTIVE).setText("&Reset Layout…");
    }

    @Override
    protected void fillMenuBar(IMenuManager bar) {
        MenuManager file = new MenuManager("&File", IWorkbenchActionConstants.M_FILE);
        file.add(create);
        file.add(open);
        MenuManager recent = new MenuManager("Open Recen&t");
        recent.add(new RecentMenu(window));
        file.add(recent);
        group(file, "close.ext", ActionFactory.CLOSE);
        group(file, "save.ext", ActionFactory.SAVE, ActionFactory.SAVE_AS);
        group(file, IWorkbenchActionConstants.IMPORT_EXT);
        group(file, IWorkbenchActionConstants.FILE_END, ActionFactory.QUIT);
        bar.add(file);
        MenuManager edit = new MenuManager("&Edit", IWorkbenchActionConstants.M_EDIT);
        group(edit, "undo.ext", ActionFactory.UNDO, ActionFactory.REDO);
        group(edit, "cut.ext", ActionFactory.CUT, ActionFactory.COPY, ActionFactory.PASTE);
        group(edit, "delete.ext", ActionFactory.DELETE, ActionFactory.SELECT_ALL);
        group(edit, IWorkbenchActionConstants.FIND_EXT, ActionFactory.FIND);
        bar.add(edit);
        bar.add(new GroupMarker(IWorkbenchActionConstants.MB_ADDITIONS));
        MenuManager views = new MenuManager("&Show View");
        views.add(ContributionItemFactory.VIEWS_SHORTLIST.create(window));
        MenuManager windowMenu = new MenuManager("&Window", IWorkbenchActionConstants.M_WINDOW);
        windowMenu.add(views);
        windowMenu.add(standard.get(ActionFactory.RESET_PERSPECTIVE));
        windowMenu.add(new Separator());
        Themes.toggle(window).ifPresent(windowMenu::add);
        bar.add(windowMenu);
        MenuManager help = new MenuManager("&Help", IWorkbenchActionConstants.M_HELP);
        help.add(manual);
        help.add(new RunnableAction("&Getting Started", () -> Help.gettingStarted(window.getShell())));
        help.add(new RunnableAction("&About Longwatch", () -> Help.about(window.getShell())));
        bar.add(help);
    }

    @Override
    protected void fillCoolBar(ICoolBarManager bar) {
        ToolBarManager tools = new ToolBarManager(SWT.FLAT);
        tools.add(create);
        tools.add(open);
        tools.add(standard.get(ActionFactory.SAVE));
        group(tools, "undo.ext", ActionFactory.UNDO, ActionFactory.REDO);
        bar.add(new ToolBarContributionItem(tools, IWorkbenchActionConstants.TOOLBAR_FILE));
        bar.add(new GroupMarker(IWorkbenchActionConstants.MB_ADDITIONS));
        window.getService(IContextService.class).activateContext("org.longwatch.ui.product");
    }

    private void group(IContributionManager manager, String name, ActionFactory... kinds) {
        manager.add(new Separator(name));
        Arrays.stream(kinds).map(standard::get).forEach(manager::add);
    }

    private IAction command(String id, IAction action) {
        action.setId(id);
        action.setActionDefinitionId(id);
        register(action);
        return action;
    }

    private void create() {
        NewNetworkWizard wizard = new NewNetworkWizard();
        wizard.init(window.getWorkbench(), StructuredSelection.EMPTY);
        new WizardDialog(window.getShell(), wizard).open();
    }

    private void open() {
        IWorkbenchPage page = window.getActivePage();
        Optional<Path> folder =
                Documents.active(page).flatMap(NetworkDocument::file).map(Path::getParent);
        Choosers.open(window.getShell(), "Open Network", Choosers.NETWORKS, folder)
                .ifPresent(file -> Documents.open(page, file));
    }
}
