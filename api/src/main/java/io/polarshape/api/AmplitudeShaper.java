package io.polarshape.api;

import java.util.Optional;

/**
 * A shaper that also serves a scheme with a binary {@link Code}, because all it does is pick amplitudes, or nothing at
 * all. A modem that asks for this type gets the key {@code shaper}, and refuses every other shaper.
 */
public interface AmplitudeShaper {
    /** {@return how the amplitudes are picked, or nothing if all points are equally likely} */
    Optional<Wish> amplitudes();

    /**
     * What the user asked of the amplitudes.
     *
     * @param matcher makes the matchers that pick them
     * @param target their distribution, as one of the points
     * @param designSnr where {@code kappa} and an optimal distribution apply
     * @param typeCheck whether a frame fails if the matcher never makes its amplitudes
     */
    record Wish(Matcher.Factory matcher, Target target, DesignSnr designSnr, boolean typeCheck) {}
}
