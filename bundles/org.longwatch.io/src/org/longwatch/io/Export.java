package org.longwatch.io;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.longwatch.model.Durations;
import org.longwatch.model.Explanation;
import org.longwatch.model.Finding;
import org.longwatch.model.Network;
import org.longwatch.model.Plan;
import org.longwatch.model.Replay;
import org.longwatch.model.SessionLife;

/**
 * What an {@link Exporter} is given: a network and, if there is one, its verified plan. Each {@code with} method
 * returns a new value. The network and the plan are not copied, and must not change while they are exported.
 */
public final class Export {

    private final Network network;
    private final Optional<Verified> verified;
    private final Explanation explanation;
    private final Optional<ZonedDateTime> start;
    private final double moment;
    private final Handover handover;

    /**
     * What a report says besides the plan.
     *
     * @param author who hands it over
     * @param date when, as it was typed
     * @param requiredLife the seconds that the plan is held against
     * @param cautiousLife what the site comes to with more loss and weaker cells
     * @param routingWorth what it comes to with the other routing
     * @param sessionLives what it comes to with other numbers of sessions
     */
    public record Handover(
            Optional<String> author,
            Optional<String> date,
            OptionalDouble requiredLife,
            Optional<Finding> cautiousLife,
            Optional<Finding> routingWorth,
            List<SessionLife> sessionLives) {
        /** Nothing besides. */
        public static final Handover NONE =
                new Handover(Optional.empty(), Optional.empty(), OptionalDouble.empty(), Optional.empty());

        /** With no word on the other routing, or on the sessions. */
        public Handover(
                Optional<String> author,
                Optional<String> date,
                OptionalDouble requiredLife,
                Optional<Finding> cautiousLife) {
            this(author, date, requiredLife, cautiousLife, Optional.empty(), List.of());
        }

        /** The same, with a word on the other routing. */
        public Handover withRoutingWorth(Finding worth) {
            return new Handover(author, date, requiredLife, cautiousLife, Optional.of(worth), sessionLives);
        }

        /** The same, with life against the number of sessions. */
        public Handover withSessionLives(List<SessionLife> lives) {
            return new Handover(author, date, requiredLife, cautiousLife, routingWorth, List.copyOf(lives));
        }
    }

    private final boolean byteOrderMark;

    private record Verified(Plan plan, Replay replay) {}

    private Export(
            Network network,
            Optional<Verified> verified,
            Explanation explanation,
            Optional<ZonedDateTime> start,
            double moment,
            Handover handover,
            boolean byteOrderMark) {
        this.handover = handover;
        this.byteOrderMark = byteOrderMark;
        this.network = network;
        this.verified = verified;
        this.explanation = explanation;
        this.start = start;
        this.moment = moment;
    }

    /** A network alone. */
    public static Export of(Network network) {
        return new Export(network, Optional.empty(), Explanation.NONE, Optional.empty(), 0, Handover.NONE, false);
    }

    /**
     * Reads a start as people type it: an ISO 8601 date, perhaps with a time, an offset and a zone. Without an offset
     * it is in UTC, so that the result does not depend on the computer.
     *
     * @throws IllegalArgumentException with a message for the user
     */
    public static ZonedDateTime parseStart(String text) {
        String iso = text.strip().replaceFirst("(?<=\\d)[ t](?=\\d)", "T");
        try {
            if (!iso.contains("T")) {
                return LocalDate.parse(iso).atStartOfDay(ZoneOffset.UTC);
            }
            boolean zoned =
                    iso.substring(iso.indexOf('T')).toUpperCase(Locale.ROOT).matches(".*[-+Z].*");
            return zoned ? ZonedDateTime.parse(iso) : LocalDateTime.parse(iso).atZone(ZoneOffset.UTC);
        } catch (DateTimeParseException e) {
            throw new IllegalArgumentException(
                    "'" + text + "' is not a date: write it as 2027-03-01, 2027-03-01T08:00 (both in UTC) or"
                            + " 2027-03-01T08:00+01:00",
                    e);
        }
    }

    /** Adds a plan, with the replay that the verifier made of it on this network. The moment goes back to 0. */
    public Export withPlan(Plan plan, Replay replay) {
        return new Export(
                network, Optional.of(new Verified(plan, replay)), explanation, start, 0, handover, byteOrderMark);
    }

    /** Adds words about the plan, for the report, after any that it has. */
    public Export withExplanation(Explanation words) {
        Explanation both = new Explanation(Stream.concat(explanation.sections().stream(), words.sections().stream())
                .toList());
        return new Export(network, verified, both, start, moment, handover, byteOrderMark);
    }

    /** Says when the plan begins, so that times are written as dates. */
    public Export withStart(ZonedDateTime date) {
        return new Export(network, verified, explanation, Optional.of(date), moment, handover, byteOrderMark);
    }

    /** Adds what a report says besides the plan. */
    public Export withHandover(Handover given) {
        return new Export(network, verified, explanation, start, moment, given, byteOrderMark);
    }

    /**
     * Chooses the second of the plan that a map shows.
     *
     * @throws IllegalArgumentException with a message for the user, if there is no plan or the moment is outside it
     */
    public Export withMoment(double seconds) {
        double lifetime = plan().orElseThrow(() -> new IllegalArgumentException("a moment to show needs a plan"))
                .getLifetime();
        if (!(seconds >= 0 && seconds <= lifetime)) {
            throw new IllegalArgumentException(
                    Durations.exact(seconds) + " is outside the plan, which lasts " + Durations.exact(lifetime));
        }
        return new Export(network, verified, explanation, start, seconds, handover, byteOrderMark);
    }

    /** Starts a table with the mark by which Excel knows UTF-8, and which some scripts do not expect. */
    public Export withByteOrderMark() {
        return new Export(network, verified, explanation, start, moment, handover, true);
    }

    /** Whether a table starts with a byte-order mark. */
    public boolean byteOrderMark() {
        return byteOrderMark;
    }

    /** The network. */
    public Network network() {
        return network;
    }

    /** The plan, if there is one. */
    public Optional<Plan> plan() {
        return verified.map(Verified::plan);
    }

    /** Present exactly if the plan is. */
    public Optional<Replay> replay() {
        return verified.map(Verified::replay);
    }

    /** {@link Explanation#NONE} unless one was given. */
    public Explanation explanation() {
        return explanation;
    }

    /** When the plan begins; empty if times are seconds. */
    public Optional<ZonedDateTime> start() {
        return start;
    }

    /** The second of the plan that a map shows. */
    public double moment() {
        return moment;
    }

    /** {@link Handover#NONE} unless one was given. */
    public Handover handover() {
        return handover;
    }
}
