package io.polarshape.engine.search;

import io.polarshape.api.Tuning;
import java.util.List;

/** A source of changes worth trying. */
interface Moves {
    /** About {@code count} changes of the code that holds the lead; fewer if there are no more. */
    List<Tuning.Move> propose(Contender leader, int count);

    /** Hears that a change made the code clearly worse. */
    default void failed(Tuning.Move move) {}
}
