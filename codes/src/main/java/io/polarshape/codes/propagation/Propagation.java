package io.polarshape.codes.propagation;

/** A decoder of one kind of code block. One thread uses it at a time. */
public interface Propagation {
    /** Decodes the words from 0 up to {@code count}, each on its own. They may end in any order. */
    void decode(Words words, int count);

    /** A few words on how it computes, for the run's log. */
    String path();

    /** Where a decoder finds its words, and leaves them. */
    interface Words {
        /** An array with the LLRs of a word's received variables. It holds them until the next call. */
        float[] llrs(int word);

        /** Their first place in that array. */
        int first(int word);

        /**
         * Takes a result.
         *
         * @param inputs the block's, packed; to be read during this call only
         * @param isCodeword whether all checks hold
         */
        void finish(int word, long[] inputs, boolean isCodeword);
    }
}
