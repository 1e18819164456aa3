package io.polarshape.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.polarshape.api.support.Snr;
import io.polarshape.engine.NumberText;
import io.polarshape.engine.config.settings.Kind;
import io.polarshape.engine.plugin.AssembledScheme;
import io.polarshape.engine.theory.CapacityLimit;
import io.polarshape.engine.theory.InputFamily;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;

/**
 * What {@code capacity} prints. Scripts count and pick the rows of the symbol-wise limits, so the bit-metric ones add
 * neither a row nor a column to that table, and no entry to the JSON list.
 */
record CapacityReport(List<Limits> schemes) {
    private static final int MOST_PRINTED_PROBABILITIES = 16;

    /** One scheme's limits, in the user's symbols. {@code bitMetric} is empty if it has no labeling. */
    record Limits(AssembledScheme parts, List<CapacityLimit> symbolWise, List<CapacityLimit> bitMetric) {
        Optional<CapacityLimit> bitMetricOf(InputFamily input) {
            return bitMetric.stream().filter(limit -> limit.input() == input).findFirst();
        }

        String labeling() {
            return parts.scheme().plugin(Kind.LABELING).type();
        }

        OptionalDouble ebn0Db(CapacityLimit limit) {
            double offsetDb = Snr.offsetDb(limit.rate(), parts.axes().isComplex());
            return limit.snrDb().stream().map(snrDb -> snrDb - offsetDb).findFirst();
        }

        String decibels(OptionalDouble valueDb) {
            String absent = parts.channel().hasSnr() ? "never" : "-";
            return valueDb.isPresent() ? NumberText.format("%.3f", valueDb.getAsDouble()) : absent;
        }
    }

    String json() {
        ArrayNode list = JsonNodeFactory.instance.arrayNode();
        for (Limits scheme : schemes) {
            for (CapacityLimit limit : scheme.symbolWise()) {
                ObjectNode entry = list.addObject()
                        .put("scheme", scheme.parts().scheme().name())
                        .put("input", limit.input().key());
                put(entry, "", scheme, limit);
                ObjectNode sweep = entry.putObject("sweep");
                scheme.parts().scheme().sweep().forEach(sweep::put);
                scheme.bitMetricOf(limit.input())
                        .ifPresent(bitMetric -> put(
                                entry.put("bit_metric_labeling", scheme.labeling()), "bit_metric_", scheme, bitMetric));
            }
        }
        return list.toPrettyString();
    }

    private static void put(ObjectNode entry, String prefix, Limits scheme, CapacityLimit limit) {
        entry.put(prefix + "rate", limit.rate()).putNull(prefix + "snr_db").putNull(prefix + "ebn0_db");
        limit.snrDb().ifPresent(snrDb -> entry.put(prefix + "snr_db", snrDb));
        scheme.ebn0Db(limit).ifPresent(ebn0Db -> entry.put(prefix + "ebn0_db", ebn0Db));
        Arrays.stream(limit.distribution()).forEach(entry.putArray(prefix + "distribution")::add);
    }

    String text() {
        int width = schemes.stream()
                .mapToInt(scheme -> scheme.parts().scheme().label().length())
                .reduce("scheme".length(), Math::max);
        List<String> lines = symbolWiseTable("%-" + width + "s");
        if (schemes.stream().anyMatch(scheme -> scheme.parts().channel().hasSnr())) {
            lines.add("SNR = E[|X|^2] / noise variance; for complex points, the variance of both dimensions together.");
        }
        lines.addAll(bitMetricTable("%-" + width + "s"));
        return String.join(System.lineSeparator(), lines);
    }

    private List<String> symbolWiseTable(String firstColumn) {
        String layout = firstColumn + "  %-9s  %10s  %8s  %8s  %s";
        List<String> lines = new ArrayList<>();
        lines.add(NumberText.format(layout, "scheme", "input", "bit/symbol", "SNR dB", "Eb/N0 dB", "distribution"));
        for (Limits scheme : schemes) {
            for (CapacityLimit limit : scheme.symbolWise()) {
                lines.add(NumberText.format(
                        layout,
                        scheme.parts().scheme().label(),
                        limit.input().key(),
                        NumberText.format("%.4f", limit.rate()),
                        scheme.decibels(limit.snrDb()),
                        scheme.decibels(scheme.ebn0Db(limit)),
                        probabilities(limit.distribution())));
            }
        }
        return lines;
    }

    private List<String> bitMetricTable(String firstColumn) {
        List<Limits> labeled =
                schemes.stream().filter(scheme -> !scheme.bitMetric().isEmpty()).toList();
        if (labeled.isEmpty()) {
            return List.of();
        }
        int width =
                labeled.stream().mapToInt(scheme -> scheme.labeling().length()).reduce("labeling".length(), Math::max);
        String layout = firstColumn + "  %-" + width + "s  %10s  %8s  %8s  %13s  %15s";
        List<String> lines = new ArrayList<>(List.of(
                "",
                "Bit-metric decoding, H(X) - sum of H(B|Y), with equally likely points and shaped by the best nu:",
                NumberText.format(
                        layout,
                        "scheme",
                        "labeling",
                        "bit/symbol",
                        "SNR dB",
                        "Eb/N0 dB",
                        "shaped SNR dB",
                        "shaped Eb/N0 dB")));
        for (Limits scheme : labeled) {
            CapacityLimit uniform = scheme.bitMetricOf(InputFamily.UNIFORM).orElseThrow();
            Optional<CapacityLimit> shaped = scheme.bitMetricOf(InputFamily.BOLTZMANN);
            lines.add(NumberText.format(
                    layout,
                    scheme.parts().scheme().label(),
                    scheme.labeling(),
                    NumberText.format("%.4f", uniform.rate()),
                    scheme.decibels(uniform.snrDb()),
                    scheme.decibels(scheme.ebn0Db(uniform)),
                    shaped.map(limit -> scheme.decibels(limit.snrDb())).orElse("-"),
                    shaped.map(limit -> scheme.decibels(scheme.ebn0Db(limit))).orElse("-")));
        }
        return lines;
    }

    private static String probabilities(double[] distribution) {
        return distribution.length > MOST_PRINTED_PROBABILITIES
                ? distribution.length + " values; see --json"
                : Arrays.stream(distribution)
                        .mapToObj(probability -> NumberText.format("%.4f", probability))
                        .collect(Collectors.joining(" "));
    }
}
