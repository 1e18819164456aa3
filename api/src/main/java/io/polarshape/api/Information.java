package io.polarshape.api;

/**
 * Mutual information of a scheme's constellation and channel. The runner implements it; plugins ask for it in their
 * constructor. The SNR is always that of the distribution at hand, and is ignored where the channel has none.
 */
public interface Information {
    /**
     * {@return I(X;Y) in bits a symbol}
     *
     * @param distribution the probability of each point
     * @param snrDb the SNR
     */
    double mutualInformation(double[] distribution, double snrDb);

    /**
     * {@return the ν at which P(x) ∝ exp(−ν·cost(x)) carries the most}
     *
     * @param costs one for each point, usually {@link Constellation#energies()}
     * @param snrDb the SNR
     */
    double bestNu(double[] costs, double snrDb);

    /**
     * {@return the distribution that carries the most, among those that give equal probability within each class}
     *
     * @param classes for each point the number of its class, from 0; all different for no constraint
     * @param snrDb the SNR
     */
    double[] bestDistribution(int[] classes, double snrDb);

    /**
     * {@return H(B | earlier levels, Y) of each level's code bit B, averaged over the mapping's parts}
     * The runner's instance always answers. The default, which refuses, is for other implementations that predate it.
     *
     * @param mapping how words select points
     * @param distribution the probability of each point
     * @param snrDb the SNR
     */
    default double[] equivocations(Mapping mapping, double[] distribution, double snrDb) {
        throw new UnsupportedOperationException(getClass().getName() + " computes no equivocations");
    }
}
