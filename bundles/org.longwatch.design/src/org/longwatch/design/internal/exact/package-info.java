/** Proves a bound on the cost, and finds what the local search has missed. */
package org.longwatch.design.internal.exact;
