package io.polarshape.engine.rateloss;

/** The rate loss of a matcher. */
public final class RateLoss {
    private RateLoss() {}
}
