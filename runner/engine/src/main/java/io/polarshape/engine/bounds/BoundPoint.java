package io.polarshape.engine.bounds;

import java.util.OptionalDouble;

/**
 * A row of {@code bounds.csv}.
 *
 * @param bound {@code capacity} or {@code rcu}
 * @param snrDb absent where the channel has no SNR
 * @param fer absent for a capacity
 */
public record BoundPoint(String bound, OptionalDouble snrDb, OptionalDouble fer) {}
