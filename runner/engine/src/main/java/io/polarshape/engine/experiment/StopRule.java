package io.polarshape.engine.experiment;

/** A point ends at this many frame errors or frames, whichever comes first. */
public record StopRule(long errors, long frames) {}
