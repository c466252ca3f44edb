package org.longwatch.io.importing.internal.assembly;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.longwatch.io.FileException;
import org.longwatch.io.ImportOptions;
import org.longwatch.io.Importer.Imported;
import org.longwatch.io.ModelFiles;
import org.longwatch.io.Problem;
import org.longwatch.io.Source;
import org.longwatch.io.Source.Content;
import org.longwatch.io.format.Problems;
import org.longwatch.io.format.Table;
import org.longwatch.io.importing.internal.columns.Layout;
import org.longwatch.io.importing.internal.columns.Schema;
import org.longwatch.model.Coverage;
import org.longwatch.model.Effective;
import org.longwatch.model.EnergyModel;
import org.longwatch.model.Finding;
import org.longwatch.model.Link;
import org.longwatch.model.LongwatchFactory;
import org.longwatch.model.LongwatchPackage.Literals;
import org.longwatch.model.Network;
import org.longwatch.model.NetworkRules;
import org.longwatch.model.Node;
import org.longwatch.model.Part;
import org.longwatch.model.Remedy;
import org.longwatch.model.internal.changes.Parts;
import org.longwatch.model.internal.radio.Routers;
import org.longwatch.model.internal.settings.Setting;

/** Puts tables and options together into one network: its nodes, then its figures, then the links between them. */
public final class Assembly {
    private final List<Layout> layouts;
    private final ImportOptions options;
    private final GivenFigures figures;
    private final Problems problems;
    private final Network network = LongwatchFactory.eINSTANCE.createNetwork();
    private final Outfitter outfitter;
    private final Heights heights = new Heights();
    private final List<TableReader> readers = new ArrayList<>();
    private final List<Finding> notes = new ArrayList<>();

    Assembly(List<Layout> layouts, ImportOptions options, GivenFigures figures, ModelFiles files) {
        this(
                layouts,
                options,
                figures,
                Optional.of(files),
                new Problems(layouts.get(0).name()));
    }

    private Assembly(
            List<Layout> layouts,
            ImportOptions options,
            GivenFigures figures,
            Optional<ModelFiles> files,
            Problems problems) {
        this.layouts = layouts;
        this.options = options;
        this.figures = figures;
        this.problems = problems;
        outfitter = new Outfitter(network, files);
    }

    /** The network in a table that stands alone, unchecked and with no figure assumed. */
    public static Network draftOf(Source source, Table table, Problems problems) throws FileException {
        Layout layout = new Layout(source, table, Schema.NODES);
        layout.doubts().forEach(doubt -> problems.add("doubt", layout.line(), doubt));
        problems.throwIfAny();
        Assembly assembly = new Assembly(
                List.of(layout), ImportOptions.NONE, new GivenFigures(ImportOptions.NONE), Optional.empty(), problems);
        assembly.readNodes();
        assembly.heights.settle(assembly.network, Optional.empty(), assembly.notes);
        assembly.readers.get(0).report().stream()
                .filter(finding -> finding.kind() == Finding.Kind.WARNING)
                .forEach(problems::warn);
        return assembly.network;
    }

    Imported build() throws FileException {
        if (options.leastSignal().isPresent() && linkTables().isEmpty()) {
            throw new IllegalArgumentException("a least signal needs a table of links");
        }
        readNodes();
        Set<Content> given = named();
        for (Content content : Content.values()) {
            if (readers.stream().anyMatch(reader -> reader.gave(content))) {
                given.add(content);
            }
        }
        List<Finding> ofParts = new ArrayList<>();
        for (Layout layout : tables(Content.PARTS)) {
            ofParts.addAll(new PriceList(network, outfitter, figures.voltage(), problems).read(layout));
        }
        Set<String> namedByLinks =
                given.contains(Content.SENSORS) || given.contains(Content.PLACES) ? Set.of() : sensorsOfLinks();
        if (!namedByLinks.isEmpty()) {
            given.add(Content.SENSORS);
        }
        if (options.rooms()) {
            given.add(Content.TARGETS);
        }
        options.like().ifPresent(like -> new LikeNetwork(like, network, options).supplyAllBut(given, notes));
        Additions additions = new Additions(network, notes);
        if (!namedByLinks.isEmpty()) {
            additions.addSensors(namedByLinks);
        }
        readers.forEach(TableReader::keepColumns);
        if (problems.count() == 0) {
            readers.forEach(TableReader::spread);
            if (options.rooms()) {
                additions.addRooms();
            }
        }
        matchCoverage();
        matchParts();
        if (!options.sensorsAsBases().isEmpty()) {
            // The sensor that is named may be in a row that could not be read.
            problems.throwIfAny();
        }
        options.addedBases().forEach(additions::addBase);
        heights.settle(network, options.like(), notes);
        options.sensorsAsBases().forEach(additions::makeBase);
        if (options.ownReadings()) {
            additions.addOwnReadings(readers);
        }
        List<Finding> ofLinks = new ArrayList<>();
        for (Layout layout : linkTables()) {
            ofLinks.addAll(new LinkReader(layout, network, options.leastSignal(), problems).read());
        }
        if (!namedByLinks.isEmpty()) {
            leaveDistanceUnpriced();
        }
        Gaps gaps = new Gaps(network);
        check(gaps);
        List<Finding> report = new ArrayList<>();
        readers.forEach(reader -> report.addAll(reader.report()));
        report.addAll(ofParts);
        report.addAll(ofLinks);
        report.addAll(notes);
        report.addAll(figures.questions());
        report.addAll(gaps.describe());
        return new Imported(network, List.copyOf(report));
    }

    private Set<Content> named() {
        Set<Content> named = EnumSet.noneOf(Content.class);
        layouts.forEach(layout -> named.add(layout.source().content()));
        return named;
    }

    private List<Layout> linkTables() {
        return tables(Content.LINKS);
    }

    private List<Layout> tables(Content content) {
        return layouts.stream()
                .filter(layout -> layout.source().content() == content)
                .toList();
    }

    private void readNodes() throws FileException {
        options.origin()
                .or(() -> options.like().map(Network::getOrigin))
                .ifPresent(origin -> network.setOrigin(EcoreUtil.copy(origin)));
        GeographicPlaces site = new GeographicPlaces(problems);
        Set<List<?>> read = new HashSet<>();
        Set<List<?>> walled = new HashSet<>();
        // Lines that are watched are no walls, whichever list reads their file first.
        layouts.stream()
                .filter(layout -> layout.source().targetsEvery().isPresent())
                .forEach(layout -> walled.add(lines(layout)));
        for (Layout layout : layouts) {
            if (layout.source().content() != Content.LINKS && layout.source().content() != Content.PARTS) {
                List<?> table = identity(layout);
                TableReader reader = new TableReader(layout, network, site, figures.voltage(), problems);
                reader.read(named(), read.add(table), !layout.table().walls().isEmpty() && walled.add(lines(layout)));
                readers.add(reader);
            }
        }
        for (TableReader reader : readers) {
            boolean gaveAny = readers.stream()
                    .anyMatch(other ->
                            other.layout().name().equals(reader.layout().name())
                                    && Stream.of(Content.values()).anyMatch(other::gave));
            if (!gaveAny && problems.count() == 0) {
                problems.add(
                        "nothing",
                        new Problem(
                                reader.layout().name(),
                                0,
                                "every row is of a kind that another file gives, so this one gives nothing"));
            }
        }
        site.project(network, notes);
        figures.applyTo(network, simulatedRange());
        for (TableReader reader : readers) {
            reader.equip(outfitter);
            heights.add(reader.layout(), reader.nodes());
        }
        Routers.appoint(network);
    }

    private static List<?> identity(Layout layout) {
        return List.of(
                layout.source().file().toAbsolutePath().normalize(),
                layout.table().sheet());
    }

    /** Other layers of one drawing are other lines. */
    private static List<?> lines(Layout layout) {
        return List.of(
                identity(layout),
                layout.table().walls().stream().map(Table.Outline::line).findFirst());
    }

    private OptionalDouble simulatedRange() {
        return layouts.stream()
                .filter(layout -> layout.source().content() == Content.SENSORS)
                .flatMapToDouble(layout -> layout.table().radioRange().stream())
                .findFirst();
    }

    /** The ids in the links; none if most are nodes of the network that it is like, which then has the sensors. */
    private Set<String> sensorsOfLinks() {
        Set<String> ends = new LinkedHashSet<>();
        linkTables().forEach(layout -> ends.addAll(LinkReader.ends(layout)));
        long known = options.like()
                .map(Ids::ofRadios)
                .map(ids -> ends.stream().filter(id -> ids.find(id).isPresent()).count())
                .orElse(0L);
        return 2 * known > ends.size() ? Set.of() : ends;
    }

    private void matchCoverage() {
        if (network.getCoverage().isEmpty()) {
            return;
        }
        Ids sensors = new Ids(Stream.concat(network.getSensors().stream(), Parts.places(network).stream()));
        Ids targets = new Ids(network.getTargets().stream());
        for (Coverage pair : network.getCoverage()) {
            sensors.find(pair.getSensor()).ifPresent(pair::setSensor);
            targets.find(pair.getTarget()).ifPresent(pair::setTarget);
        }
        Stream.of(sensors, targets)
                .flatMap(ids -> ids.notes().stream())
                .forEach(note -> notes.add(note.worded("The coverage " + note.text())));
    }

    private void matchParts() {
        if (network.getDesign() != null) {
            Ids parts = new Ids(
                    network.getDesign().getParts().stream().map(Part::getId).toList());
            Parts.places(network)
                    .forEach(place -> place.getParts()
                            .forEach(name -> parts.find(name.getId()).ifPresent(name::setId)));
            parts.notes().forEach(note -> notes.add(note.worded("The places " + note.text())));
        }
    }

    /** Links alone give no distance for a preset's amplifier to price. */
    private void leaveDistanceUnpriced() {
        EnergyModel model = Effective.energyModel(network);
        if (options.preset().isPresent()
                && !figures.has(Setting.AMPLIFIER)
                && model.getAmplifier() > 0
                && model.isAdjustableRange()
                && !network.getLinks().stream().allMatch(Link::isSetCost)) {
            model.setAmplifier(0);
            notes.add(Finding.of("the nodes have no positions, so the amplifier is 0, and a long link costs no more"
                            + " than a short one")
                    .as(Finding.Kind.WARNING)
                    .with(Remedy.Action.CHOOSE_DEVICE));
        }
    }

    private void check(Gaps gaps) throws FileException {
        List<Diagnostic> breaches = NetworkRules.check(network).getChildren();
        Set<Node> needPositions = unplaced(breaches);
        boolean hasChanged = false;
        for (TableReader reader : readers) {
            hasChanged |= reader.setAside(needPositions);
        }
        if (hasChanged) {
            breaches = NetworkRules.check(network).getChildren();
        }
        breaches = breaches.stream()
                .filter(breach -> !gaps.takes((EObject) breach.getData().get(0), (EStructuralFeature)
                        breach.getData().get(1)))
                .toList();
        Set<Node> unplaced = unplaced(breaches);
        // One message about the columns says more than one about each row.
        for (TableReader reader : readers) {
            Layout layout = reader.layout();
            if (!layout.hasPositions() && reader.nodes().stream().anyMatch(unplaced::contains)) {
                throw new FileException(List.of(
                        new Problem(layout.name(), layout.line(), layout.lacks("x and y, or latitude and longitude")),
                        withoutPositions(layout)));
            }
        }
        if (!unplaced.isEmpty() && layouts.stream().noneMatch(Layout::hasPositions)) {
            throw new FileException(List.of(withoutPositions(layouts.get(0))));
        }
        problems.addBrokenRules(breaches);
        problems.throwIfAny();
    }

    private static Set<Node> unplaced(List<Diagnostic> breaches) {
        return breaches.stream()
                .filter(breach -> breach.getData().get(1) == Literals.NODE__X)
                .map(breach -> (Node) breach.getData().get(0))
                .filter(node -> !node.isSetX())
                .collect(Collectors.toSet());
    }

    private static Problem withoutPositions(Layout layout) {
        return new Problem(
                layout.name(),
                0,
                Finding.refusal(
                        "to do without positions, list the links, and price them without distance: by a cost for"
                                + " each, with"
                                + " no amplifier, at fixed power, or with a device and their delivery or rssi."
                                + " List the coverage"
                                + " too, unless each sensor reports its own readings",
                        Remedy.Action.DO_WITHOUT_POSITIONS));
    }
}
