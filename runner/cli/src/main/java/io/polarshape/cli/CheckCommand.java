package io.polarshape.cli;

import io.polarshape.engine.NumberText;
import io.polarshape.engine.config.Experiment;
import io.polarshape.engine.config.Scheme;
import io.polarshape.engine.config.settings.Kind;
import io.polarshape.engine.plugin.Preflight;
import io.polarshape.engine.run.RateLossPoint;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "check",
        description = "Validate an experiment file without simulating.",
        footer = {"", "Example:", "  polarshape check examples/ask8.yaml --set length=128"})
final class CheckCommand implements Callable<Integer> {
    @Mixin
    private ExperimentOptions options;

    @Mixin
    private CommonOptions common;

    @Override
    public Integer call() {
        Experiment experiment = options.read(common.catalog());
        Preflight.check(experiment, common.catalog(), System.err::println).stream()
                .filter(parts -> parts.scheme().has(Kind.MATCHER))
                .forEach(RateLossPoint::check);
        System.out.println(options.file() + " is valid: " + experiment.name());
        if (!experiment.snr().valuesDb().isEmpty()) {
            System.out.println("  " + (experiment.snr().perBit() ? "Eb/N0" : "SNR") + " in dB: "
                    + experiment.snr().valuesDb().stream()
                            .map(NumberText::exact)
                            .collect(Collectors.joining(", ")));
        }
        if (experiment.schemes().stream().anyMatch(scheme -> scheme.has(Kind.MODEM))) {
            System.out.println("  A point ends at " + experiment.stop() + "; seed " + experiment.seed());
        }
        experiment.schemes().forEach(scheme -> System.out.println("  " + scheme.label() + ": " + summary(scheme)));
        return 0;
    }

    private static String summary(Scheme scheme) {
        String frame = "N = " + scheme.format().length() + ", " + NumberText.exact(scheme.rate()) + " bit a symbol";
        if (scheme.has(Kind.MATCHER)) {
            return frame + ", matcher " + scheme.plugin(Kind.MATCHER).type();
        }
        return frame + " (" + scheme.format().dataBits() + " data bits), " + scheme.crc()
                + Stream.of(scheme.namesake(), Kind.SHAPER, Kind.DECODER)
                        .distinct()
                        .filter(scheme::has)
                        .map(kind ->
                                ", " + kind.key() + " " + scheme.plugin(kind).type())
                        .collect(Collectors.joining());
    }
}
