package io.polarshape.cli;

import io.polarshape.api.Constellation;
import io.polarshape.api.Mapping;
import io.polarshape.engine.config.Scheme;
import io.polarshape.engine.config.settings.Kind;
import io.polarshape.engine.plugin.AssembledScheme;
import io.polarshape.engine.plugin.Assembler;
import io.polarshape.engine.plugin.Catalog;
import io.polarshape.engine.plugin.ChannelVerdict;
import io.polarshape.engine.theory.Capacity;
import io.polarshape.engine.theory.CapacityLimit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "capacity",
        description = {
            "Print the limits for each scheme's constellation, channel and rate.",
            "For uniform and shaped inputs: the least SNR that carries the rate or, on a channel without an SNR, the mutual information.",
            "A scheme with a labeling also gets the limits of bit-metric decoding, as in BICM and PAS.",
            "A channel with memory or a mismatched metric has no such limits; the reason is printed instead."
        },
        footer = {"", "Example:", "  polarshape capacity examples/ask8.yaml --set rate=2"})
final class CapacityCommand implements Callable<Integer> {
    @Mixin
    private CommonOptions common;

    @Mixin
    private ExperimentOptions experiment;

    @Option(names = "--json", description = "Print JSON, with all digits and whole distributions.")
    private boolean json;

    private final Map<List<Object>, List<CapacityLimit>> known = new HashMap<>();

    @Override
    public Integer call() {
        Catalog catalog = common.catalog();
        Assembler assembler = new Assembler(catalog);
        List<CapacityReport.Limits> schemes = new ArrayList<>();
        Set<String> notices = new LinkedHashSet<>();
        for (Scheme scheme : experiment.read(catalog).schemes()) {
            AssembledScheme parts = assembler.assemble(scheme);
            ChannelVerdict verdict = parts.channelVerdict();
            if (verdict.objection().isPresent()) {
                notices.add("The limits of \"" + scheme.label() + "\" are left out, as "
                        + verdict.objection().get().text() + ".");
                continue;
            }
            verdict.warning().ifPresent(notices::add);
            schemes.add(new CapacityReport.Limits(
                    parts,
                    limits(parts, Optional.empty()),
                    scheme.has(Kind.LABELING) ? limits(parts, Optional.of(parts.part(Mapping.class))) : List.of()));
        }
        if (json || !schemes.isEmpty()) {
            CapacityReport report = new CapacityReport(schemes);
            System.out.println(json ? report.json() : report.text());
        }
        notices.forEach(RunCommand::notice);
        return 0;
    }

    /** The limits of the mutual information or, with labels, of their bit-metric rate. */
    private List<CapacityLimit> limits(AssembledScheme parts, Optional<Mapping> labels) {
        double rate = parts.scheme().rate() / parts.axes().positions();
        Constellation points = parts.constellation();
        // Schemes share a channel where they would build it alike, which may take the same length too.
        List<Object> question = List.of(parts.scheme().plugin(Kind.CONSTELLATION), parts.channel(), rate, labels);
        return known.computeIfAbsent(
                question,
                key -> labels
                        .map(mapping -> Capacity.ofBitMetric(points, parts.channel(), mapping, rate))
                        .orElseGet(() -> new Capacity(points, parts.channel(), parts.information(), rate))
                        .limits()
                        .stream()
                        .map(limit -> limit.inSymbols(parts.axes()))
                        .toList());
    }
}
