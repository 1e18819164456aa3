package io.polarshape.engine.modem.bicm;

import io.polarshape.api.AmplitudeShaper;
import io.polarshape.api.Code;
import io.polarshape.api.Mapping;
import io.polarshape.api.Matcher;
import io.polarshape.api.SettingException;
import io.polarshape.api.support.Pairing;
import io.polarshape.api.support.RealSymbols;
import java.util.BitSet;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * PAS on a scheme's points, whatever the distribution (Böcherer, Steiner and Schulte 2015). The amplitudes' bits are
 * inputs of the code that it sends as they are. Its other inputs and its parity become the signs.
 *
 * @param signs the bits of a label that are signs
 * @param amplitudeBits of a frame
 */
record Shaping(
        BicmModem modem, AmplitudeShaper.Wish wish, Pairing pairing, Signals signals, int signs, int amplitudeBits) {
    static Shaping of(BicmModem modem, AmplitudeShaper.Wish wish) {
        Pairing pairing = Pairing.of(RealSymbols.of(modem.constellation(), modem.mapping()));
        Mapping mapping = pairing.mapping();
        if (Integer.bitCount(pairing.flip()) != 1) {
            throw new SettingException(
                    "labeling",
                    "PAS with a binary code needs one bit of each axis's label to be the sign alone;"
                            + " write labeling: gray in this scheme");
        }
        int signs = pairing.flip() | (pairing.flip() << (mapping.levels() * (mapping.parts() - 1)));
        int amplitudeBits = modem.codeBits() - mapping.parts() * modem.format().length();
        return new Shaping(modem, wish, pairing, Signals.of(modem, mapping, signs), signs, amplitudeBits);
    }

    /** The real symbols of a frame, each of which has an amplitude and a sign. */
    int amplitudes() {
        return modem.codeBits() - amplitudeBits;
    }

    Code.Shape shape(int inputs) {
        return signals.shape(inputs, amplitudeBits);
    }

    Matcher matcher(double[] target, long seed, Map<String, String> state) {
        return wish.matcher().create(pairing.goal(modem.format().length(), target, seed, state));
    }

    /**
     * The inputs of the code if the matcher takes so many bits of the payload. The same formula gives those bits from the
     * inputs.
     */
    int counterpart(int bits) {
        return amplitudeBits + modem.format().payloadBits() - bits;
    }

    /** The bits of a codeword that can carry an amplitude's: the first that equals each input. */
    BitSet carriers(int[] systematicBits) {
        BitSet seen = new BitSet();
        BitSet carriers = new BitSet();
        for (int bit = 0; bit < systematicBits.length; bit++) {
            if (systematicBits[bit] >= 0 && !seen.get(systematicBits[bit])) {
                seen.set(systematicBits[bit]);
                carriers.set(bit);
            }
        }
        return carriers;
    }

    boolean isSign(int slot) {
        return ((signs >>> (slot % signals.bits())) & 1) != 0;
    }

    /**
     * For each slot its bit of the codeword. A bit stays where the code put it, unless an amplitude would get one that
     * is not systematic. That one changes places with a systematic sign, and these are taken evenly from the whole frame.
     */
    int[] placement(int[] systematicBits) {
        BitSet carriers = carriers(systematicBits);
        int[] placement = signals.placement(IntStream.range(0, signals.length()).toArray());
        int[] wanting = IntStream.range(0, placement.length)
                .filter(slot -> !isSign(slot) && !carriers.get(placement[slot]))
                .toArray();
        int[] spare = IntStream.range(0, placement.length)
                .filter(slot -> isSign(slot) && carriers.get(placement[slot]))
                .toArray();
        if (spare.length < wanting.length) {
            throw tooFewCarriers(carriers.cardinality());
        }
        for (int swap = 0; swap < wanting.length; swap++) {
            int donor = spare[(int) ((long) swap * spare.length / wanting.length)];
            int bit = placement[donor];
            placement[donor] = placement[wanting[swap]];
            placement[wanting[swap]] = bit;
        }
        return placement;
    }

    SettingException tooFewCarriers(int carriers) {
        return new SettingException(
                "code",
                "PAS needs a code that sends " + amplitudeBits + " of its inputs as they are, for the amplitudes' bits,"
                        + " but this one sends " + (carriers == 0 ? "none" : "only " + carriers) + "; take "
                        + (carriers == 0
                                ? "a systematic code, such as nr-ldpc"
                                : "a code of a higher rate, or fewer points")
                        + ", or the shaper uniform");
    }
}
