package io.polarshape.library;

import static com.google.common.base.Preconditions.checkState;

import io.polarshape.engine.Counts;
import io.polarshape.engine.run.PointResult;
import java.util.Locale;
import java.util.Optional;

/** The outcome of a simulation at one SNR: a row of {@code results.csv}. */
public final class ErrorRates {
    private final PointResult result;
    private final Optional<String> warning;

    ErrorRates(PointResult result, Optional<String> warning) {
        this.result = result;
        this.warning = warning;
    }

    /** {@return whether the rates come from the rare estimator's descent, and not from counting} */
    public boolean isEstimate() {
        return result.estimate().isPresent();
    }

    /** {@return why an estimate falls short of what was asked for, if it does} */
    public Optional<String> warning() {
        return warning;
    }

    /** {@return the frames that were sent, or an estimate's decodes} */
    public long frames() {
        return result.counts().frames();
    }

    /**
     * {@return the frames with any wrong data bit}
     *
     * @throws IllegalStateException for an estimate, which has no such count
     */
    public long frameErrors() {
        return counted().frameErrors();
    }

    /**
     * {@return the wrong data bits, after de-matching}
     *
     * @throws IllegalStateException for an estimate, which has no such count
     */
    public long bitErrors() {
        return counted().bitErrors();
    }

    private Counts counted() {
        checkState(!isEstimate(), "an estimate has no count of errors");
        return result.counts();
    }

    /** {@return the frame error rate} */
    public double fer() {
        return result.fer();
    }

    /** {@return the lower end of the frame error rate's 95 % interval, which for counts is exact (Clopper-Pearson)} */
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
                "FER %.2e (%.2e to %.2e), BER %.2e, %d %s%s",
                fer(),
                ferLow(),
                ferHigh(),
                ber(),
                frames(),
                isEstimate() ? "decodes" : "frames",
                warning.map(text -> "; warning: " + text).orElse(""));
    }
}
