package io.polarshape.decoders.construction;

import io.polarshape.api.BitChannels;
import io.polarshape.api.Construction;
import io.polarshape.api.FrameFormat;
import io.polarshape.api.MultilevelChannel;
import io.polarshape.api.Plugin;
import io.polarshape.api.RateMatching;
import io.polarshape.api.SettingException;
import io.polarshape.api.support.NrPolarTables;
import java.util.random.RandomGenerator;

/** The order of 5G (TS 38.212 §5.3.1.2) within each level. The {@link Gaussian} approximation interleaves the levels. */
public final class NrOrder implements Construction {
    /** Refuses a frame that is too long before anything is designed. */
    public NrOrder(FrameFormat format) {
        requireRanked(RateMatching.codeLength(format.length()));
    }

    @Override
    public boolean followsRateMatching() {
        return true;
    }

    @Override
    public BitChannels rank(MultilevelChannel channel, int length, RandomGenerator random) {
        requireRanked(length);
        return Gaussian.inWholeCodesOrder(NrPolarTables.mostReliableFirst(length), channel);
    }

    private static void requireRanked(int length) {
        if (length > NrPolarTables.LONGEST) {
            throw new SettingException(
                    "construction",
                    "the 5G order ends at " + NrPolarTables.LONGEST + " bits, but a level of this code has " + length
                            + "; use the construction polarization-weight, which is close to it at any length");
        }
    }

    /** Announces {@code nr}. */
    public static final class Provider extends Plugin {
        public Provider() {
            super("nr", "The reliability order of 5G, for up to 1024 bits a level", NrOrder.class);
        }
    }
}
