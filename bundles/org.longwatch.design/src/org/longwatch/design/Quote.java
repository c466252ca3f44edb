package org.longwatch.design;

import java.util.Optional;

/**
 * What one life costs.
 *
 * @param life the seconds that were asked for
 * @param lowerBound no design that lasts so long costs less; infinite if none does
 * @param proposal the cheapest that was found; its losses were not planned one by one
 */
public record Quote(double life, double lowerBound, Optional<Proposal> proposal) {}
