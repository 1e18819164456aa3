package io.polarshape.api;

import java.util.OptionalDouble;

/**
 * The key {@code design-snr}, for a modem whose design depends on an SNR. Where the user left it out, the modem makes a
 * guess and reports it to {@link ModemContext#choose}.
 *
 * @param db the SNR in dB; empty if it was left out, and 0 where the channel has no SNR
 */
public record DesignSnr(OptionalDouble db) {
    /** The key's name. */
    public static final String KEY = "design-snr";
}
