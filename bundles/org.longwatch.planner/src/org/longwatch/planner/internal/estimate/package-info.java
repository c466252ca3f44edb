/**
 * Guesses where the load goes, so that the workload LP can start small. {@code Regime} decides how: by a {@code Hint},
 * a {@code Funnel}, or {@code Balancing}. Each makes a {@code LoadEstimate}. Balancing also gives a bound, so that a
 * wide gap needs no LP.
 */
package org.longwatch.planner.internal.estimate;
