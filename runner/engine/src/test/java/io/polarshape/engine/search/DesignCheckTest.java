package io.polarshape.engine.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.polarshape.api.Bits;
import io.polarshape.api.Distributions;
import io.polarshape.api.Fields;
import io.polarshape.api.Modem;
import io.polarshape.api.ModemContext;
import io.polarshape.api.ModemDesign;
import io.polarshape.api.Plugin;
import io.polarshape.api.Setting;
import io.polarshape.engine.modem.Codes;
import io.polarshape.engine.modem.DesignedScheme;
import io.polarshape.engine.plugin.Catalog;
import io.polarshape.engine.plugin.PluginFailure;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DesignCheckTest {
    private static final Catalog CATALOG = Catalog.of(new Plugin("flawed", "Has a fault", Flawed.class) {});

    /** Uncoded on-off keying, with the fault that its setting names. */
    public static final class Flawed implements Modem {
        private final String fault;
        private int[] designed;

        public record Settings(
                @Setting("What is wrong with it") String fault) {}

        public Flawed(Settings settings) {
            fault = settings.fault();
        }

        @Override
        public ModemDesign design(ModemContext context) {
            designed = new int[] {0};
            double[] stated = fault.equals("energy") ? new double[] {0.45, 0.55} : Distributions.uniform(2);
            return ModemDesign.of(stated, Fields.NONE).withRealized(stated);
        }

        @Override
        public Transmitter transmitter(ModemDesign design) {
            int mask = fault.equals("array") ? designed[0] : fault.equals("field") && designed == null ? 1 : 0;
            return fault.equals("absent")
                    ? null
                    : (data, seed, points) -> Arrays.setAll(points, i -> Bits.get(data, i) ^ mask);
        }

        @Override
        public Receiver receiver(ModemDesign design) {
            return (logLikelihoods, seed, data) -> {
                for (int i = 0; i < logLikelihoods[0].length; i++) {
                    Bits.set(data, i, Float.compare(logLikelihoods[0][i], logLikelihoods[1][i]) >>> 31);
                }
                return true;
            };
        }
    }

    private static DesignedScheme design(String fault) {
        String keys = "modem: {type: flawed, fault: " + fault + "}, constellation: ook, length: 50, rate: 1";
        return new Designer(CATALOG, notice -> {}).design(Codes.scheme(CATALOG, keys));
    }

    @Test
    void aSoundModemKeepsTheEnergyThatItStates() {
        DesignedScheme code = design("none");

        assertEquals(code.constellation().energies()[1] / 2, code.energy());
    }

    @ParameterizedTest
    @CsvSource({
        "energy, it states an energy of",
        "field, its saved code makes other errors",
        "array, it cannot open its own saved code",
        "absent, one of its ends is null"
    })
    void aFaultThatWouldGiveAWrongCurveNamesTheModem(String fault, String words) {
        String message = assertThrows(PluginFailure.class, () -> design(fault)).getMessage();

        assertTrue(message.startsWith("the modem \"flawed\"") && message.contains(words), message);
    }
}
