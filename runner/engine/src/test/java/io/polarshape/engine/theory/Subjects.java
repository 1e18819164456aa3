package io.polarshape.engine.theory;

import io.polarshape.api.Distributions;
import io.polarshape.api.Fields;
import io.polarshape.api.FrameFormat;
import io.polarshape.api.ModemDesign;
import io.polarshape.engine.plugin.AssembledScheme;
import io.polarshape.engine.theory.information.Signals;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Schemes as the bounds see them, without a modem. */
final class Subjects {
    private Subjects() {}

    /** With no distribution given, it is the uniform one. */
    static Bound.Subject of(String constellation, String channel, int length, int dataBits, double... distribution) {
        AssembledScheme parts = Signals.of(constellation, channel);
        double[] realized = distribution.length > 0
                ? distribution
                : Distributions.uniform(parts.constellation().order());
        return new Bound.Subject(
                parts.constellation(),
                parts.channel(),
                parts.information(),
                new FrameFormat(length, dataBits, 0, false),
                ModemDesign.of(realized, Fields.NONE),
                Optional.empty());
    }

    /** Every frame holds group g as often as {@code counts[g]} says, and the points of a group are equally likely. */
    static Bound.Subject ofType(String constellation, String channel, int dataBits, int[] groups, int... counts) {
        int[][] members = IntStream.range(0, counts.length)
                .mapToObj(group -> IntStream.range(0, groups.length)
                        .filter(point -> groups[point] == group)
                        .toArray())
                .toArray(int[][]::new);
        int[] frame = IntStream.range(0, counts.length)
                .flatMap(group -> IntStream.generate(() -> members[group][0]).limit(counts[group]))
                .toArray();
        double[] realized = Arrays.stream(groups)
                .mapToDouble(group -> (double) counts[group] / frame.length / members[group].length)
                .toArray();
        Bound.Subject code = of(constellation, channel, frame.length, dataBits, realized);
        return new Bound.Subject(
                code.points(),
                code.channel(),
                code.information(),
                code.format(),
                code.design(),
                TypeClass.find(code.points(), Optional.of(groups), number -> frame));
    }

    static double fer(Bound bound, Bound.Subject code, double snrDb) {
        return bound.rows(code, List.of(snrDb)).get(0).fer().orElseThrow();
    }
}
