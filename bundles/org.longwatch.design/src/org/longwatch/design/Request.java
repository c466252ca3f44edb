package org.longwatch.design;

import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.longwatch.model.Design;
import org.longwatch.model.Network;
import org.longwatch.model.Survival;
import org.longwatch.model.internal.settings.Setting;
import org.longwatch.planner.PlanOptions;

/**
 * What to design for, as an immutable value: start from {@link #of}. A value out of range is an {@link
 * IllegalArgumentException} with a message for the user.
 */
public final class Request {
    private static final double SECONDS = 60;

    private OptionalDouble life = OptionalDouble.empty();
    private OptionalDouble budget = OptionalDouble.empty();
    private OptionalDouble grid = OptionalDouble.empty();
    private OptionalDouble alongWalls = OptionalDouble.empty();
    private Survival survive = Survival.NOTHING;
    private PlanOptions options;

    private Request() {}

    /** What a network's design and planning ask for, with a time limit of 60 s. */
    public static Request of(Network network) {
        Request request = new Request();
        request.options = PlanOptions.of(network).withTimeLimit(SECONDS);
        Design design = network.getDesign();
        if (design != null) {
            request.life = design.isSetLife() ? OptionalDouble.of(design.getLife()) : OptionalDouble.empty();
            request.survive = design.getSurvive();
        }
        return request;
    }

    /** Asks for the cheapest design that lasts so many seconds, in place of any budget. */
    public Request withLife(double seconds) {
        return changed(copy -> {
            copy.life = checked("life", seconds, Setting.LIFE);
            copy.budget = OptionalDouble.empty();
        });
    }

    /** Asks for the longest life that this much buys, in place of any required life. */
    public Request withBudget(double money) {
        return changed(copy -> {
            copy.budget = checked("budget", money, Setting.PART_COST);
            copy.life = OptionalDouble.empty();
        });
    }

    /** Says which single loss must leave some plan. */
    public Request withSurvival(Survival loss) {
        return changed(copy -> copy.survive = loss);
    }

    /** Adds places in rows and columns over the site, so many metres apart. */
    public Request withGrid(double spacing) {
        return changed(copy -> copy.grid = checked("spacing", spacing, Setting.PIXEL_SIZE));
    }

    /** Adds places on both sides of the walls, so many metres apart. */
    public Request withPlacesAlongWalls(double spacing) {
        return changed(copy -> copy.alongWalls = checked("spacing", spacing, Setting.PIXEL_SIZE));
    }

    /**
     * Of these it uses the solver, the reserve, the rounds, the time limit, and the gap, which is of the cost
     * or a budget's life.
     */
    public Request withOptions(PlanOptions search) {
        return changed(copy -> copy.options = search);
    }

    /** Seconds. */
    public OptionalDouble life() {
        return life;
    }

    /** In the currency of the prices. */
    public OptionalDouble budget() {
        return budget;
    }

    /** The loss to survive. */
    public Survival survive() {
        return survive;
    }

    /** Metres. */
    public OptionalDouble grid() {
        return grid;
    }

    /** Metres. */
    public OptionalDouble placesAlongWalls() {
        return alongWalls;
    }

    /** How to search. */
    public PlanOptions options() {
        return options;
    }

    private Request changed(Consumer<Request> change) {
        Request copy = new Request();
        copy.life = life;
        copy.budget = budget;
        copy.grid = grid;
        copy.alongWalls = alongWalls;
        copy.survive = survive;
        copy.options = options;
        change.accept(copy);
        return copy;
    }

    private static OptionalDouble checked(String name, double value, Setting rangeOf) {
        rangeOf.wanted(value).ifPresent(wanted -> {
            throw new IllegalArgumentException("the " + name + " must be " + wanted);
        });
        return OptionalDouble.of(value);
    }
}
