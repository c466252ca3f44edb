package org.longwatch.design.internal.site;

import java.util.Deque;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.BiConsumer;
import java.util.function.DoubleSupplier;

/** What the two searches of one brief know: the designs that they have found, and a bound on the cost of any. */
public final class Board {
    private final Site site;
    private final Terms terms;
    private final double pastBudget;
    private final Deque<int[]> found = new ConcurrentLinkedDeque<>();
    private volatile double cost = Double.POSITIVE_INFINITY;
    private volatile double bound;
    private volatile boolean closed;

    /**
     * When to stop.
     *
     * @param budget if present, any design within it will do, and no other is wanted
     * @param gap the share of the cost by which the bound may stay below it
     * @param secondsLeft 0 once the time is up, or the user has asked to stop
     * @param moved hears the cost and the bound, whenever either has moved
     */
    public record Terms(
            OptionalDouble budget, double gap, DoubleSupplier secondsLeft, BiConsumer<Double, Double> moved) {}

    public Board(Site site, Terms terms) {
        this.site = site;
        this.terms = terms;
        pastBudget = site.money().above(terms.budget().orElse(Double.POSITIVE_INFINITY));
    }

    /** Takes a choice that meets the brief, if it is the cheapest so far. */
    public synchronized void offer(int[] choice) {
        double price = site.cost(choice);
        if (price < cost && !closed) {
            found.push(choice.clone());
            cost = price;
            terms.moved().accept(cost, bound());
        }
    }

    /** Takes a solver's bound; an infinite one says that there is no design. */
    public void raise(double proven) {
        if (proven > bound) {
            prove(site.money().atLeast(proven));
        }
    }

    /** Takes a cost that no design is below. */
    public synchronized void prove(double least) {
        if (least > bound) {
            bound = least;
            terms.moved().accept(cost, bound());
        }
    }

    /** The cheapest first. */
    public List<int[]> designs() {
        return List.copyOf(found);
    }

    /** Infinite while there is no design. */
    public double cost() {
        return cost;
    }

    public double bound() {
        return Math.min(bound, cost);
    }

    /** The least cost that is of no more use. */
    public double tooDear() {
        return Math.min(cost, pastBudget);
    }

    /** Whether the question is answered, one way or the other. */
    public boolean isSettled() {
        double best = cost;
        return bound >= tooDear()
                || best < Double.POSITIVE_INFINITY
                        && (best <= terms.budget().orElse(-1)
                                || terms.budget().isEmpty() && bound >= best * (1 - terms.gap()));
    }

    public boolean isOver() {
        return closed || isSettled() || secondsLeft() <= 0;
    }

    public double secondsLeft() {
        return terms.secondsLeft().getAsDouble();
    }

    public synchronized void close() {
        closed = true;
    }
}
