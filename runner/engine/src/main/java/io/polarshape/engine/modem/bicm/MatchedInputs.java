package io.polarshape.engine.modem.bicm;

import io.polarshape.api.Bits;
import io.polarshape.api.Matcher;
import io.polarshape.api.SettingException;
import io.polarshape.api.support.Pairing;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/**
 * Under PAS, the payload's first bits pick the amplitudes, whose bits are inputs of the code. The rest of the payload
 * fills the other inputs. A matcher that could take more bits than it gets is padded with zeros.
 */
final class MatchedInputs implements CodeInputs {
    private final Shaping shaping;
    private final Matcher matcher;
    private final int matchedBits;
    private final int paddingBits;
    private final int[] amplitudeInputs;
    private final int[] otherInputs;

    /** The bits of an amplitude. */
    private final int width;

    /** For each amplitude its word without the sign, and the inverse. */
    private final int[] bitsOfAmplitude;

    private final int[] amplitudeOfBits;

    private final long[] matcherBits;
    private final long[] padding;
    private final int[] amplitudes;

    /** {@code amplitudeInputs} has the input for each bit of each amplitude in turn. */
    MatchedInputs(Shaping shaping, Matcher matcher, int inputs, int[] amplitudeInputs) {
        this.shaping = shaping;
        this.matcher = matcher;
        this.amplitudeInputs = amplitudeInputs;
        matchedBits = shaping.counterpart(inputs);
        paddingBits = matcher.bits() - matchedBits;
        if (paddingBits < 0) {
            throw new SettingException(
                    BicmState.INPUTS,
                    "the code leaves " + matchedBits + " bits to a matcher that takes " + matcher.bits());
        }
        BitSet others = new BitSet();
        others.set(0, inputs);
        Arrays.stream(amplitudeInputs).forEach(others::clear);
        otherInputs = others.stream().toArray();
        Pairing pairing = shaping.pairing();
        int below = pairing.flip() - 1;
        width = pairing.mapping().levels() - 1;
        bitsOfAmplitude = Arrays.stream(pairing.words())
                .map(word -> (word & below) | ((word >>> 1) & ~below))
                .toArray();
        amplitudeOfBits = new int[pairing.count()];
        for (int amplitude = 0; amplitude < amplitudeOfBits.length; amplitude++) {
            amplitudeOfBits[bitsOfAmplitude[amplitude]] = amplitude;
        }
        matcherBits = Bits.allocate(matcher.bits());
        padding = Bits.allocate(paddingBits);
        amplitudes = new int[shaping.amplitudes()];
    }

    @Override
    public void fill(long[] payload, long[] inputs) {
        Arrays.fill(matcherBits, 0);
        Bits.copy(payload, 0, matcherBits, paddingBits, matchedBits);
        matcher.match(matcherBits, amplitudes);
        for (int position = 0, next = 0; position < amplitudes.length; position++) {
            int bits = bitsOfAmplitude[amplitudes[position]];
            for (int bit = 0; bit < width; bit++) {
                Bits.set(inputs, amplitudeInputs[next++], bits >>> bit);
            }
        }
        for (int bit = 0; bit < otherInputs.length; bit++) {
            Bits.set(inputs, otherInputs[bit], Bits.get(payload, matchedBits + bit));
        }
    }

    @Override
    public boolean extract(long[] inputs, long[] payload) {
        for (int position = 0, next = 0; position < amplitudes.length; position++) {
            int bits = 0;
            for (int bit = 0; bit < width; bit++) {
                bits |= Bits.get(inputs, amplitudeInputs[next++]) << bit;
            }
            amplitudes[position] = amplitudeOfBits[bits];
        }
        Arrays.fill(matcherBits, 0);
        matcher.dematch(amplitudes, matcherBits);
        Bits.copy(matcherBits, paddingBits, payload, 0, matchedBits);
        for (int bit = 0; bit < otherInputs.length; bit++) {
            Bits.set(payload, matchedBits + bit, Bits.get(inputs, otherInputs[bit]));
        }
        return !shaping.wish().typeCheck() || (matcher.admits(amplitudes) && isPaddedWithZeros());
    }

    private boolean isPaddedWithZeros() {
        return Bits.distance(matcherBits, padding, paddingBits) == 0;
    }

    @Override
    public int matchedBits() {
        return matchedBits;
    }

    @Override
    public int[] plainInputs() {
        return otherInputs;
    }

    @Override
    public Optional<double[]> distribution(int order) {
        return matcher.realized().filter(known -> paddingBits == 0).map(shaping.pairing()::pointDistribution);
    }

    @Override
    public int fairBits(int order) {
        return shaping.signs();
    }

    @Override
    public Map<String, String> facts() {
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("bits into the matcher", matchedBits + (paddingBits > 0 ? " of " + matcher.bits() : ""));
        facts.put("inputs from amplitudes", String.valueOf(amplitudeInputs.length));
        facts.put("other inputs", String.valueOf(otherInputs.length));
        return facts;
    }
}
