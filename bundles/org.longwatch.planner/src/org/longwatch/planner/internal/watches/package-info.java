/** Seeks cheap watches where a matching will not do: among cameras, and where a cost grows with the load. */
package org.longwatch.planner.internal.watches;
