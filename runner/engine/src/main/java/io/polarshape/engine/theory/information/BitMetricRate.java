package io.polarshape.engine.theory.information;

import io.polarshape.api.Channel;
import io.polarshape.api.Constellation;
import io.polarshape.api.Distributions;
import io.polarshape.api.Mapping;

/**
 * H(X) − Σ H(Bᵢ | Y): what a decoder carries that judges each bit of a label with no knowledge of the others (Böcherer,
 * Steiner and Schulte 2015). For a uniform input it is the capacity of BICM.
 */
public final class BitMetricRate {
    /** With more points a survey of all ν takes many times as long as all the other limits together. */
    private static final int MOST_SURVEYED_POINTS = 64;

    private final ChannelInformation information;
    private final double[] energies;
    private final Mapping mapping;

    public BitMetricRate(Constellation points, Channel channel, Mapping mapping) {
        information = new ChannelInformation(points, channel);
        energies = points.energies();
        this.mapping = mapping;
    }

    /** The rate in bits a point. It is below 0 at a low SNR if the input makes the bits depend on each other. */
    public double bits(double[] distribution, double snrDb) {
        LikelihoodTable table = information.table(Distributions.mean(distribution, energies), snrDb);
        double entropy = Distributions.entropy(distribution);
        // Where the two are equal in truth, a sampled channel could put them in the wrong order.
        return Math.min(
                entropy - table.bitEquivocations(mapping, distribution) / ChannelInformation.LN_2,
                table.information(distribution) / ChannelInformation.LN_2);
    }

    /** The Boltzmann input of the greatest rate. A labeling may suit a few inner points best, so ν may have several peaks. */
    public double[] bestBoltzmann(double snrDb) {
        return Distributions.boltzmann(
                energies,
                ChannelInformation.searchNu(energies, snrDb, this::bits, energies.length <= MOST_SURVEYED_POINTS));
    }
}
