package io.polarshape.engine.bounds;

import io.polarshape.api.FrameFormat;
import io.polarshape.engine.code.Code;
import io.polarshape.engine.information.Snr;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** The limits that are drawn beside a code's curve. */
public final class Bounds {
    private static final String CAPACITY = "capacity";
    private static final String RCU = "rcu";

    private Bounds() {}

    /**
     * The named bounds of a code; {@code snrsDb} is empty where the channel has no SNR. There is no capacity row if the
     * channel has no SNR, or if no SNR carries the rate.
     */
    public static List<BoundPoint> of(Code code, List<String> names, List<Double> snrsDb) {
        return names.stream()
                .flatMap(name -> switch (name) {
                    case CAPACITY -> capacity(code);
                    case RCU -> rcu(code, snrsDb);
                    default -> throw new IllegalArgumentException("unknown bound " + name);
                })
                .toList();
    }

    private static Stream<BoundPoint> capacity(Code code) {
        return Capacity.of(code.parts()).limitFor(code.design().target()).snrDb().stream()
                .mapToObj(snrDb -> new BoundPoint(CAPACITY, OptionalDouble.of(snrDb), OptionalDouble.empty()));
    }

    private static Stream<BoundPoint> rcu(Code code, List<Double> snrsDb) {
        FrameFormat format = code.parts().scheme().format();
        Stream<OptionalDouble> points = code.parts().channel().hasSnr()
                ? snrsDb.stream().map(OptionalDouble::of)
                : Stream.of(OptionalDouble.empty());
        return points.map(snrDb -> {
            double noiseVariance = Snr.noiseVariance(code.energy(), snrDb.orElse(0));
            double fer = RandomCodingUnion.frameErrorRate(
                    code.parts().channel(), code.realized(), noiseVariance, format.length(), format.dataBits());
            return new BoundPoint(RCU, snrDb, OptionalDouble.of(fer));
        });
    }
}
