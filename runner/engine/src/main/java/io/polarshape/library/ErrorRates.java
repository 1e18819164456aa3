package io.polarshape.library;

import io.polarshape.engine.run.PointResult;
import java.util.Locale;

/** The outcome of a simulation at one SNR: a row of {@code results.csv}. */
public final class ErrorRates {
    private final PointResult result;

    ErrorRates(PointResult result) {
        this.result = result;
    }

    /** {@return the frames that were sent} */
    public long frames() {
        return result.counts().frames();
    }

    /** {@return the frames with any wrong data bit} */
    public long frameErrors() {
        return result.counts().frameErrors();
    }

    /** {@return the wrong data bits, after de-matching} */
    public long bitErrors() {
        return result.counts().bitErrors();
    }

    /** {@return the frame error rate} */
    public double fer() {
        return result.fer();
    }

    /** {@return the lower end of the frame error rate's exact (Clopper-Pearson) 95 % interval} */
    public double ferLow() {
        return result.interval().low();
    }

    /** {@return the upper end of that interval} */
    public double ferHigh() {
        return result.interval().high();
    }

    /** {@return the bit error rate of the data} */
    public double ber() {
        return result.ber();
    }

    /** {@return a line for people to read, whose form may change} */
    @Override
    public String toString() {
        return String.format(
                Locale.ROOT,
                "FER %.2e (%.2e to %.2e), BER %.2e, %d frames",
                fer(),
                ferLow(),
                ferHigh(),
                ber(),
                frames());
    }
}
