package io.polarshape.decoders.vector;

/**
 * The steps that decide a subtree of {@code size} free bits, as {@code PlainFreeBits} explains them. A bit that has been
 * dealt with keeps its sign, with a magnitude that no LLR has.
 */
abstract sealed class FreeRows permits FreeBytes, FreeShorts {
    /** Starts: the cost of each lane's cheapest flip. */
    abstract void weakest(int size, short[] costs);

    /** Starts under even parity: what putting the parity right costs, and then the cheapest flip. */
    abstract void pivot(int size, short[] penalties, short[] costs);

    /** After a fork: reorders, flips the weakest bit of each lane that holds a copy, and costs the next flip. */
    abstract void settle(int size, Fork fork, short[] costs);

    /** Ends: the signs become code bits, and under even parity the pivot puts it right. */
    abstract void decide(int size, boolean even, byte[] codeBits, int bitsAt);
}
