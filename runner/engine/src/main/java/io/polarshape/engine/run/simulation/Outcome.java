package io.polarshape.engine.run.simulation;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import io.polarshape.engine.modem.rare.Replicas;
import io.polarshape.engine.modem.rare.Start;
import java.util.List;

/** What became of some {@link Work}. */
@JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME)
@JsonSubTypes({
    @JsonSubTypes.Type(Outcome.Counted.class),
    @JsonSubTypes.Type(Outcome.Found.class),
    @JsonSubTypes.Type(Outcome.Descended.class)
})
public sealed interface Outcome {
    /**
     * Of a slice.
     *
     * @param failed the blocks that had errors, in order
     * @param nanos the time that the worker took
     */
    record Counted(List<Block> failed, long nanos) implements Outcome {}

    /**
     * A block with errors.
     *
     * @param end the first frame after it
     */
    record Block(long end, long frameErrors, long bitErrors) {}

    /** Of a search. */
    record Found(Start start) implements Outcome {}

    /** Of a replica. */
    record Descended(Replicas replica) implements Outcome {}
}
