package io.polarshape.engine.tuning;

import io.polarshape.engine.design.Draft;
import io.polarshape.engine.experiment.Scheme;
import java.util.List;
import java.util.function.UnaryOperator;

/** A source of changes worth trying. A change names its new values outright, so it can be tried on a later code too. */
interface Moves {
    /** About {@code count} changes of the code that holds the lead; fewer if there are no more. */
    List<UnaryOperator<Scheme>> propose(Draft holder, int count);

    /** Hears that a change made the code clearly worse. */
    default void failed(UnaryOperator<Scheme> move) {}

    static UnaryOperator<Scheme> both(UnaryOperator<Scheme> first, UnaryOperator<Scheme> second) {
        return scheme -> second.apply(first.apply(scheme));
    }
}
