/** A run's folder: resuming what it holds, refusing what does not belong in it, and merging shards. */
package io.polarshape.engine.runs;
