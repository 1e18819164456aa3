package io.polarshape.engine.modem.bicm;

import io.polarshape.api.Bits;
import io.polarshape.api.Distributions;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Without shaping, the code takes the payload as it is. */
record PlainInputs(int bits) implements CodeInputs {
    @Override
    public void fill(long[] payload, long[] inputs) {
        Bits.copy(payload, 0, inputs, 0, bits);
    }

    @Override
    public boolean extract(long[] inputs, long[] payload) {
        Bits.copy(inputs, 0, payload, 0, bits);
        return true;
    }

    @Override
    public int matchedBits() {
        return 0;
    }

    @Override
    public int[] plainInputs() {
        return IntStream.range(0, bits).toArray();
    }

    @Override
    public Optional<double[]> distribution(int order) {
        return Optional.of(Distributions.uniform(order));
    }

    @Override
    public int fairBits(int order) {
        return order - 1;
    }

    @Override
    public Map<String, String> facts() {
        return Map.of();
    }
}
