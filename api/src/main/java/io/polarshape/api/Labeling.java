package io.polarshape.api;

/** A bijection between the 2<sup>m</sup> points of a constellation and m-bit labels, with the order of the levels. */
public interface Labeling {
    /**
     * {@return a point's label, from 0 to the constellation's order less one}
     *
     * @param point an index into the constellation
     */
    int label(int point);

    /** {@return whether the label's most significant bit is decoded first; otherwise its least significant one is} */
    default boolean mostSignificantFirst() {
        return false;
    }
}
