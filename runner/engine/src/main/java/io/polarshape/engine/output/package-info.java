/** Owns what a reader sees: tables, plots and {@code report.html}. All of it is drawn from saved results, with no plugin. */
package io.polarshape.engine.output;
