package io.polarshape.cli;

import io.polarshape.engine.assembly.Preflight;
import io.polarshape.engine.experiment.Experiment;
import io.polarshape.engine.experiment.Scheme;
import io.polarshape.engine.plugins.Kind;
import io.polarshape.engine.rateloss.RateLoss;
import io.polarshape.engine.text.Numbers;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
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
                .filter(parts -> parts.matcher().isPresent())
                .forEach(RateLoss::check);
        System.out.println(options.file() + " is valid: " + experiment.name());
        if (!experiment.snr().valuesDb().isEmpty()) {
            System.out.println("  " + (experiment.snr().perBit() ? "Eb/N0" : "SNR") + " in dB: "
                    + experiment.snr().valuesDb().stream().map(Numbers::text).collect(Collectors.joining(", ")));
        }
        if (experiment.schemes().stream().anyMatch(scheme -> scheme.plugins().containsKey(Kind.SHAPER))) {
            System.out.println("  A point ends at " + experiment.stop().errors() + " frame errors or "
                    + experiment.stop().frames() + " frames; seed " + experiment.seed());
        }
        experiment.schemes().forEach(scheme -> System.out.println("  " + scheme.label() + ": " + summary(scheme)));
        return 0;
    }

    private static String summary(Scheme scheme) {
        String frame = "N = " + scheme.format().length() + ", " + Numbers.text(scheme.rate()) + " bit a symbol";
        if (scheme.plugins().containsKey(Kind.MATCHER)) {
            return frame + ", matcher " + scheme.plugin(Kind.MATCHER).type();
        }
        return frame + " (" + scheme.format().dataBits() + " data bits), " + scheme.crc() + ", shaper "
                + scheme.plugin(Kind.SHAPER).type() + ", decoder "
                + scheme.plugin(Kind.DECODER).type();
    }
}
