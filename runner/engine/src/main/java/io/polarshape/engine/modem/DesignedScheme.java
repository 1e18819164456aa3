package io.polarshape.engine.modem;

import io.polarshape.api.Channel;
import io.polarshape.api.Constellation;
import io.polarshape.api.Distributions;
import io.polarshape.api.FrameFormat;
import io.polarshape.api.Modem;
import io.polarshape.api.ModemDesign;
import io.polarshape.api.Precision;
import io.polarshape.api.support.Snr;
import io.polarshape.engine.Axes;
import io.polarshape.engine.config.Scheme;
import io.polarshape.engine.config.settings.Kind;
import io.polarshape.engine.plugin.AssembledScheme;
import io.polarshape.engine.plugin.PluginFailure;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.util.ArithmeticUtils;

/**
 * A scheme with its modem's design: all that both ends need. The manual calls it a code.
 *
 * @param parts whose scheme has every automatic choice filled in
 * @param warnings why the design is poor, if it is
 */
public record DesignedScheme(AssembledScheme parts, ModemDesign design, List<String> warnings) {
    private static final int USUAL_BATCH_FRAMES = 32;

    /** So many log-likelihoods stay in a core's cache. */
    private static final long CACHED_NUMBERS = 1 << 16;

    /** A thread may hold so many, which are 32 MB, to give a modem the batch that it asks for. */
    private static final long MOST_NUMBERS = 1 << 23;

    public Scheme scheme() {
        return parts.scheme();
    }

    /** The frame as the modem gets it, in positions. */
    public FrameFormat format() {
        return parts.format();
    }

    /** N, the user's symbols in a frame. */
    public int symbols() {
        return scheme().format().length();
    }

    public Axes axes() {
        return parts.axes();
    }

    /** The numbers that a user hands in for each symbol. */
    public int outputWidth() {
        return axes().outputWidth(channel());
    }

    public Modem modem() {
        return parts.part(Modem.class);
    }

    public Constellation constellation() {
        return parts.constellation();
    }

    public Channel channel() {
        return parts.channel();
    }

    /** E[|X|²] of the points really sent. Like the noise variance, it is that of one position. */
    public double energy() {
        return Distributions.mean(design.realized(), constellation().energies());
    }

    /** E[|X|²] of the user's symbols. */
    public double symbolEnergy() {
        return axes().positions() * energy();
    }

    public double noiseVariance(double snrDb) {
        return Snr.noiseVariance(energy(), snrDb);
    }

    public DesignedScheme withPrecision(Precision precision) {
        return new DesignedScheme(parts, design.withPrecision(precision), warnings);
    }

    public DesignedScheme withWarnings(List<String> more) {
        return new DesignedScheme(
                parts, design, Stream.concat(warnings.stream(), more.stream()).toList());
    }

    Modem.Transmitter transmitter() {
        return given(modem().transmitter(design));
    }

    Modem.Receiver receiver() {
        return given(modem().receiver(design));
    }

    Modem.SoftReceiver softReceiver() {
        return given(modem().softReceiver(design));
    }

    private <T> T given(T end) {
        return Optional.ofNullable(end)
                .orElseThrow(() -> new PluginFailure(scheme(), Kind.MODEM, "one of its ends is null"));
    }

    /** How many frames go through the chain at once: a multiple of what both ends wish for, as far as memory allows. */
    int batchFrames(int wish, int otherWish) {
        long numbersPerFrame = (long) format().length() * constellation().order();
        long unit = ArithmeticUtils.lcm(Math.max(1L, wish), Math.max(1L, otherWish));
        long usual = Math.min(USUAL_BATCH_FRAMES, CACHED_NUMBERS / numbersPerFrame);
        long wanted = unit * Math.max(1, usual / unit);
        return (int) Math.max(1, Math.min(wanted, MOST_NUMBERS / numbersPerFrame));
    }
}
