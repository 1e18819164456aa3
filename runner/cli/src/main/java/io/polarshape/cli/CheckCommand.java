package io.polarshape.cli;

import io.polarshape.engine.Axes;
import io.polarshape.engine.NumberText;
import io.polarshape.engine.config.Experiment;
import io.polarshape.engine.config.Keys;
import io.polarshape.engine.config.Scheme;
import io.polarshape.engine.config.settings.Kind;
import io.polarshape.engine.plugin.AssembledScheme;
import io.polarshape.engine.plugin.Preflight;
import io.polarshape.engine.run.RateLossPoint;
import io.polarshape.engine.search.Designer;
import java.util.List;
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
        List<AssembledScheme> schemes = Preflight.check(experiment, common.catalog(), RunCommand::notice);
        Designer designer = new Designer(common.catalog(), RunCommand::notice);
        for (AssembledScheme parts : schemes) {
            if (parts.scheme().has(Kind.MATCHER)) {
                RateLossPoint.check(parts);
            } else {
                designer.check(parts.scheme());
            }
        }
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
        schemes.forEach(parts -> System.out.println(
                "  " + parts.scheme().label() + ": " + summary(parts.scheme()) + ", " + points(parts.axes())));
        return 0;
    }

    private static String points(Axes axes) {
        return axes.order() + (axes.isComplex() ? " complex" : " real") + " points";
    }

    private static String summary(Scheme scheme) {
        String frame = "N = " + scheme.format().length() + ", " + NumberText.exact(scheme.rate()) + " bit a symbol";
        if (scheme.has(Kind.MATCHER)) {
            return frame + ", matcher " + scheme.plugin(Kind.MATCHER).type();
        }
        return frame + " (" + scheme.format().dataBits() + " data bits)"
                + (scheme.usedKeys().contains(Keys.CRC) ? ", " + scheme.crc() : "")
                + Stream.of(scheme.namesake(), Kind.SHAPER, Kind.DECODER)
                        .distinct()
                        .filter(scheme::has)
                        .map(kind ->
                                ", " + kind.key() + " " + scheme.plugin(kind).type())
                        .collect(Collectors.joining());
    }
}
