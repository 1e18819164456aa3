package io.polarshape.api;

import java.util.List;

/**
 * Multistage decoding of all levels with one list: from the words' probabilities and each bit's role to ranked
 * candidates. The receiver uses it on prior × likelihood, and a shaping encoder on the prior alone.
 */
public interface Decoder {
    /** {@return the paths that the receiver keeps} */
    int listSize();

    /** {@return whether the receiver should pass over candidates that fail the CRC} */
    default boolean usesCrc() {
        return true;
    }

    /**
     * {@return whether a frame may get another candidate after one is refused}
     * A flip decoder has alternatives with a list of 1. Without any, no check can change the data, and a simulation
     * saves the time of the checks.
     */
    default boolean hasAlternatives() {
        return true;
    }

    /** {@return whether the decoder serves a task {@linkplain DecodingTask#hasFeedback() with feedback}, as PAC needs} */
    default boolean followsFeedback() {
        return false;
    }

    /**
     * {@return how many frames a search needs at once to work at full speed, as for {@link Modem#parallelFrames}}
     * By default these are the lists that fit side by side into a register of 32 bytes.
     */
    default int parallelFrames() {
        return Math.max(1, 32 / Integer.highestOneBit(listSize()));
    }

    /**
     * {@return the formats on offer for a task, fastest first}
     * The last is the safe one. A design takes an earlier one only where a trial shows no loss against the last.
     *
     * @param task the code to search
     */
    default List<Precision> precisions(DecodingTask task) {
        return List.of(Precision.EXACT);
    }

    /**
     * {@return a search for one thread}
     *
     * @param task the code to search
     * @param precision one of {@link #precisions}, or {@link Precision#EXACT}, which every decoder accepts
     * @throws SettingException if the decoder cannot serve the task
     */
    Search open(DecodingTask task, Precision precision);

    /**
     * {@return a search for one thread that says how sure it is}
     * It works with true probabilities, whatever format the design chose for {@link #open}.
     *
     * @param task the code to search
     * @throws NoSoftOutputException if the decoder has none, which is the default
     * @throws SettingException if the decoder cannot serve the task
     */
    default SoftSearch openSoft(DecodingTask task) {
        throw new NoSoftOutputException(Decoder.class, "name one that does, such as scl");
    }

    /** A decoder's working memory for the soft output of one task. One thread uses it at a time. */
    @FunctionalInterface
    interface SoftSearch {
        /**
         * Weighs one frame. What it reports does not depend on the frames before.
         *
         * @param batch holds the frame at place 0, with likelihoods
         * @param beliefs takes the result
         */
        void run(Batch batch, Beliefs beliefs);
    }

    /** A decoder's working memory for one task. One thread uses it at a time. */
    interface Search {
        /** {@return the number of frames a call, or any multiple of it, that makes the search fastest} */
        default int batchSize() {
            return 1;
        }

        /**
         * Offers each frame's candidates, best first, until one is taken or none is left. Every frame gets at least
         * one. What a frame gets does not depend on the other frames.
         *
         * @param batch the frames
         * @param frames how many of them are in use: any number from 1 to the batch's capacity
         * @param candidates who judges them
         */
        void run(Batch batch, int frames, Candidates candidates);

        /** {@return a few words on how the search computes, for the run's log} */
        default String path() {
            return "scalar";
        }
    }

    /** Judges a decoder's candidates. */
    @FunctionalInterface
    interface Candidates {
        /**
         * {@return whether the candidate is taken, which ends the frame}
         *
         * @param frame its place in the batch
         * @param rank 0 for the best; a decoder that searches a frame again with more effort starts again from 0
         * @param bits all mN bits of u, to be read during this call only
         */
        boolean offer(int frame, int rank, long[] bits);
    }
}
