package io.polarshape.api;

import java.util.Optional;

/** All that a modem decides about a code, and what the runner then measures. It is saved, and opens both ends again. */
public final class ModemDesign {
    private final double[] target;
    private final Fields state;
    private final Optional<double[]> realized;
    private final Precision precision;

    private ModemDesign(double[] target, Fields state, Optional<double[]> realized, Precision precision) {
        this.target = target;
        this.state = state;
        this.realized = realized;
        this.precision = precision;
    }

    /**
     * {@return a design whose realized distribution the runner is to measure}
     *
     * @param target the probability that the modem aims at for each point; it selects the capacity that is drawn
     * @param state whatever the modem needs to encode and decode alike for good
     */
    public static ModemDesign of(double[] target, Fields state) {
        return new ModemDesign(target.clone(), state, Optional.empty(), Precision.EXACT);
    }

    /** {@return the probability that the modem aims at for each point} */
    public double[] target() {
        return target.clone();
    }

    /** {@return what the modem saved} */
    public Fields state() {
        return state;
    }

    /** {@return the probability with which each point is really sent, which sets the SNR; until known, the target} */
    public double[] realized() {
        return realized.orElse(target).clone();
    }

    /** {@return whether the realized distribution was given or measured, as it always is when a receiver is opened} */
    public boolean knowsRealized() {
        return realized.isPresent();
    }

    /** {@return the receiver's number format, which the runner chose from {@link Modem#precisions}} */
    public Precision precision() {
        return precision;
    }

    /**
     * {@return the design with its realized distribution}
     * A modem that knows it exactly gives it here, in place of a measurement. It sets the SNR, so a code whose mean
     * energy turns out to differ is refused.
     *
     * @param distribution the probability with which each point is sent for random data
     */
    public ModemDesign withRealized(double[] distribution) {
        return new ModemDesign(target, state, Optional.of(distribution.clone()), precision);
    }

    /**
     * {@return the design with another number format for the receiver}
     *
     * @param format one of {@link Modem#precisions}
     */
    public ModemDesign withPrecision(Precision format) {
        return new ModemDesign(target, state, realized, format);
    }
}
