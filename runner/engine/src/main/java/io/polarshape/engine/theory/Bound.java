package io.polarshape.engine.theory;

import io.polarshape.api.Channel;
import io.polarshape.api.Constellation;
import io.polarshape.api.Distributions;
import io.polarshape.api.FrameFormat;
import io.polarshape.api.Information;
import io.polarshape.api.ModemDesign;
import io.polarshape.api.support.Snr;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The limits that can be drawn beside a scheme's curve. The key {@code bounds}, the schema, {@code bounds.csv}, the plots
 * and the report all follow this list, so a new bound is one more constant here.
 */
public enum Bound {
    /** There is no row if the channel has no SNR, or if no SNR carries the rate. */
    CAPACITY("Capacity", "capacity", "Each scheme has its own limits, which follow from its kind of input.") {
        @Override
        public List<BoundPoint> rows(Subject code, List<Double> snrsDb) {
            Capacity capacity = new Capacity(
                    code.points(),
                    code.channel(),
                    code.information(),
                    code.format().rate());
            return capacity.limitFor(code.design().target()).snrDb().stream()
                    .mapToObj(snrDb -> new BoundPoint(key(), OptionalDouble.of(snrDb), OptionalDouble.empty()))
                    .toList();
        }
    },

    RCU("RCU bound", "RCU", "Random codes achieve the RCU bound, so a good short code can beat it.") {
        @Override
        double frameErrorRate(Subject code, double noiseVariance) {
            return code.composition().isPresent()
                    ? TypeClassUnion.frameErrorRate(code, code.composition().get(), noiseVariance)
                    : RandomCodingUnion.frameErrorRate(
                            code.channel(),
                            code.sharesStates(),
                            code.design().realized(),
                            noiseVariance,
                            code.format().length(),
                            code.format().dataBits());
        }

        @Override
        double sketch(Subject code, double noiseVariance) {
            return code.composition().isPresent()
                    ? frameErrorRate(code, noiseVariance)
                    : RandomCodingUnion.sketch(code, noiseVariance);
        }
    },

    NORMAL("Normal approximation", "normal approximation", "The normal approximation is an estimate, not a bound.") {
        @Override
        double frameErrorRate(Subject code, double noiseVariance) {
            return NormalApproximation.frameErrorRate(code, noiseVariance);
        }
    },

    CONVERSE(
            "Converse",
            "converse",
            "No code that sends the points as the scheme does can beat the converse, up to a numerical error of a tenth in FER.") {
        @Override
        double frameErrorRate(Subject code, double noiseVariance) {
            return MetaConverse.frameErrorRate(code, noiseVariance);
        }
    };

    /** Why a scheme has capacity alone. No two samples have the same state, so they cannot tell how I and Q go together. */
    public static final Objection UNKNOWN_STATES = new Objection(
            "the channel has no quadrature for the state that I and Q share",
            "samples cannot tell how the two axes go together; implement Channel.quadrature");

    /**
     * What a bound may know of a scheme, as its plugins get it. For a large QAM that is one axis.
     *
     * @param composition that of all its frames, if they have one
     */
    public record Subject(
            Constellation points,
            Channel channel,
            Information information,
            FrameFormat format,
            ModemDesign design,
            Optional<TypeClass> composition) {
        /** Whether the positions are I and Q in turn, which share the further numbers of an output. */
        boolean sharesStates() {
            return points.isAxis() && channel.outputWidth() > 1;
        }

        double noiseVariance(double snrDb) {
            return Snr.noiseVariance(Distributions.mean(design.realized(), points.energies()), snrDb);
        }
    }

    private final String title;
    private final String shortName;
    private final String remark;

    Bound(String title, String shortName, String remark) {
        this.title = title;
        this.shortName = shortName;
        this.remark = remark;
    }

    /** The rows of {@code bounds.csv}. One with an error rate is drawn as part of a curve, any other as a vertical line. */
    public List<BoundPoint> rows(Subject code, List<Double> snrsDb) {
        if (!code.channel().hasSnr()) {
            return List.of(new BoundPoint(key(), OptionalDouble.empty(), OptionalDouble.of(at(code, 0))));
        }
        return snrsDb.stream().map(snrDb -> row(snrDb, at(code, snrDb))).toList();
    }

    /** Points through which the whole curve can be drawn, whatever SNRs are simulated; none if there is no curve. */
    public List<BoundPoint> grid(Subject code) {
        if (!hasErrorRate() || !code.channel().hasSnr()) {
            return List.of();
        }
        return CurveNodes.of(code, snrDb -> drawable(sketch(code, code.noiseVariance(snrDb)))).entrySet().stream()
                .map(node -> row(node.getKey(), node.getValue()))
                .toList();
    }

    /** Whether it is an error rate at each SNR, and not an SNR. */
    public boolean hasErrorRate() {
        return this != CAPACITY;
    }

    /** Why it cannot be computed for a scheme, although the channel has limits. */
    public Optional<Objection> obstacle(Subject code) {
        return hasErrorRate()
                        && code.sharesStates()
                        && code.channel().quadrature(0, 1).isEmpty()
                ? Optional.of(UNKNOWN_STATES)
                : Optional.empty();
    }

    /** Every bound that {@linkplain #hasErrorRate has an error rate} overrides this. */
    double frameErrorRate(Subject code, double noiseVariance) {
        throw new UnsupportedOperationException(key() + " is no error rate");
    }

    /** The error rate, as exactly as a plot needs it. */
    double sketch(Subject code, double noiseVariance) {
        return frameErrorRate(code, noiseVariance);
    }

    private double at(Subject code, double snrDb) {
        return drawable(frameErrorRate(code, code.noiseVariance(snrDb)));
    }

    /** It is never 0, which no log axis can show. */
    private static double drawable(double fer) {
        return Math.max(Double.MIN_NORMAL, Math.min(1, fer));
    }

    private BoundPoint row(double snrDb, double fer) {
        return new BoundPoint(key(), OptionalDouble.of(snrDb), OptionalDouble.of(fer));
    }

    /** The names in experiment files, in order. */
    public static List<String> keys() {
        return Arrays.stream(values()).map(Bound::key).toList();
    }

    public static Bound withKey(String key) {
        return values()[keys().indexOf(key)];
    }

    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Its name in a legend. */
    public String title() {
        return title;
    }

    /** Its name after "Gap to". */
    public String shortName() {
        return shortName;
    }

    /** A sentence for the reader of the report's comparison. */
    public String remark() {
        return remark;
    }
}
