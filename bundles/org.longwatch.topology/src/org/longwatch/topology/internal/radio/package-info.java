/** What a packet costs on one hop, from the figures of a radio and its devices. docs/model.md states the formulas. */
package org.longwatch.topology.internal.radio;
