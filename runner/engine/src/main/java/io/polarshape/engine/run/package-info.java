/** Owns a run and its folder: it simulates, saves, resumes, refuses what does not belong there, and merges shards. */
package io.polarshape.engine.run;
