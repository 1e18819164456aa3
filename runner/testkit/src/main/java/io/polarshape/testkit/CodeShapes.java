package io.polarshape.testkit;

import io.polarshape.api.Code;
import io.polarshape.api.SettingException;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the shapes in which a code can be tried. */
final class CodeShapes {
    /** Where a code does not state its inputs, every number is tried up to this length, from the rate 1/2 on. */
    private static final int MOST_SEARCHED_BITS = 256;

    private static final int MOST_STATED_BITS = 1 << 16;

    private CodeShapes() {}

    /** The scene's own shape, and one such as PAS asks for if the code serves that too. */
    static List<Code.Shape> of(Code code, Scene scene) {
        int levels = scene.levels();
        int symbols = scene.format().length();
        int length = levels * symbols;
        Code.Shape plain = shape(scene.format().payloadBits(), length, levels, 0);
        int amplitudeBits = length - symbols;
        int inputs = code.fixedInputs(length).orElse(length - symbols / 2);
        if (amplitudeBits == 0 || inputs < amplitudeBits || inputs > length) {
            return List.of(plain);
        }
        Code.Shape shaped = shape(inputs, length, levels, amplitudeBits);
        return isServed(code, shaped) ? List.of(plain, shaped) : List.of(plain);
    }

    /**
     * A shape for a code that refuses the usual ones. Lengths below the usual one come last, since they show less.
     *
     * @param levels the bits of a symbol
     * @param usual the symbols of the usual frame
     */
    static Optional<Code.Shape> find(Code code, int levels, int usual) {
        IntStream lengths = IntStream.concat(
                IntStream.rangeClosed(usual, MOST_STATED_BITS / levels),
                IntStream.range(1, usual).map(less -> usual - less));
        return lengths.mapToObj(symbols -> ofLength(code, symbols * levels, levels))
                .flatMap(Optional::stream)
                .findFirst();
    }

    private static Optional<Code.Shape> ofLength(Code code, int length, int levels) {
        OptionalInt stated;
        try {
            stated = code.fixedInputs(length);
        } catch (SettingException refusal) {
            return Optional.empty();
        }
        Stream<Integer> inputs = stated.isPresent() || length > MOST_SEARCHED_BITS
                ? stated.stream().boxed()
                : IntStream.rangeClosed(1, length)
                        .boxed()
                        .sorted(Comparator.comparingInt(bits -> Math.abs(2 * bits - length)));
        return inputs.filter(bits -> bits >= 1 && bits <= length)
                .map(bits -> shape(bits, length, levels, 0))
                .filter(shape -> isServed(code, shape))
                .findFirst();
    }

    static boolean isServed(Code code, Code.Shape shape) {
        try {
            code.encoder(shape);
            code.decoder(shape);
            return true;
        } catch (SettingException refusal) {
            return false;
        }
    }

    private static Code.Shape shape(int inputs, int length, int levels, int systematic) {
        return new Code.Shape(inputs, length, IntStream.range(0, levels).boxed().toList(), systematic);
    }
}
