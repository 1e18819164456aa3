package io.polarshape.shapers.pas;

import io.polarshape.api.BitSelection;
import io.polarshape.api.Bits;
import io.polarshape.api.Layout;
import io.polarshape.api.Matcher;
import io.polarshape.api.PolarTransform;
import io.polarshape.api.Shaper;
import io.polarshape.api.support.Pairing;
import java.util.Arrays;

/**
 * Encodes PC-PAS: the first bits of the payload go to the matcher, and the rest to the signs, as {@link SignLayout}
 * describes. A matcher that takes more bits than the payload has gets zeros in front of it.
 */
final class PasCoder implements Shaper.Coder {
    private final Pairing pairing;
    private final Matcher matcher;
    private final boolean typeCheck;
    private final int levels;
    private final int length;
    private final int matchedBits;
    private final int paddingBits;
    private final BitSelection signData;

    /** Marks the one bit of each index whose value its sign must set. */
    private final long[] steered;

    /** Marks the bits of the sent positions. The others stay zero. */
    private final long[] usable;

    private final int firstSent;
    private final int[] words;
    private final long[] matcherBits;
    private final long[] code;
    private final int[] symbols;

    PasCoder(Pairing pairing, Layout layout, Matcher matcher, int payloadBits, boolean typeCheck) {
        this.pairing = pairing;
        this.matcher = matcher;
        this.typeCheck = typeCheck;
        levels = layout.levels();
        length = layout.length();
        matchedBits = Math.min(payloadBits, matcher.bits());
        paddingBits = matcher.bits() - matchedBits;
        signData = new BitSelection(layout.bits(Layout.Use.DATA));
        steered = Bits.allocate(layout.size());
        usable = Bits.allocate(layout.size());
        for (int bit = 0; bit < layout.size(); bit++) {
            Bits.set(usable, bit, layout.rateMatching().isSent(bit) ? 1 : 0);
            Bits.set(steered, bit, layout.use(bit) == Layout.Use.SHAPING ? 0 : 1);
        }
        matcherBits = Bits.allocate(matcher.bits());
        code = Bits.allocate(layout.size());
        firstSent = layout.rateMatching().firstSent();
        symbols = new int[layout.rateMatching().sent()];
        words = new int[length];
    }

    @Override
    public void encode(long[] payload, long seed, long[] bits) {
        Arrays.fill(matcherBits, 0);
        Bits.copy(payload, 0, matcherBits, paddingBits, matchedBits);
        matcher.match(matcherBits, symbols);
        Arrays.fill(words, 0);
        for (int symbol = 0; symbol < symbols.length; symbol++) {
            words[firstSent + symbol] = pairing.words()[symbols[symbol]];
        }
        Arrays.fill(bits, 0);
        PolarTransform.fromWords(words, 0, levels, length, bits);
        PolarTransform.apply(bits, length);

        Arrays.fill(code, 0);
        signData.scatter(payload, matchedBits, code);
        for (int word = 0; word < code.length; word++) {
            bits[word] &= usable[word];
            code[word] = (code[word] ^ bits[word]) & steered[word];
        }
        int run = Math.min(length, Long.SIZE);
        for (int start = 0; start < length; start += run) {
            long wrong = 0;
            for (int level = 0; level < levels; level++) {
                wrong |= Bits.read(code, level * length + start, run);
            }
            for (int level = 0; level < levels; level++) {
                if (pairing.flips(level)) {
                    int from = level * length + start;
                    Bits.write(bits, from, run, Bits.read(bits, from, run) ^ wrong);
                }
            }
        }
    }

    @Override
    public boolean admits(long[] bits) {
        if (!typeCheck) {
            return true;
        }
        readAmplitudes(bits);
        return matcher.admits(symbols);
    }

    @Override
    public boolean freezesToZero() {
        return true;
    }

    @Override
    public void extract(long[] bits, long[] payload) {
        dematch(bits);
        Arrays.fill(payload, 0);
        Bits.copy(matcherBits, paddingBits, payload, 0, matchedBits);
        signData.gather(bits, payload, matchedBits);
    }

    /** The zeros in front of the payload are redundancy too. */
    @Override
    public boolean confirms(long[] bits, long[] payload, long seed) {
        if (!typeCheck || paddingBits == 0) {
            return true;
        }
        dematch(bits);
        for (int done = 0; done < paddingBits; done += Long.SIZE) {
            if (Bits.read(matcherBits, done, Math.min(Long.SIZE, paddingBits - done)) != 0) {
                return false;
            }
        }
        return true;
    }

    private void dematch(long[] bits) {
        readAmplitudes(bits);
        Arrays.fill(matcherBits, 0);
        matcher.dematch(symbols, matcherBits);
    }

    private void readAmplitudes(long[] bits) {
        System.arraycopy(bits, 0, code, 0, code.length);
        PolarTransform.apply(code, length);
        PolarTransform.toWords(code, levels, length, words, 0);
        for (int symbol = 0; symbol < symbols.length; symbol++) {
            symbols[symbol] = pairing.amplitudes()[words[firstSent + symbol]];
        }
    }
}
