package io.polarshape.codes.propagation;

/** The arithmetic of {@link PlainPropagation}. It may keep working memory. */
interface CheckRule {
    /** Starts a word: puts the LLRs of its {@code count} received variables into this rule's numbers. */
    void start(float[] llrs, int first, int count, double[] beliefs);

    /** Replaces what each of a check's variables tells it by what the others tell of that variable. */
    void answer(double[] messages, int degree);
}
