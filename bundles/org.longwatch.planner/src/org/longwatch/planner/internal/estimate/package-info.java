/**
 * Guesses where the load goes, so that the workload LP can start small. {@code Regime} decides how: by a {@code Hint},
 * a {@code Funnel}, or {@code Balancing}. Each makes a {@code LoadEstimate}.
 */
package org.longwatch.planner.internal.estimate;
