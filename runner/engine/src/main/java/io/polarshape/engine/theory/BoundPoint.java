package io.polarshape.engine.theory;

import java.util.OptionalDouble;

/**
 * A row of {@code bounds.csv}.
 *
 * @param bound a {@link Bound#key()}
 * @param snrDb absent where the channel has no SNR
 * @param fer absent for a capacity
 */
public record BoundPoint(String bound, OptionalDouble snrDb, OptionalDouble fer) {}
