package io.polarshape.decoders.plain;

import io.polarshape.api.Batch;

/** How LLRs are formed and combined. Integers are held in doubles, so that one decoder serves both arithmetics. */
interface LlrArithmetic {
    /** Prepares whatever serves the whole batch. */
    void load(Batch batch, int frames);

    /** Writes a level's LLR for each value of the earlier levels. */
    void demap(Batch batch, int level, int frame, int position, double[] llrs);

    /** The LLR of the XOR of two bits: f. */
    double check(double a, double b);

    /** The LLR of a bit that is seen twice: g. */
    double sum(double a, double b);

    /** What it costs a path to take the value 0 for a bit with this LLR. */
    double penalty(double llr);

    /** The metric at which paths saturate. */
    double metricCap();
}
