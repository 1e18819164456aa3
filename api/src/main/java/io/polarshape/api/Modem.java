package io.polarshape.api;

import java.util.List;
import java.util.Optional;

/**
 * Both ends of a scheme. A modem designs itself into a state that can be saved, turns frames of data into points, and
 * turns log-likelihoods back into data. Simulation, files, limits, the searches and the report need nothing more.
 *
 * <p>Only three methods are required, and two of them can return a lambda. This one sends the data uncoded on two
 * points:
 *
 * <pre>{@code
 * public record Uncoded(FrameFormat format) implements Modem {
 *     public ModemDesign design(ModemContext context) {
 *         return ModemDesign.of(Distributions.uniform(2), Fields.NONE);
 *     }
 *
 *     public Transmitter transmitter(ModemDesign design) {
 *         return (data, seed, points) -> Arrays.setAll(points, position -> Bits.get(data, position));
 *     }
 *
 *     public Receiver receiver(ModemDesign design) {
 *         return (logLikelihoods, seed, data) -> {
 *             for (int i = 0; i < format.length(); i++) {
 *                 Bits.set(data, i, logLikelihoods[1][i] > logLikelihoods[0][i] ? 1 : 0);
 *             }
 *             return true;
 *         };
 *     }
 * }
 * }</pre>
 *
 * <p>The constructor decides which keys of an experiment apply to the scheme. A modem that asks for the {@link Crc}
 * gets the key {@code crc}, and must then add and check the CRC itself. In the same way {@link Mapping} or
 * {@link Labeling} brings {@code labeling}, {@link DesignSnr} brings {@code design-snr}, and each other plugin brings the
 * key of its kind.
 *
 * <p>All threads share one modem, so it must not change once it is built. Working memory belongs to a transmitter or a
 * receiver, and what a design finds belongs in its state.
 */
public interface Modem {
    /**
     * {@return a code for the scheme}
     * Whatever takes long or draws random numbers belongs here, with its result in the design's state.
     *
     * @param context the design's randomness, and where to report choices
     * @throws SettingException if the settings allow no code
     */
    ModemDesign design(ModemContext context);

    /**
     * Refuses and warns as {@link #design} would, as far as that is cheap to know. The command {@code check} calls it.
     *
     * @param context as for a design
     * @throws SettingException if the settings allow no code
     */
    default void check(ModemContext context) {}

    /**
     * {@return a transmitter for one thread, which may keep working memory}
     *
     * @param design from {@link #design}, perhaps of another instance and by way of a file
     */
    Transmitter transmitter(ModemDesign design);

    /**
     * {@return a receiver for one thread, which may keep working memory}
     *
     * @param design as for {@link #transmitter}; its {@link ModemDesign#realized()} is the prior of the points
     */
    Receiver receiver(ModemDesign design);

    /**
     * {@return a receiver for one thread that gives an LLR for each data bit}
     * It works with true probabilities, whatever {@link ModemDesign#precision()} is.
     *
     * @param design as for {@link #receiver}
     * @throws NoSoftOutputException if the modem has none, which is the default, or if one of its parts has none
     */
    default SoftReceiver softReceiver(ModemDesign design) {
        throw new NoSoftOutputException(Modem.class, "a modem that does implements Modem.softReceiver");
    }

    /**
     * {@return the number formats that the receiver can work in, fastest first}
     * The last is the safe one. A design takes an earlier one only where a trial shows no loss against the last.
     *
     * @param design from {@link #design}
     */
    default List<Precision> precisions(ModemDesign design) {
        return List.of(Precision.EXACT);
    }

    /**
     * {@return how many frames the receiver needs at once to work at full speed on a usual processor}
     * A run of long frames looks at its stop rule no more often than that. So unlike {@link Receiver#batchSize()}, the
     * number must be the same on every machine.
     */
    default int parallelFrames() {
        return 1;
    }

    /**
     * {@return the table and the plots that {@code design} and the report show of a code}
     * They are saved with it, so that a report can be drawn without the plugin.
     *
     * @param design from {@link #design}
     */
    default DesignSummary summary(ModemDesign design) {
        return DesignSummary.NONE;
    }

    /**
     * {@return for each point the number of its group, if every frame holds equally many points of each group}
     * The limits drawn beside such a constant-composition code are those of its type class. The runner counts the groups
     * in a sample of frames, and passes over a grouping whose counts vary. It tries single points, amplitudes and pairs of
     * neighbours by itself, so only a modem with other groups needs this method.
     *
     * @param design from {@link #design}
     */
    default Optional<int[]> compositionGroups(ModemDesign design) {
        return Optional.empty();
    }

    /** {@return what the modem can tell the searches for a better code} */
    default Tuning tuning() {
        return new Tuning() {};
    }

    /** From data to points. One thread uses it at a time. */
    @FunctionalInterface
    interface Transmitter {
        /**
         * Encodes one frame.
         *
         * @param data {@link FrameFormat#dataBits()} packed bits
         * @param seed the frame's seed of the randomness that both ends share
         * @param points receives N indices into the constellation
         */
        void encode(long[] data, long seed, int[] points);

        /** {@return the number of frames a call, or any multiple of it, that makes {@link #encodeAll} fastest} */
        default int batchSize() {
            return 1;
        }

        /**
         * Encodes frames, as {@link #encode} would one by one. It may be overridden for speed.
         *
         * @param frames holds the data and the seeds, which are only read, and receives the points
         * @param count how many are in use, from 1 to their capacity
         */
        default void encodeAll(OutgoingFrames frames, int count) {
            frames.encodeEach(this, count);
        }
    }

    /** From log-likelihoods to the LLRs of the data. One thread uses it at a time. */
    @FunctionalInterface
    interface SoftReceiver {
        /**
         * Decodes one frame. Of the bits whose LLR has the magnitude a, a share of about 1 / (1 + e<sup>a</sup>) should
         * have the wrong sign, in frames that fail a check as in all others.
         *
         * @param logLikelihoods as for {@link Receiver#decode}; only to be read
         * @param seed the frame's seed of the randomness that both ends share
         * @param dataLlrs receives ln P(0)/P(1) of each of the {@link FrameFormat#dataBits()} bits, within
         *     ±{@link Code#CERTAIN}
         */
        void decode(float[][] logLikelihoods, long seed, float[] dataLlrs);
    }

    /** From log-likelihoods to data. One thread uses it at a time. */
    @FunctionalInterface
    interface Receiver {
        /**
         * Decodes one frame. Whatever was received, it gives its best guess at the data.
         *
         * @param logLikelihoods ln p(y | point) as {@code [point][position]}, without the prior; each position may have
         *     a term that is common to all points, and −∞ may occur
         * @param seed the frame's seed of the randomness that both ends share
         * @param data arrives as zeros, and receives {@link FrameFormat#dataBits()} packed bits
         * @return false if a check, such as a CRC, shows that the frame is wrong. {@code decode} of a file reports it; error
         *     rates count wrong data alone
         */
        boolean decode(float[][] logLikelihoods, long seed, long[] data);

        /** {@return the number of frames a call, or any multiple of it, that makes {@link #decodeAll} fastest} */
        default int batchSize() {
            return 1;
        }

        /**
         * Decodes frames, as {@link #decode} would one by one. It may be overridden for speed.
         *
         * @param frames holds the log-likelihoods and the seeds, which are only read, and receives the data
         * @param count how many are in use, from 1 to their capacity
         */
        default void decodeAll(IncomingFrames frames, int count) {
            frames.decodeEach(this, count);
        }

        /** {@return a few words on how the receiver computes, for the run's log} */
        default String path() {
            return "scalar";
        }
    }
}
