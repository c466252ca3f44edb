/**
 * Map layers and drawings. Each format gives {@code Feature}s and their {@code Coordinates}, and {@code FeatureTable}
 * turns those into a table of points and a list of walls.
 */
package org.longwatch.io.importing.internal.layer;
