package io.polarshape.api;

import java.util.Optional;
import java.util.OptionalLong;

/**
 * The keys that a modem with a polar code of its own may ask for.
 *
 * @param rateMatching the key {@code rate-matching}; if it was left out, the modem reports its guess to
 *     {@link ModemContext#choose}
 * @param precoder under {@code frozen: pac}, the generator of the convolution, with c₀ as its highest bit
 */
public record PolarKeys(Optional<RateMatching.Rule> rateMatching, OptionalLong precoder) {
    /** Both were left out. */
    public static final PolarKeys NONE = new PolarKeys(Optional.empty(), OptionalLong.empty());
}
