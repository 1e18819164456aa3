package io.polarshape.decoders.vector;

/**
 * The LLRs of all paths, in lanes of one width. {@code size} names the subtree of that many bits that is being decoded,
 * and {@code bitsAt} is the offset of its first row of code bits.
 */
abstract sealed class LlrRows permits ByteLlrs, ShortLlrs {
    /** f: gives the left child its LLRs. */
    abstract void check(int size);

    /** g: gives the right child its LLRs, from the left child's code bits. */
    abstract void sum(int size, byte[] codeBits, int bitsAt);

    abstract void reorder(int size, byte[] origins);

    /** Sums, for each lane, the LLRs of some rows that speak against its code bits. */
    abstract void penalties(int firstRow, int count, byte[] codeBits, int bitsAt, short[] costs);

    /** Starts on free bits: the cost of each lane's cheapest flip. */
    abstract void weakest(int size, short[] costs);

    /** Makes each lane's weakest bit its pivot: what putting the parity right costs, and then the cheapest flip. */
    abstract void pivot(int size, short[] penalties, short[] costs);

    /** After a fork: reorders, flips the weakest bit of each lane that holds a copy, and costs the next flip. */
    abstract void settle(int size, byte[] origins, short[] costs);

    /** Ends on free bits: the signs become code bits, and under even parity the pivot puts it right. */
    abstract void decide(int size, boolean even, byte[] codeBits, int bitsAt);

    /** Sets one LLR. */
    abstract void put(int at, short llr);

    /** Sets the lanes of a row whose key is {@code key}. */
    abstract void putWhere(int at, byte[] keys, int key, short llr);

    /** Negates the root's LLRs wherever a word has a 1 at this level. */
    abstract void flip(int size, byte[] words, int level);
}
