package io.polarshape.engine.run.simulation;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import io.polarshape.engine.modem.rare.Start;

/** What one worker does for a point in one go. Its outcome is the same wherever and whenever it is done. */
@JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME)
@JsonSubTypes({
    @JsonSubTypes.Type(Slice.class),
    @JsonSubTypes.Type(Work.Search.class),
    @JsonSubTypes.Type(Work.Replica.class)
})
public sealed interface Work permits Slice, Work.Search, Work.Replica {
    /** The code's place in the simulation's list. */
    int code();

    /** The rare estimator's search for a start. */
    record Search(int code, long seed, double snrDb) implements Work {}

    /**
     * One of its replicas.
     *
     * @param number in the series of its seed, from 0
     */
    record Replica(int code, long seed, double snrDb, Start start, long number) implements Work {}
}
