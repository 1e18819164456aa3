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
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;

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
        public List<BoundPoint> rows(Subject code, List<Double> snrsDb) {
            boolean sharesStates = code.points().isAxis() && code.channel().outputWidth() > 1;
            if (sharesStates && code.channel().quadrature(0, 1).isEmpty()) {
                // No two samples have the same state, so they cannot tell how I and Q go together.
                return List.of();
            }
            return curve(
                    code,
                    snrsDb,
                    noiseVariance -> RandomCodingUnion.frameErrorRate(
                            code.channel(),
                            sharesStates,
                            code.design().realized(),
                            noiseVariance,
                            code.format().length(),
                            code.format().dataBits()));
        }
    };

    /** What a bound may know of a scheme, as its plugins get it. For a large QAM that is one axis. */
    public record Subject(
            Constellation points, Channel channel, Information information, FrameFormat format, ModemDesign design) {}

    private final String title;
    private final String shortName;
    private final String remark;

    Bound(String title, String shortName, String remark) {
        this.title = title;
        this.shortName = shortName;
        this.remark = remark;
    }

    /** The rows of {@code bounds.csv}. One with an error rate is drawn as part of a curve, any other as a vertical line. */
    public abstract List<BoundPoint> rows(Subject code, List<Double> snrsDb);

    /** A row for each SNR, or one row where the channel has none, from the error rate at a noise variance. */
    List<BoundPoint> curve(Subject code, List<Double> snrsDb, DoubleUnaryOperator frameErrorRate) {
        double energy =
                Distributions.mean(code.design().realized(), code.points().energies());
        Stream<OptionalDouble> places =
                code.channel().hasSnr() ? snrsDb.stream().map(OptionalDouble::of) : Stream.of(OptionalDouble.empty());
        return places.map(snrDb -> new BoundPoint(
                        key(),
                        snrDb,
                        OptionalDouble.of(frameErrorRate.applyAsDouble(Snr.noiseVariance(energy, snrDb.orElse(0))))))
                .toList();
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
