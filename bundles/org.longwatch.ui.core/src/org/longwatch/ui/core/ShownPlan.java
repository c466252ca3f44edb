package org.longwatch.ui.core;

import org.longwatch.model.Network;
import org.longwatch.model.Plan;
import org.longwatch.model.Replay;

/**
 * A verified plan. Any thread may read it, and none may change it.
 *
 * @param network the network as it was when it was planned
 * @param plan the schedule and the routes
 * @param replay what the plan does to each battery of that network
 */
public record ShownPlan(Network network, Plan plan, Replay replay) {}
