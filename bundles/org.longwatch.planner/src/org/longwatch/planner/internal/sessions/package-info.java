/**
 * Makes the longest schedule that it can find of a few whole sessions, with no LP. It serves a limit on the sessions,
 * and turns an estimate into a plan.
 *
 * <pre>
 * Moments → FewSessions, in rounds:  Pressure      what more load would cost each battery
 *                                    Shortlist     the links that are worth a try
 *                                    SessionSearch moves links and watches, and a Change weighs each move exactly
 * </pre>
 */
package org.longwatch.planner.internal.sessions;
