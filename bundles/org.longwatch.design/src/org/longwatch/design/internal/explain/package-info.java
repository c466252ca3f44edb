/** Plans the chosen design, and says what it is and what it survives. */
package org.longwatch.design.internal.explain;
