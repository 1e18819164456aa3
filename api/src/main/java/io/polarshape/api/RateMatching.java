package io.polarshape.api;

import java.util.Locale;

/**
 * Which positions of a polar code are sent. The code has a power of two of positions, and a frame of any other length
 * leaves some of them out, in all levels alike.
 *
 * <p>The bits of u that have the index of an unsent position are zeros in every level. Under shortening they are the only
 * bits that enter those positions, which therefore hold the word 0. Under puncturing they enter no other positions, so
 * they could carry nothing.
 *
 * @param rule how the unsent positions are chosen; it has no effect if all are sent
 * @param sent the positions that are sent, from 1 up
 */
public record RateMatching(Rule rule, int sent) {
    /** The key's name. */
    public static final String KEY = "rate-matching";

    /** A way to leave positions out. */
    public enum Rule {
        /** The first positions are left out, and the receiver knows nothing of them (Niu, Chen and Lin 2013). */
        PUNCTURE,
        /** The last positions hold the word 0, and are left out (Wang and Liu 2014). */
        SHORTEN;

        /** {@return the rule as an experiment file has it} */
        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /**
     * Checks the count. Where all positions are sent, both rules give equal objects.
     *
     * @param rule see above
     * @param sent see above
     */
    public RateMatching {
        if (sent < 1 || sent > 1 << 30) {
            throw new IllegalArgumentException("no code sends " + sent + " positions");
        }
        rule = Integer.bitCount(sent) == 1 ? Rule.SHORTEN : rule;
    }

    /**
     * {@return the matching that sends a whole code}
     *
     * @param length a power of two
     */
    public static RateMatching whole(int length) {
        if (Integer.bitCount(length) != 1) {
            throw new IllegalArgumentException("a whole polar code has a power of two of positions, not " + length);
        }
        return new RateMatching(Rule.SHORTEN, length);
    }

    /**
     * {@return the length of the code behind a frame, which is the least power of two that holds it}
     *
     * @param sent the positions of the frame
     */
    public static int codeLength(int sent) {
        return Integer.highestOneBit(2 * sent - 1);
    }

    /** {@return N, the positions of the code, sent or not} */
    public int length() {
        return codeLength(sent);
    }

    /** {@return whether every position is sent} */
    public boolean isWhole() {
        return sent == length();
    }

    /** {@return whether the unsent positions are known to hold the word 0; otherwise nothing is known of them} */
    public boolean shortens() {
        return rule == Rule.SHORTEN;
    }

    /**
     * {@return whether a position is sent, which is also whether a bit of u with this index can be used}
     *
     * @param index a position, or a bit as {@code level * N + index}
     */
    public boolean isSent(int index) {
        int place = (index & (length() - 1)) - firstSent();
        return place >= 0 && place < sent;
    }

    /** {@return the first position that is sent; the others follow it in order} */
    public int firstSent() {
        return shortens() ? 0 : length() - sent;
    }

    /** {@return the first position that is not sent; the others follow it} */
    public int firstUnsent() {
        return shortens() ? sent : 0;
    }

    /** {@return how many positions are not sent} */
    public int unsent() {
        return length() - sent;
    }
}
