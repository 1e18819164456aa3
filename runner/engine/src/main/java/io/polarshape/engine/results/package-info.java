/** What a run found, with its confidence intervals, and the tables that hold it. */
package io.polarshape.engine.results;
