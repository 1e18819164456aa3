package io.polarshape.engine.results;

import io.polarshape.engine.link.Counts;
import java.util.OptionalDouble;

/**
 * A row of {@code results.csv}. The SNR and Eb/N0 are absent where the channel has none.
 *
 * @param ferLow the lower end of the exact 95 % interval
 * @param ferHigh its upper end
 */
public record PointResult(
        OptionalDouble snrDb,
        OptionalDouble ebn0Db,
        Counts counts,
        double fer,
        double ferLow,
        double ferHigh,
        double ber,
        double seconds,
        long resumedFrames) {}
