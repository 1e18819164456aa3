package io.polarshape.engine.design;

import io.polarshape.api.Distributions;
import io.polarshape.api.Mapping;
import io.polarshape.engine.assembly.Parts;
import io.polarshape.engine.experiment.Scheme;

/** A design SNR from analysis alone: no construction runs and no frame is sent. */
final class FirstGuess {
    private static final double FER = 1e-3;
    /** The target depends on the design SNR, and that on the target; two rounds settle both. */
    private static final int ROUNDS = 2;

    private FirstGuess() {}

    static double designSnrDb(Drafter drafter, Scheme scheme) {
        Parts parts = drafter.assemble(scheme);
        double[] uniform = Distributions.uniform(parts.mapping().order());
        double snrDb = new Waterfall(parts, parts.mapping(), uniform).snrDb(FER);
        int rounds = Effort.targetsAreCostly(parts.constellation()) ? 1 : ROUNDS;
        for (int round = 0; round < rounds; round++) {
            snrDb = waterfall(drafter.assemble(scheme.withDesignSnrDb(snrDb))).snrDb(FER);
        }
        return Math.round(snrDb * 10) / 10.0;
    }

    /** Lets the shaper design until it names its input, which it does when it asks for the construction. */
    private static Waterfall waterfall(Parts parts) {
        ShaperContext context = new ShaperContext(parts, (mapping, target) -> {
            throw new InputNamed(mapping, target);
        });
        try {
            var design = parts.shaper().orElseThrow().design(context);
            PluginChecks.requireDesign(parts, design);
            return new Waterfall(parts, design);
        } catch (InputNamed input) {
            return new Waterfall(parts, input.mapping, input.target);
        }
    }

    private static final class InputNamed extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private final transient Mapping mapping;
        private final double[] target;

        InputNamed(Mapping mapping, double[] target) {
            super(null, null, false, false);
            this.mapping = mapping;
            this.target = target;
        }
    }
}
