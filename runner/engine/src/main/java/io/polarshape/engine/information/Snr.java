package io.polarshape.engine.information;

/** The SNR convention: E[|X|²] of the symbols really sent, over the noise variance of all their dimensions. */
public final class Snr {
    private Snr() {}

    public static double noiseVariance(double energy, double snrDb) {
        return energy * StrictMath.pow(10, -snrDb / 10);
    }

    /** The SNR less Eb/N0, in dB, at a rate in data bits a symbol. */
    public static double offsetDb(double rate, boolean complex) {
        return 10 * StrictMath.log10(complex ? rate : 2 * rate);
    }
}
