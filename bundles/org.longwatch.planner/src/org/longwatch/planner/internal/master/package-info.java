/**
 * What the two LPs share: row and column generation, and what it aims at.
 *
 * <p>The {@code Engine} grows a {@code Program} until it lacks nothing. A {@code Goal} is its objective: first
 * {@code LongestLife}, or {@code LeastTopUp} for a required life; then {@code Margins}, among the optimal solutions.
 *
 * <p>A sensor's <em>spare</em> power is what its battery affords beyond standing power, and its <em>strain</em> is the
 * part of that which a solution takes.
 */
package org.longwatch.planner.internal.master;
