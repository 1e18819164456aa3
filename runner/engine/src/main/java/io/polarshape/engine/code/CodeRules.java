package io.polarshape.engine.code;

import io.polarshape.api.Design;
import io.polarshape.api.Layout;
import io.polarshape.api.Mapping;
import io.polarshape.engine.assembly.Parts;
import java.util.Arrays;
import java.util.Optional;

/** What must hold for a design to fit its scheme, whether it comes from a shaper or from a file. */
public final class CodeRules {
    private static final double SUM_TOLERANCE = 1e-6;

    private CodeRules() {}

    /** The first broken rule, in words. */
    public static Optional<String> designFault(Parts parts, Design design) {
        return inputFault(parts, design.mapping(), design.target()).or(() -> layoutFault(parts, design));
    }

    public static Optional<String> inputFault(Parts parts, Mapping mapping, double[] target) {
        int order = parts.constellation().order();
        if (mapping.order() != order) {
            return Optional.of("the mapping has " + mapping.order() + " points, but the constellation has " + order);
        }
        return distributionFault(parts, "target", target);
    }

    public static Optional<String> distributionFault(Parts parts, String name, double[] distribution) {
        int order = parts.constellation().order();
        if (distribution.length != order) {
            return Optional.of("the " + name + " distribution has " + distribution.length
                    + " values, but the constellation has " + order + " points");
        }
        if (!Arrays.stream(distribution).allMatch(probability -> probability >= 0)
                || !(Math.abs(Arrays.stream(distribution).sum() - 1) <= SUM_TOLERANCE)) {
            return Optional.of("the " + name + " distribution must hold probabilities that sum to 1");
        }
        return Optional.empty();
    }

    private static Optional<String> layoutFault(Parts parts, Design design) {
        Layout layout = design.layout();
        int levels = design.mapping().levels();
        int length = parts.scheme().format().length() * design.mapping().parts();
        if (layout.levels() != levels || layout.length() != length) {
            return Optional.of("the bit roles fill " + layout.levels() + " levels of " + layout.length()
                    + ", but the code has " + levels + " levels of " + length);
        }
        int free = layout.size() - layout.bits(Layout.Use.FROZEN).length;
        int payload = parts.scheme().format().payloadBits();
        if (free < payload) {
            return Optional.of("only " + free + " bits are not frozen, too few for " + payload + " of data and CRC");
        }
        return Optional.empty();
    }
}
