/** Chooses the cheapest parts, and their places, with which a network lasts. Start from {@link Designer}. */
package org.longwatch.design;
