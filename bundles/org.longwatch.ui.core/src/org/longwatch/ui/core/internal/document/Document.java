package org.longwatch.ui.core.internal.document;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.provider.AdapterFactoryItemDelegator;
import org.longwatch.analysis.Analyst;
import org.longwatch.model.Finding;
import org.longwatch.model.LongwatchPackage.Literals;
import org.longwatch.model.Network;
import org.longwatch.model.Node;
import org.longwatch.model.Part;
import org.longwatch.model.Plan;
import org.longwatch.model.Presets;
import org.longwatch.model.Replay;
import org.longwatch.model.Wall;
import org.longwatch.model.Zone;
import org.longwatch.model.edit.LongwatchItemProviderAdapterFactory;
import org.longwatch.model.internal.changes.Edit;
import org.longwatch.model.internal.changes.Edits;
import org.longwatch.model.internal.changes.Zones;
import org.longwatch.model.internal.presets.PresetSource;
import org.longwatch.planner.PlanOptions;
import org.longwatch.planner.Planner;
import org.longwatch.ui.core.NetworkDocument;
import org.longwatch.ui.core.ShownPlan;
import org.longwatch.ui.core.internal.scene.Scene;

/** Everything about an open network that is not a widget. */
public final class Document implements NetworkDocument {

    private final Network network;
    private final PresetSource presets;
    private final History history;
    private final LongwatchItemProviderAdapterFactory providers = new LongwatchItemProviderAdapterFactory();
    private final List<NetworkDocument.Listener> listeners = new CopyOnWriteArrayList<>();
    private final Set<Layer> layers =
            EnumSet.complementOf(EnumSet.of(Layer.LINKS, Layer.PRICES, Layer.BEST_SIGNAL, Layer.UNSEEN));
    private final DocumentPlanner planning;
    private final Checker checker;
    private final DocumentDesigner designing;
    private final Appraisal appraisal;
    private final Timeline timeline;
    private List<EObject> selection = List.of();
    private Scene scene;
    private Optional<Network> snapshot = Optional.empty();
    private Optional<Path> file = Optional.empty();

    public Document(
            Network network,
            Supplier<Planner> planner,
            Supplier<Analyst> analyst,
            PresetSource presets,
            UiThread thread) {
        this.network = network;
        this.presets = presets;
        history = new History(network);
        scene = new Scene(network);
        if (network.isSetLinks()) {
            // Nothing else on the map tells who reaches whom in such a network.
            layers.add(Layer.LINKS);
        }
        timeline = new Timeline(thread, () -> fire(Change.TIME));
        planning = new DocumentPlanner(this, planner, thread);
        appraisal = new Appraisal(this, analyst, presets, thread);
        designing = new DocumentDesigner(this, thread);
        checker = new Checker(this, planner, thread);
        history.addCommandStackListener(event -> networkChanged());
        checker.networkChanged();
    }

    @Override
    public Network network() {
        return network;
    }

    @Override
    public Network snapshot() {
        if (snapshot.isEmpty()) {
            Network copy = EcoreUtil.copy(network);
            // EMF makes a list when it is first asked for, which is a change that threads could race to make.
            Literals.NETWORK.getEAllContainments().forEach(copy::eGet);
            snapshot = Optional.of(copy);
        }
        return snapshot.get();
    }

    @Override
    public Optional<Path> file() {
        return file;
    }

    /** Notes that the network is now as it is in a file. */
    public void savedAs(Path saved) {
        file = Optional.of(saved);
        history.saveIsDone();
    }

    public Appraisal appraisal() {
        return appraisal;
    }

    @Override
    public List<Finding> trust() {
        return appraisal.findings();
    }

    public History history() {
        return history;
    }

    @Override
    public void execute(Edit edit) {
        history.apply(edit);
    }

    /** Adds new objects, and selects them. */
    public void add(String label, List<? extends EObject> objects) {
        execute(Edits.add(label, objects));
        select(objects.stream()
                .filter(object -> object instanceof Node && !scene.readings().include(object)
                        || object instanceof Wall
                        || object instanceof Part)
                .toList());
    }

    /** Empty if they cannot be read, which the words of trust then report. */
    public Optional<Presets> presets() {
        try {
            return Optional.of(presets.presets());
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    public Scene scene() {
        return scene;
    }

    /** Such as {@code Sensor s1}. */
    public String describe(EObject object) {
        if (object instanceof Zone zone) {
            return (Zones.isRoom(zone) ? "Room " : zone.isArea() ? "Area " : "Line ") + zone.getId();
        }
        return new AdapterFactoryItemDelegator(providers).getText(object);
    }

    public DocumentPlanner planning() {
        return planning;
    }

    public DocumentDesigner designing() {
        return designing;
    }

    public Timeline timeline() {
        return timeline;
    }

    public Checks checks() {
        return checker.latest();
    }

    @Override
    public Optional<ShownPlan> plan() {
        return planning.playback().map(Playback::shown);
    }

    @Override
    public boolean stale() {
        return planning.stale();
    }

    @Override
    public Object revision() {
        return history.revision();
    }

    @Override
    public void showPlan(Plan plan, Replay replay) {
        planning.show(new ShownPlan(snapshot(), plan, replay));
    }

    @Override
    public void startPlanning() {
        planning.start();
    }

    @Override
    public void whenPlanned(Runnable next) {
        planning.whenPlanned(next);
    }

    @Override
    public PlanOptions options() {
        return planning.options();
    }

    @Override
    public double time() {
        return timeline.time();
    }

    @Override
    public List<EObject> selection() {
        return selection;
    }

    public void select(Collection<? extends EObject> objects) {
        List<EObject> chosen = List.copyOf(new LinkedHashSet<>(objects));
        if (!chosen.equals(selection)) {
            selection = chosen;
            fire(Change.SELECTION);
        }
    }

    /** Selects, and brings the selection into view. */
    public void reveal(Collection<? extends EObject> objects) {
        select(objects);
        fire(Change.REVEAL);
    }

    @Override
    public void select(Collection<String> sensorIds, Collection<String> targetIds) {
        reveal(scene.numbers(sensorIds, targetIds).mapToObj(scene::node).toList());
    }

    public boolean shows(Layer layer) {
        return layers.contains(layer);
    }

    public void show(Layer layer, boolean shown) {
        if (shown ? layers.add(layer) : layers.remove(layer)) {
            fire(Change.LAYERS);
        }
    }

    @Override
    public boolean showsPrices() {
        return shows(Layer.PRICES);
    }

    @Override
    public void showPrices(boolean shown) {
        show(Layer.PRICES, shown);
    }

    @Override
    public void addListener(NetworkDocument.Listener listener) {
        listeners.add(listener);
    }

    @Override
    public void removeListener(NetworkDocument.Listener listener) {
        listeners.remove(listener);
    }

    /** Stops all work in the background. */
    public void close() {
        listeners.clear();
        timeline.pause();
        planning.setAutomatic(false);
        planning.close();
        checker.close();
        designing.cancel();
    }

    void fire(Change change) {
        listeners.forEach(listener -> listener.changed(change));
    }

    private void networkChanged() {
        scene = new Scene(network);
        snapshot = Optional.empty();
        List<EObject> before = selection;
        selection = before.stream()
                .filter(object -> EcoreUtil.getRootContainer(object) == network)
                .toList();
        planning.networkChanged();
        checker.networkChanged();
        fire(Change.NETWORK);
        if (selection.size() != before.size()) {
            fire(Change.SELECTION);
        }
    }
}
