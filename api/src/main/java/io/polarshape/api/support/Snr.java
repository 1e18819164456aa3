package io.polarshape.api.support;

/** The SNR convention: E[|X|²] of the symbols really sent, over the noise variance of all their dimensions. */
public final class Snr {
    private Snr() {}

    /**
     * {@return the noise variance at an SNR}
     *
     * @param energy E[|X|²]
     * @param snrDb the SNR
     */
    public static double noiseVariance(double energy, double snrDb) {
        return energy * StrictMath.pow(10, -snrDb / 10);
    }

    /**
     * {@return the SNR less Eb/N0, in dB}
     *
     * @param rate data bits a symbol
     * @param complex whether a symbol takes two dimensions
     */
    public static double offsetDb(double rate, boolean complex) {
        return 10 * StrictMath.log10(complex ? rate : 2 * rate);
    }

    /**
     * {@return the least SNR in dB at which a Gaussian input carries a rate over the AWGN channel}
     *
     * @param rate bits a symbol
     * @param complex whether a symbol takes two dimensions
     */
    public static double shannonLimitDb(double rate, boolean complex) {
        return 10 * StrictMath.log10(StrictMath.pow(2, complex ? rate : 2 * rate) - 1);
    }
}
