package io.polarshape.api;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.random.RandomGenerator;

/**
 * What a modem can tell the automatic design and {@code optimize}. All of it is optional: both searches vary the design
 * SNR and every {@link Tunable} setting without it.
 */
public interface Tuning {
    /**
     * {@return an estimate by analysis of the SNR in dB at which a code has a frame error rate}
     * The search for an SNR with enough errors starts there, or else near the Shannon limit.
     *
     * @param design the code
     * @param fer the frame error rate
     */
    default OptionalDouble snrDb(ModemDesign design, double fer) {
        return OptionalDouble.empty();
    }

    /**
     * {@return the SNR in dB at which a sound design of the scheme should have a frame error rate}
     * A code that is far worse there gets a warning. By default it is {@link #snrDb}.
     *
     * @param design the code
     * @param fer the frame error rate
     */
    default OptionalDouble expectedSnrDb(ModemDesign design, double fer) {
        return snrDb(design, fer);
    }

    /**
     * {@return the steps of work in a frame, which set how many frames a search may send}
     * A frame of the paper's 8-ASK code is 65,536 steps. Without an answer, each symbol counts as 1,024.
     *
     * @param design the code
     */
    default OptionalLong work(ModemDesign design) {
        return OptionalLong.empty();
    }

    /**
     * {@return in a few words how two states differ, or nothing if they make the same code and so need no comparison}
     *
     * @param first one state
     * @param second another, of a scheme with the same plugins
     */
    default Optional<String> difference(Fields first, Fields second) {
        return first.equals(second) ? Optional.empty() : Optional.of("the modem's state");
    }

    /**
     * {@return whether two codes with different targets are so alike that the automatic design need race only one}
     *
     * @param first one code, with its realized distribution
     * @param second another, of a scheme with the same plugins
     */
    default boolean isNear(ModemDesign first, ModemDesign second) {
        return false;
    }

    /**
     * {@return the other values of the modem's own keys, for a key that is a choice among a few words}
     * The automatic design tries them if the key was reported to {@link ModemContext#choose}, and {@code optimize} always.
     */
    default List<Move> alternatives() {
        return List.of();
    }

    /**
     * {@return keys that may well improve the code, each with the values that are worth a try}
     * If the user gave none of them, the automatic design measures what each would gain, and says so.
     */
    default Map<String, List<String>> upgrades() {
        return Map.of();
    }

    /** {@return the changes between two alternatives that {@code optimize} should try first, alone and all together} */
    default List<Move> switches() {
        return List.of();
    }

    /**
     * {@return a random change for each further key that {@code optimize} should vary along with the settings}
     *
     * @param random the only source of randomness
     */
    default List<Move> dials(RandomGenerator random) {
        return List.of();
    }

    /**
     * {@return small random changes, which {@code optimize} tries once it has settled the settings}
     * A move that did clear harm is not tried again, so equal moves should be {@code equals}.
     *
     * @param design the best code so far
     * @param context as for a design
     * @param count about how many to draw; they may repeat
     * @param random the only source of randomness
     */
    default List<Move> refinements(ModemDesign design, ModemContext context, int count, RandomGenerator random) {
        return List.of();
    }

    /** A change of some keys of a scheme. A promising one is tried again on the next code that takes the lead. */
    @FunctionalInterface
    interface Move {
        /**
         * {@return the keys as {@code --set} takes them, with their new values as numbers, words, lists or maps}
         *
         * @param leader the code that is being changed
         */
        Map<String, Object> keys(ModemDesign leader);

        /**
         * {@return the move that gives one key a value, whatever the code}
         * Two such moves of the same key and value are equal.
         *
         * @param key such as {@code crc} or {@code modem.block}
         * @param value its new value
         */
        static Move setting(String key, Object value) {
            record Change(String key, Object value) implements Move {
                @Override
                public Map<String, Object> keys(ModemDesign leader) {
                    return Map.of(key, value);
                }
            }
            return new Change(key, value);
        }
    }
}
