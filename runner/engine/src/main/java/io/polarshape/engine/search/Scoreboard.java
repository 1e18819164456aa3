package io.polarshape.engine.search;

import io.polarshape.engine.Counts;
import java.util.List;

/** What a {@link Race} knows of its codes. The challengers are numbered from 0, and the leader comes after them. */
interface Scoreboard {
    /** Measures some challengers and the leader until each has decoded {@code frames} in all, or says that the bench stopped. */
    boolean advance(List<Integer> field, long frames);

    /** Of two codes that have come equally far, the one with the lower score is the better. */
    double score(int code);

    /** By how many standard deviations a challenger is ahead of the leader. */
    double lead(int challenger);

    /** Whether the lead of the race's best challenger is more than luck. The answer may take further frames. */
    boolean confirms(int challenger);

    /** The frames that a code has sent under the race's own noise. */
    Counts counts(int code);
}
