package org.longwatch.planner.internal.verify;

import java.util.Arrays;
import java.util.PriorityQueue;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import org.longwatch.lp.IntegerProgram;
import org.longwatch.lp.IntegerSolution;
import org.longwatch.matching.Bipartite;
import org.longwatch.model.Certificate;
import org.longwatch.model.EnergyPrice;
import org.longwatch.topology.internal.Links;
import org.longwatch.topology.internal.Nodes;
import org.longwatch.topology.internal.Topology;

/**
 * Works out the bound that the prices of a certificate give, by shortest paths and one min-cost flow; for cameras, by
 * integer programs in its place.
 */
record CertificateCheck(Topology topology, Violations violations) {

    private static final double TOLERANCE = 1e-6;

    /** Returns the price of each sensor; all 0 for a certificate that is null. */
    double[] prices(Certificate certificate) {
        double[] price = new double[topology.nodes().count()];
        if (certificate == null) {
            return price;
        }
        for (EnergyPrice entry : certificate.getEnergyPrices()) {
            int node = topology.nodes().number(entry.getSensor());
            String stated = "has the price " + Violations.number(entry.getPrice());
            if (!(entry.getPrice() >= 0 && Double.isFinite(entry.getPrice()))) {
                violations.ofSensor(
                        Rule.CERTIFICATE, entry.getSensor(), () -> stated + ", and a price must be 0 or more");
            } else if (node >= 0 && topology.nodes().onBattery(node)) {
                price[node] = entry.getPrice();
            } else if (entry.getPrice() > 0) {
                violations.ofSensor(
                        Rule.CERTIFICATE,
                        entry.getSensor(),
                        () -> stated + ", but is not an enabled sensor with a battery");
            }
        }
        return price;
    }

    void check(double stated, double[] price, Function<IntegerProgram, IntegerSolution> solver)
            throws CheapestWatches.Unsettled {
        Nodes nodes = topology.nodes();
        double worth = 0;
        double idle = 0;
        for (int i = 0; i < nodes.sensorCount(); i++) {
            if (price[i] > 0) {
                worth += price[i] * nodes.energy()[i];
                idle += price[i] * nodes.idle()[i];
            }
        }
        double[] distance = distances(price);
        IntToDoubleFunction costOfPair = pair -> {
            int i = topology.coverage().watcher(pair);
            return topology.rate(pair) * (nodes.sense()[i] * price[i] + distance[i]);
        };
        double second = worth / stated;
        double watches = topology.cameras().isEmpty()
                ? cheapestMatching(costOfPair)
                : new CheapestWatches(topology, price, costOfPair, second > 0 && Double.isFinite(second) ? second : 1)
                        .cost(solver);
        double bound = worth / (watches + idle);
        if (!(Math.abs(stated - bound) <= TOLERANCE * bound && Double.isFinite(bound))) {
            violations.ofPlan(
                    Rule.CERTIFICATE,
                    "its upperBound is " + Violations.number(stated) + " s, but its prices give "
                            + (Double.isFinite(bound) ? Violations.number(bound) + " s" : "no bound"));
        }
    }

    private double[] distances(double[] price) {
        Links links = topology.links();
        double[] distance = new double[price.length];
        Arrays.fill(distance, 0, topology.sensorCount(), Double.POSITIVE_INFINITY);
        PriorityQueue<Reached> open = new PriorityQueue<>();
        for (int base = topology.sensorCount(); base < distance.length; base++) {
            open.add(new Reached(base, 0));
        }
        while (!open.isEmpty()) {
            Reached reached = open.remove();
            int v = reached.node();
            if (reached.distance() > distance[v]) {
                continue;
            }
            for (int link = links.firstInto()[v]; link < links.firstInto()[v + 1]; link++) {
                int u = links.from()[link];
                double length = distance[v] + price[u] * links.send()[link] + price[v] * links.receive(link);
                if (length < distance[u]) {
                    distance[u] = length;
                    open.add(new Reached(u, length));
                }
            }
        }
        return distance;
    }

    private double cheapestMatching(IntToDoubleFunction costOfPair) {
        Bipartite coverage = topology.coverage();
        int targets = coverage.targetCount();
        int sink = targets + coverage.watcherCount();
        MinCostFlow flow = new MinCostFlow(sink, coverage.pairCount() + coverage.watcherCount());
        for (int pair = 0; pair < coverage.pairCount(); pair++) {
            double cost = costOfPair.applyAsDouble(pair);
            if (Double.isFinite(cost)) {
                flow.addArc(coverage.target(pair), targets + coverage.watcher(pair), 1, cost);
            }
        }
        for (int i = 0; i < coverage.watcherCount(); i++) {
            flow.addArc(targets + i, sink, coverage.k(i), 0);
        }
        for (int target = 0; target < targets; target++) {
            for (int unit = 0; unit < coverage.h(target); unit++) {
                if (!flow.sendOneFrom(target)) {
                    return Double.POSITIVE_INFINITY;
                }
            }
        }
        return flow.cost();
    }
}
