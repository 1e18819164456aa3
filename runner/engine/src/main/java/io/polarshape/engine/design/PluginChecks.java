package io.polarshape.engine.design;

import io.polarshape.api.BitChannels;
import io.polarshape.api.Design;
import io.polarshape.api.Mapping;
import io.polarshape.engine.assembly.Parts;
import io.polarshape.engine.code.CodeRules;
import io.polarshape.engine.experiment.Scheme;
import io.polarshape.engine.plugins.Kind;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** Stops a plugin's faulty answer where it arises, with the plugin's name, before it can turn into a wrong curve. */
final class PluginChecks {
    private PluginChecks() {}

    static void requireDesign(Parts parts, Design design) {
        require(parts.scheme(), Kind.SHAPER, CodeRules.designFault(parts, design));
    }

    static void requireInput(Parts parts, Mapping mapping, double[] target) {
        require(parts.scheme(), Kind.SHAPER, CodeRules.inputFault(parts, mapping, target));
    }

    static void requireRealized(Parts parts, double[] realized) {
        require(parts.scheme(), Kind.SHAPER, CodeRules.distributionFault(parts, "realized", realized));
    }

    static void requireRanking(Scheme scheme, BitChannels channels, int bits) {
        if (channels.sourceEntropies().length != bits
                || channels.equivocations().length != bits
                || !isPermutation(channels.mostBiasedFirst(), bits)
                || !isPermutation(channels.mostReliableFirst(), bits)) {
            throw broken(scheme, Kind.CONSTRUCTION, "it must rank each of the " + bits + " bit channels once");
        }
        if (!Arrays.stream(channels.sourceEntropies()).allMatch(Double::isFinite)
                || !Arrays.stream(channels.equivocations()).allMatch(Double::isFinite)) {
            throw broken(scheme, Kind.CONSTRUCTION, "every entropy must be a number from 0 to 1");
        }
    }

    private static boolean isPermutation(int[] order, int size) {
        return Arrays.equals(
                Arrays.stream(order).sorted().toArray(),
                IntStream.range(0, size).toArray());
    }

    private static void require(Scheme scheme, Kind kind, Optional<String> fault) {
        if (fault.isPresent()) {
            throw broken(scheme, kind, fault.get());
        }
    }

    static IllegalStateException broken(Scheme scheme, Kind kind, String fault) {
        String name = scheme.plugin(kind).type();
        return new IllegalStateException(
                "the " + kind.key() + " \"" + name + "\" gave a faulty answer for the scheme \"" + scheme.label()
                        + "\": " + fault + "; check its jar with check-plugin");
    }
}
