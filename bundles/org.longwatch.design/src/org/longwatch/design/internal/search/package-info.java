/** Finds designs quickly, with no solver. */
package org.longwatch.design.internal.search;
