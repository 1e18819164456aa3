/** What a run or a design looks like: its charts, and {@code report.html}. All is drawn from saved results. */
package io.polarshape.engine.report;
