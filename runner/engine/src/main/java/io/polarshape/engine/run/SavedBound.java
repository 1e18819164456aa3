package io.polarshape.engine.run;

import io.polarshape.engine.theory.BoundPoint;
import java.util.List;
import java.util.stream.Stream;

/**
 * A bound of one scheme, kept so that it is computed once.
 *
 * @param snrsDb for which it was computed
 */
record SavedBound(String name, List<Double> snrsDb, List<BoundPoint> rows) {
    SavedBound plus(SavedBound more) {
        return new SavedBound(
                name,
                Stream.concat(snrsDb.stream(), more.snrsDb.stream()).distinct().toList(),
                Stream.concat(rows.stream(), more.rows.stream()).distinct().toList());
    }

    /** The rows that hold at any SNR, then those of some SNRs in their order. */
    Stream<BoundPoint> rowsAt(List<Double> wantedDb) {
        return Stream.concat(
                rows.stream().filter(row -> !isOnCurve(row)),
                wantedDb.stream()
                        .flatMap(snrDb -> rows.stream()
                                .filter(row -> isOnCurve(row) && row.snrDb().getAsDouble() == snrDb)));
    }

    private static boolean isOnCurve(BoundPoint row) {
        return row.snrDb().isPresent() && row.fer().isPresent();
    }
}
