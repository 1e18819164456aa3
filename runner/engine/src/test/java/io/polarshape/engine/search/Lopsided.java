package io.polarshape.engine.search;

import io.polarshape.api.Bits;
import io.polarshape.api.Distributions;
import io.polarshape.api.Fields;
import io.polarshape.api.Modem;
import io.polarshape.api.ModemContext;
import io.polarshape.api.ModemDesign;
import io.polarshape.api.Plugin;
import io.polarshape.api.Setting;
import io.polarshape.api.Tunable;
import io.polarshape.engine.modem.Codes;
import io.polarshape.engine.modem.DesignedScheme;
import io.polarshape.engine.plugin.Catalog;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;

/**
 * A modem whose two codes cross. The even one sends each of eight bits three times. The other sends one bit twice and
 * the rest six times, so it has fewer errors in strong noise, and a floor in weak noise.
 */
public record Lopsided(Settings settings) implements Modem {
    static final Catalog CATALOG = Catalog.of(new Plugin("lopsided", "Repeats bits unevenly", Lopsided.class) {});

    private static final int BITS = 8;
    private static final int ROOM = 6;

    public record Settings(
            @Setting("Whether all bits are sent equally often") @Tunable
            boolean even) {}

    static DesignedScheme code(boolean even, String channel) {
        return Codes.of(
                CATALOG,
                "constellation: bpsk, length: 48, data-bits: 8, channel: " + channel
                        + ", modem: {type: lopsided, even: " + even + "}");
    }

    static boolean isEven(DesignedScheme code) {
        return ((Lopsided) code.modem()).settings.even();
    }

    /** On the Gaussian channel a bit with c copies fails with probability Q(√(c SNR)). */
    static double fer(boolean even, double snrDb) {
        double snr = StrictMath.pow(10, snrDb / 10);
        return -StrictMath.expm1(IntStream.range(0, BITS)
                .mapToDouble(bit -> StrictMath.log1p(-Erf.erfc(Math.sqrt(copies(even, bit) * snr / 2)) / 2))
                .sum());
    }

    private static int copies(boolean even, int bit) {
        if (even) {
            return 3;
        }
        return bit == 0 ? 2 : ROOM;
    }

    @Override
    public ModemDesign design(ModemContext context) {
        return ModemDesign.of(Distributions.uniform(2), Fields.NONE);
    }

    @Override
    public Transmitter transmitter(ModemDesign design) {
        return (data, seed, points) -> Arrays.setAll(points, position -> Bits.get(data, position / ROOM));
    }

    @Override
    public Receiver receiver(ModemDesign design) {
        return (logLikelihoods, seed, data) -> {
            for (int bit = 0; bit < BITS; bit++) {
                double llr = 0;
                for (int copy = 0; copy < copies(settings.even(), bit); copy++) {
                    llr += logLikelihoods[0][bit * ROOM + copy] - logLikelihoods[1][bit * ROOM + copy];
                }
                Bits.set(data, bit, llr < 0 ? 1 : 0);
            }
            return true;
        };
    }
}
