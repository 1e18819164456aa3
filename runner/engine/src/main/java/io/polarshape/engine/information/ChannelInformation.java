package io.polarshape.engine.information;

import io.polarshape.api.Channel;
import io.polarshape.api.Constellation;
import io.polarshape.api.Information;
import io.polarshape.api.Mapping;

/** Mutual information of one constellation over one channel. */
public final class ChannelInformation implements Information {
    public ChannelInformation(Constellation constellation, Channel channel) {}

    @Override
    public double mutualInformation(double[] distribution, double snrDb) {
        throw new UnsupportedOperationException();
    }

    @Override
    public double bestNu(double[] costs, double snrDb) {
        throw new UnsupportedOperationException();
    }

    @Override
    public double[] bestDistribution(int[] classes, double snrDb) {
        throw new UnsupportedOperationException();
    }

    /** H(B | earlier levels, Y) of each level's code bit, averaged over the mapping's parts. */
    public double[] equivocations(Mapping mapping, double[] distribution, double snrDb) {
        throw new UnsupportedOperationException();
    }
}
