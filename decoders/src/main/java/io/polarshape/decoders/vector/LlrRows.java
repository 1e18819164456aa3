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

    /** The same after the left child has moved paths. */
    abstract void sumMoved(int size, byte[] origins, byte[] codeBits, int bitsAt);

    /** Whether min-sum is corrected. If so, {@link #fold} does not apply, and {@link #addDoubts} does. */
    boolean isCorrected() {
        return false;
    }

    /** Adds ln(1 + e^−|LLR|) of some rows to each lane's penalty: the cost of even the likelier bits. */
    void addDoubts(int firstRow, int count, short[] penalties) {}

    /** For a left child of at most 64 zeros: f, its penalties and g in one pass. */
    abstract void fold(int size, short[] penalties);

    /** Sums, for each lane, the LLRs of at most 64 rows that speak against its code bits. */
    abstract void penalties(int firstRow, int count, byte[] codeBits, int bitsAt, short[] penalties);

    /** The steps that decide free bits in these rows. */
    abstract FreeRows freeRows();

    /** Sets the root's rows to zero. */
    abstract void clear(int size);

    /** Sets one LLR. */
    abstract void put(int row, int lane, short llr);

    /** Sets one lane of the root's rows from a row of the demapper. */
    abstract void putLane(int size, int lane, float[] demapped, int column);

    /** Each lane of the root's rows takes the LLR in the lane that its key names: {@code word & mask | frameKey}. */
    abstract void lookUp(int size, byte[] words, int mask, byte[] frameKeys);

    /** Negates the root's LLRs wherever a word has a 1 at this level. */
    abstract void flip(int size, byte[] words, int level);
}
