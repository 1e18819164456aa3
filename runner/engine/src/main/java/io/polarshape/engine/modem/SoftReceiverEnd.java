package io.polarshape.engine.modem;

import io.polarshape.api.Modem;
import io.polarshape.api.NoSoftOutputException;
import io.polarshape.engine.InputException;
import io.polarshape.engine.config.settings.Kind;
import io.polarshape.engine.plugin.PluginFailure;
import java.util.Arrays;

/** A modem's soft receiver behind its channel: one frame in, the LLRs of its data out. One thread uses it at a time. */
public final class SoftReceiverEnd {
    private final DesignedScheme code;
    private final Modem.SoftReceiver receiver;
    private final float[][] logLikelihoods;
    private final float[] llrs;

    /** Throws an {@link InputException} that names the plugin if one of the scheme's has no soft output. */
    public SoftReceiverEnd(DesignedScheme code) {
        this.code = code;
        try {
            receiver = code.softReceiver();
        } catch (NoSoftOutputException refusal) {
            Kind kind = Kind.withSpi(refusal.kind()).orElse(Kind.MODEM);
            throw new InputException("the " + kind.key() + " \""
                    + code.scheme().plugin(kind).type() + "\" of the scheme \""
                    + code.scheme().label() + "\" gives no soft output; " + refusal.getMessage());
        }
        logLikelihoods = new float[code.constellation().order()][code.format().length()];
        llrs = new float[code.format().dataBits()];
    }

    /** As {@link ReceiverEnd#decodeSymbols} for one frame. The LLRs last until the next call. */
    public float[] decodeSymbols(double[][] received, double noiseVariance, long seed) {
        code.channel()
                .logLikelihoods(
                        code.axes().inPositions(received), code.format().length(), noiseVariance, logLikelihoods);
        return decodeLikelihoods(seed);
    }

    /** Where the log-likelihoods of a user's own channel go, as {@code [point][position]}. */
    public float[][] logLikelihoods() {
        return logLikelihoods;
    }

    /** As {@link #decodeSymbols}, from what {@link #logLikelihoods} holds. */
    public float[] decodeLikelihoods(long seed) {
        Arrays.fill(llrs, Float.NaN);
        receiver.decode(logLikelihoods, seed, llrs);
        for (int bit = 0; bit < llrs.length; bit++) {
            if (!Float.isFinite(llrs[bit])) {
                throw new PluginFailure(code.scheme(), Kind.MODEM, "the LLR of data bit " + bit + " is " + llrs[bit]);
            }
        }
        return llrs;
    }
}
