/**
 * Solves the lifetime LP, which says how much of everything is done but not when. With x the share of the time that a
 * pair is watched, f the mean bits a second on a link, and z = 1 / lifetime:
 *
 * <pre>
 * minimise z, where
 *   for each target   the sum of its x is h
 *   for each sensor   the sum of its x is at most k
 *                     sensed + f in = f out, with sensed = the sum of rate · x
 *                     standing + sense · sensed + receive · f in + send · f out  ≤  z · energy
 *   and               0 ≤ x ≤ 1, f ≥ 0
 * </pre>
 *
 * Few sensors are strained, so the whole LP is never built. {@code WorkloadLp} runs these steps:
 *
 * <ol>
 *   <li>{@code Seed} picks from an estimate what to start with.
 *   <li>{@code SmallProgram} states the LP as departures from one session. {@code TreeEffects} stands in for the
 *       sensors that have no rows, and {@code FixedRoutes} for all links where relaying costs next to nothing.
 *   <li>{@code Pricing} finds the columns that it lacks.
 *   <li>{@code Refinement} picks among the optimal workloads, by {@code Margins} and then {@code FewChanges}.
 * </ol>
 */
package org.longwatch.planner.internal.workload;
