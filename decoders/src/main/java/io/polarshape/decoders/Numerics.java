package io.polarshape.decoders;

import io.polarshape.api.BitRole;
import io.polarshape.api.Decoder;
import io.polarshape.api.DecodingTask;
import io.polarshape.api.Precision;
import io.polarshape.api.Setting;
import io.polarshape.api.SettingException;
import io.polarshape.api.support.VectorCompiler;
import io.polarshape.decoders.list.FixedPoint;
import io.polarshape.decoders.messages.Messages;
import io.polarshape.decoders.plain.PlainMessages;
import io.polarshape.decoders.plain.PlainSearch;
import io.polarshape.decoders.vector.VectorMessages;
import io.polarshape.decoders.vector.VectorSearch;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

/** The settings that all built-in decoders share, and the one place that picks the search that serves them. */
public record Numerics(
        @Setting(
                value = "fast uses the min-sum approximation in integers; exact uses true probabilities",
                fallback = "fast")
        Arithmetic arithmetic,

        @Setting(
                value = "The bits of an LLR in fast arithmetic, 8 or 16; by default the design chooses",
                min = 8,
                max = 16)
        OptionalInt laneBits) {

    /** Steps a nat. Receivers do best at the first few; an encoder, whose LLRs are a prior's, may need the last. */
    private static final double[] BYTE_SCALES = {4, 3, 2, 6, 8, 12, 16, 24, 32};

    /** A lane's number must fit a byte. */
    private static final int MOST_LANES = 256;

    public Numerics {
        if (laneBits.isPresent() && laneBits.getAsInt() != Byte.SIZE && laneBits.getAsInt() != Short.SIZE) {
            throw new SettingException("lane-bits", "lane-bits is " + laneBits.getAsInt() + "; write 8 or 16");
        }
        if (laneBits.isPresent() && arithmetic == Arithmetic.EXACT) {
            throw new SettingException("lane-bits", "lane-bits applies to fast arithmetic only; remove it");
        }
    }

    List<Precision> precisions(DecodingTask task) {
        if (arithmetic == Arithmetic.EXACT || draws(task)) {
            return List.of(Precision.EXACT);
        }
        List<Precision> bytes = Arrays.stream(BYTE_SCALES)
                .mapToObj(scale -> new Precision(Byte.SIZE, scale))
                .toList();
        if (laneBits.isPresent()) {
            return laneBits.getAsInt() == Byte.SIZE
                    ? Stream.concat(bytes.stream().skip(1), Stream.of(bytes.get(0)))
                            .toList()
                    : List.of(FixedPoint.WIDE);
        }
        return Stream.concat(bytes.stream(), Stream.of(FixedPoint.WIDE)).toList();
    }

    static Decoder.Search open(DecodingTask task, Precision precision) {
        if (precision.equals(Precision.EXACT) || draws(task)) {
            return PlainSearch.exact(task);
        }
        FixedPoint format = fixedPoint(task, precision);
        Optional<String> obstacle = vectorObstacle()
                .or(() -> task.listSize() > MOST_LANES ? Optional.of("the list is longer than 256") : Optional.empty());
        return obstacle.isEmpty()
                ? VectorSearch.open(task, precision)
                : PlainSearch.minSum(task, format, scalarPath(precision, obstacle.get()));
    }

    /** The same choice for the decoders that follow one path. */
    static Messages.Format messages(DecodingTask task, Precision precision) {
        if (precision.equals(Precision.EXACT)) {
            return PlainMessages.exact(task);
        }
        FixedPoint format = fixedPoint(task, precision);
        Optional<String> obstacle = vectorObstacle();
        return obstacle.isEmpty()
                ? VectorMessages.format(task, format)
                : PlainMessages.minSum(task, format, scalarPath(precision, obstacle.get()));
    }

    private static FixedPoint fixedPoint(DecodingTask task, Precision precision) {
        if ((precision.bits() != Byte.SIZE && precision.bits() != Short.SIZE) || !(precision.scale() > 0)) {
            throw new SettingException(
                    "decoder",
                    "this decoder has no format of " + precision.bits() + " bits at the scale " + precision.scale());
        }
        return FixedPoint.of(precision, task.length());
    }

    private static Optional<String> vectorObstacle() {
        // A method reference would load the vector classes at once.
        return VectorCompiler.obstacle(() -> VectorSearch.hardwareBits());
    }

    private static String scalarPath(Precision precision, String obstacle) {
        return "scalar, " + precision.bits() + "-bit (" + obstacle + ")";
    }

    /** Drawing a bit takes its true probability, which min-sum does not give. */
    private static boolean draws(DecodingTask task) {
        return Arrays.asList(task.roles()).contains(BitRole.DRAWN);
    }
}
