/**
 * Plans networks whose sensors pay for being awake, or steer. Shares of time then no longer say what a schedule costs,
 * or whether there is one, so the LP mixes whole sets of watches, or crews (Dantzig and Wolfe, 1960).
 *
 * <pre>
 * CrewLp → CrewProgram   mixes the crews that are known into a Rota, routes their data, and gives prices
 *        ⇄ CrewPricing   asks CrewFinder for cheap crews at those prices: LocalSearch, and WatchProgram for the proof
 *        → Rota → Schedule → Headings
 * </pre>
 */
package org.longwatch.planner.internal.cameras;
