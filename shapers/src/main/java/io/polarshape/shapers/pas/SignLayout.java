package io.polarshape.shapers.pas;

import io.polarshape.api.BitChannels;
import io.polarshape.api.Layout;
import io.polarshape.api.RateMatching;
import io.polarshape.api.SettingException;
import io.polarshape.api.support.Pairing;
import io.polarshape.shapers.roles.Fit;
import java.util.Arrays;

/**
 * The bit roles of PC-PAS. With v the transform of the signs, u is the transform of the pairs' first words, XOR v in
 * every level that a sign flips. So each index has one free bit. It zeroes a frozen bit in one of those levels, or else
 * sets a data bit in the first of them. All other bits follow from the amplitudes, and are listed as shaping.
 */
final class SignLayout {
    private SignLayout() {}

    /** Freezes the least reliable bits that the signs can reach. */
    static Layout of(BitChannels channels, Pairing pairing, RateMatching matching, int frozenBits) {
        int length = matching.length();
        int[] frozenLevels = unfrozen(length);
        int[] order = channels.mostReliableFirst();
        int left = frozenBits;
        for (int rank = order.length - 1; left > 0; rank--) {
            int level = order[rank] / length;
            int index = order[rank] % length;
            if (pairing.flips(level) && frozenLevels[index] < 0 && matching.isSent(index)) {
                frozenLevels[index] = level;
                left--;
            }
        }
        return layout(pairing, matching, frozenLevels);
    }

    /** Takes a user's frozen bits. The other roles follow from them. */
    static Layout checked(Layout given, Pairing pairing, int sent, int frozenBits) {
        Fit.requireShape(given, pairing.mapping().levels(), sent);
        RateMatching matching = given.rateMatching();
        int length = matching.length();
        int[] frozen = Arrays.stream(given.bits(Layout.Use.FROZEN))
                .filter(matching::isSent)
                .toArray();
        if (frozen.length != frozenBits) {
            throw new SettingException(
                    "roles",
                    "the roles freeze " + frozen.length + (matching.isWhole() ? " bits" : " bits of sent positions")
                            + ", but this target and rate leave " + frozenBits + " signs for parity; freeze "
                            + frozenBits);
        }
        int[] frozenLevels = unfrozen(length);
        for (int bit : frozen) {
            int level = bit / length;
            int index = bit % length;
            if (!pairing.flips(level)) {
                throw new SettingException(
                        "roles",
                        "PC-PAS cannot freeze a bit in level " + level + " (counted from 0), which no sign changes");
            }
            if (frozenLevels[index] >= 0) {
                throw new SettingException(
                        "roles",
                        "the roles freeze index " + index + " in two levels; PC-PAS has one sign for it, so keep one");
            }
            frozenLevels[index] = level;
        }
        return layout(pairing, matching, frozenLevels);
    }

    private static int[] unfrozen(int length) {
        int[] frozenLevels = new int[length];
        Arrays.fill(frozenLevels, -1);
        return frozenLevels;
    }

    private static Layout layout(Pairing pairing, RateMatching matching, int[] frozenLevels) {
        int length = frozenLevels.length;
        Layout.Use[] uses = new Layout.Use[pairing.mapping().levels() * length];
        Arrays.fill(uses, Layout.Use.SHAPING);
        int dataLevel = Integer.numberOfTrailingZeros(pairing.flip());
        for (int index = 0; index < length; index++) {
            if (!matching.isSent(index)) {
                for (int bit = index; bit < uses.length; bit += length) {
                    uses[bit] = Layout.Use.FROZEN;
                }
            } else if (frozenLevels[index] < 0) {
                uses[dataLevel * length + index] = Layout.Use.DATA;
            } else {
                uses[frozenLevels[index] * length + index] = Layout.Use.FROZEN;
            }
        }
        return new Layout(matching, uses);
    }
}
