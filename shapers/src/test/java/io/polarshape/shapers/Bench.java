package io.polarshape.shapers;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.polarshape.api.BitChannels;
import io.polarshape.api.Bits;
import io.polarshape.api.Channel;
import io.polarshape.api.Constellation;
import io.polarshape.api.Design;
import io.polarshape.api.DesignContext;
import io.polarshape.api.Information;
import io.polarshape.api.Layout;
import io.polarshape.api.Mapping;
import io.polarshape.api.PolarTransform;
import io.polarshape.api.SettingException;
import io.polarshape.api.Shaper;
import io.polarshape.api.Target;
import java.lang.reflect.Proxy;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.function.Executable;

/** Stands in for the runner. Its bit channels improve with the weight of their index, as Reed-Muller codes' do. */
record Bench(int length, Optional<Layout> givenLayout) implements DesignContext {
    /** A channel with an SNR, which no test here sends through. */
    static final Channel CHANNEL = unused(Channel.class);

    static final Information INFORMATION = unused(Information.class);

    Bench(int length) {
        this(length, Optional.empty());
    }

    /** Points from their coordinates. */
    record Points(double[] reals, double[] imaginaries) implements Constellation {
        static Points real(double... reals) {
            return new Points(reals, new double[reals.length]);
        }

        static Points ask(int order) {
            return real(IntStream.range(0, order)
                    .mapToDouble(i -> 2 * i + 1 - order)
                    .toArray());
        }

        static Points pam(int order) {
            return real(IntStream.range(0, order).asDoubleStream().toArray());
        }

        static Points qam(int side) {
            double[] axis = ask(side).reals();
            return new Points(
                    IntStream.range(0, side * side)
                            .mapToDouble(i -> axis[i / side])
                            .toArray(),
                    IntStream.range(0, side * side)
                            .mapToDouble(i -> axis[i % side])
                            .toArray());
        }

        @Override
        public int order() {
            return reals.length;
        }

        @Override
        public double real(int point) {
            return reals[point];
        }

        @Override
        public double imaginary(int point) {
            return imaginaries[point];
        }
    }

    private static <T> T unused(Class<T> type) {
        return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, (self, method, with) -> {
            assertEquals("hasSnr", method.getName());
            return true;
        }));
    }

    static Target nu(double nu) {
        return new Target(OptionalDouble.empty(), OptionalDouble.of(nu), Optional.empty());
    }

    static Mapping byIndex(int order) {
        return Mapping.of(point -> point, order);
    }

    static int[] words(long[] bits, int levels, int length) {
        long[] code = bits.clone();
        PolarTransform.apply(code, length);
        int[] words = new int[length];
        PolarTransform.toWords(code, levels, length, words, 0);
        return words;
    }

    static int[] points(Design design, long[] bits) {
        Mapping mapping = design.mapping();
        int[] words = words(bits, mapping.levels(), design.layout().length());
        int[] labels = new int[words.length / mapping.parts()];
        for (int i = 0; i < words.length; i++) {
            labels[i / mapping.parts()] |= words[i] << (i % mapping.parts() * mapping.levels());
        }
        return IntStream.of(labels).map(mapping::point).toArray();
    }

    /** Encodes a random payload, checks that the receiver would take the word and get it back, and returns u. */
    static long[] roundTrip(Shaper shaper, Design design, int payloadBits, RandomGenerator random) {
        long[] payload = Bits.allocate(payloadBits);
        Bits.randomize(payload, payloadBits, random);
        long[] bits = Bits.allocate(design.layout().size());
        Bits.randomize(bits, design.layout().size(), random);
        shaper.open(design).encode(payload, 0, bits);

        long[] received = bits.clone();
        IntStream.of(design.layout().bits(Layout.Use.FROZEN)).forEach(bit -> Bits.set(received, bit, 0));
        shaper.receiverTask(design, design.mapping().wordDistribution(design.target()), 1)
                .fillParities(received);
        assertArrayEquals(bits, received, "frozen bits");

        Shaper.Coder receiver = shaper.open(design);
        long[] back = Bits.allocate(payloadBits);
        Bits.randomize(back, payloadBits, random);
        assertTrue(receiver.admits(bits));
        receiver.extract(bits, back);
        assertArrayEquals(payload, back);
        assertTrue(receiver.confirms(bits, back, 0));
        return bits;
    }

    static void assertRefused(String key, String phrase, Executable attempt) {
        SettingException refusal = assertThrows(SettingException.class, attempt);
        assertEquals(key, refusal.key());
        assertTrue(String.valueOf(refusal.getMessage()).contains(phrase), refusal.getMessage());
    }

    @Override
    public double designSnrDb() {
        return 0;
    }

    @Override
    public BitChannels bitChannels(Mapping mapping, double[] target) {
        int codeLength = length * mapping.parts();
        double[] entropies = IntStream.range(0, mapping.levels() * codeLength)
                .mapToDouble(bit -> 1.0 / (1 + 2 * (bit / codeLength) + Integer.bitCount(bit % codeLength)))
                .toArray();
        return BitChannels.of(entropies, entropies);
    }

    @Override
    public RandomGenerator random() {
        return new SplittableRandom(1);
    }

    @Override
    public void choose(String key, Object value) {}

    @Override
    public void note(String message) {}
}
