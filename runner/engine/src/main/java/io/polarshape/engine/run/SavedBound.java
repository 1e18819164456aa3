package io.polarshape.engine.run;

import io.polarshape.engine.theory.BoundPoint;
import io.polarshape.engine.theory.Objection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A bound of one scheme, kept so that it is computed once.
 *
 * @param snrsDb for which it was computed
 * @param leftOut why it does not hold, in which case it has no rows
 * @param grid the points through which its curve is drawn, which are none if it has no curve; absent until computed
 * @param revision of the formulas that gave it. A release that knew no revisions stored none, which reads as 0
 */
record SavedBound(
        String name,
        List<Double> snrsDb,
        List<BoundPoint> rows,
        Optional<Objection> leftOut,
        Optional<List<BoundPoint>> grid,
        int revision) {
    /** Revision 0 gave a constant-composition scheme the RCU bound of independent symbols. */
    static final int REVISION = 1;

    static SavedBound of(String name, List<Double> snrsDb, List<BoundPoint> rows, Optional<List<BoundPoint>> grid) {
        return new SavedBound(name, snrsDb, rows, Optional.empty(), grid, REVISION);
    }

    /** A bound that is still to be computed. It replaces one of an earlier revision. */
    static SavedBound empty(String name) {
        return of(name, List.of(), List.of(), Optional.empty());
    }

    static SavedBound leftOut(String name, Objection objection) {
        return new SavedBound(name, List.of(), List.of(), Optional.of(objection), Optional.empty(), REVISION);
    }

    /**
     * An objection outranks rows, which a release that did not check channels may have computed. Rows of two revisions are
     * never mixed: the later ones stay.
     */
    SavedBound plus(SavedBound more) {
        if (more.leftOut.isPresent() || leftOut.isPresent()) {
            return more.leftOut.isPresent() ? more : this;
        }
        if (more.revision != revision) {
            return more.revision > revision ? more : this;
        }
        return new SavedBound(
                name,
                Stream.concat(snrsDb.stream(), more.snrsDb.stream()).distinct().toList(),
                Stream.concat(rows.stream(), more.rows.stream()).distinct().toList(),
                Optional.empty(),
                grid.or(more::grid),
                revision);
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
