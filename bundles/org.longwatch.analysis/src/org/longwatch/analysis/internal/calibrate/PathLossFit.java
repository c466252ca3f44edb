package org.longwatch.analysis.internal.calibrate;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.longwatch.analysis.Calibration;
import org.longwatch.model.Finding;
import org.longwatch.model.Link;
import org.longwatch.model.Network;
import org.longwatch.model.Node;
import org.longwatch.model.internal.radio.PathLoss;
import org.longwatch.model.internal.settings.Setting;
import org.longwatch.planner.RefusedException;
import org.longwatch.text.Numbers;
import org.longwatch.text.Words;
import org.longwatch.topology.internal.Nodes;
import org.longwatch.topology.internal.Propagation;

/** Fits a straight line to the measured loss against the logarithm of the distance, by ordinary least squares. */
public final class PathLossFit {
    private static final int FEWEST_PAIRS = 4;
    /** The longest link over the shortest. */
    private static final double LEAST_SPAN = 2;

    private static final double FREE_SPACE = 2;
    /** Planners of outdoor radio call a fit good below this. */
    private static final double GOOD_RESIDUAL = 8;

    private static final int DIGITS = 6;

    private PathLossFit() {}

    public static Calibration of(Network network) {
        if (network.getRadio() == null) {
            throw new RefusedException("Only a network with devices has a path loss to fit. Import it with a device.");
        }
        Nodes nodes = Nodes.of(network);
        Propagation air = new Propagation(network, nodes);
        List<Calibration.Sample> samples = new ArrayList<>();
        Set<List<Integer>> pairs = new HashSet<>();
        List<Link> measured =
                network.getLinks().stream().filter(Link::isSetRssi).toList();
        for (Link link : measured) {
            int from = nodes.number(link.getFrom());
            int to = nodes.number(link.getTo());
            if (from >= 0
                    && to >= 0
                    && isPlaced(nodes.node(network, from))
                    && isPlaced(nodes.node(network, to))
                    && !air.isBlocked(from, to)) {
                samples.add(new Calibration.Sample(
                        air.metres(from, to), air.loss(from, to, link) - air.wallLoss(from, to)));
                pairs.add(List.of(Math.min(from, to), Math.max(from, to)));
            }
        }
        String leftOut = samples.size() == measured.size()
                ? ""
                : " It leaves out " + Words.count(measured.size() - samples.size(), "link")
                        + " with an end that is disabled or has no position, or through a wall that blocks radio.";
        if (pairs.size() < FEWEST_PAIRS) {
            throw new RefusedException("There are too few distances: a fit needs an rssi between at least "
                    + FEWEST_PAIRS + " pairs of nodes, and has " + pairs.size() + "." + leftOut);
        }
        return fit(List.copyOf(samples), leftOut);
    }

    private static boolean isPlaced(Node node) {
        return node.isSetX() && node.isSetY();
    }

    private static Calibration fit(List<Calibration.Sample> samples, String leftOut) {
        ToDoubleFunction<Calibration.Sample> x = sample -> 10 * PathLoss.decades(sample.metres());
        DoubleSummaryStatistics metres =
                samples.stream().mapToDouble(Calibration.Sample::metres).summaryStatistics();
        String span = roughly(Setting.X, metres.getMin()) + " to " + roughly(Setting.X, metres.getMax());
        if (metres.getMax() < LEAST_SPAN * Math.max(1, metres.getMin())) {
            throw new RefusedException("The distances are too alike, from " + span
                    + ": the longest must be at least twice the shortest, and 2 m.");
        }
        double meanX = mean(samples, x);
        double meanLoss = mean(samples, Calibration.Sample::loss);
        double exponent = mean(samples, sample -> (x.applyAsDouble(sample) - meanX) * (sample.loss() - meanLoss))
                / mean(samples, sample -> Math.pow(x.applyAsDouble(sample) - meanX, 2));
        PathLoss line =
                new PathLoss(Numbers.round(meanLoss - exponent * meanX, DIGITS), Numbers.round(exponent, DIGITS));
        double residual = Math.sqrt(mean(samples, sample -> Math.pow(sample.loss() - line.over(sample.metres()), 2))
                * samples.size()
                / (samples.size() - 2));
        String figures = roughly(Setting.LOSS_AT_1M, line.at1m()) + " at 1 m and an exponent of "
                + roughly(Setting.LOSS_EXPONENT, line.exponent());
        if (Setting.LOSS_AT_1M.wanted(line.at1m()).isPresent()
                || Setting.LOSS_EXPONENT.wanted(line.exponent()).isPresent()) {
            throw new RefusedException("The signals fit " + figures
                    + ", which no site has. Check the positions, the walls and the power "
                    + "that the signals were sent at.");
        }
        List<Finding> findings = new ArrayList<>(List.of(Finding.of(
                "The fit to " + Words.count(samples.size(), "link") + " of " + span + " is a loss of " + figures
                        + ", with a residual of " + Numbers.plain(Math.rint(10 * residual) / 10) + " dB." + leftOut)));
        doubts(line, residual).forEach(text -> findings.add(Finding.of(text).as(Finding.Kind.WARNING)));
        return new Calibration(line.at1m(), line.exponent(), residual, samples, List.copyOf(findings));
    }

    private static List<String> doubts(PathLoss line, double residual) {
        List<String> doubts = new ArrayList<>(
                List.of("A survey holds only links that work, so the fit is too hopeful about long ones."));
        if (line.exponent() < FREE_SPACE) {
            doubts.add("An exponent below 2 is less than that of free space. Do not trust it "
                    + "past the distances that were measured.");
        }
        if (residual > GOOD_RESIDUAL) {
            doubts.add("A residual above " + Setting.LOSS.describe(GOOD_RESIDUAL)
                    + " makes a poor fit. Walls may be missing from the map.");
        }
        return doubts;
    }

    private static String roughly(Setting setting, double value) {
        return setting.describe(Numbers.round(value, 3));
    }

    private static double mean(List<Calibration.Sample> samples, ToDoubleFunction<Calibration.Sample> figure) {
        return samples.stream().mapToDouble(figure).average().orElseThrow();
    }
}
