package io.polarshape.engine.modem.multilevel;

import static io.polarshape.api.Layout.Use.FROZEN;
import static io.polarshape.api.Layout.Use.SHAPING;
import static io.polarshape.engine.modem.multilevel.PaperCodes.ASK8;
import static io.polarshape.engine.modem.multilevel.PaperCodes.PAM4;
import static io.polarshape.engine.modem.multilevel.PaperCodes.perLevel;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.polarshape.api.Layout;
import io.polarshape.engine.modem.Codes;
import io.polarshape.engine.modem.DesignedScheme;
import org.junit.jupiter.api.Test;

/** The paper's codes. The expected values are from a separate, plain implementation of its method. */
class PaperDesignsTest {
    /** Many codewords have equal energy. Integers and floats break those ties differently, which moves the counts. */
    private static final double TIE_TOLERANCE = 0.012;

    /** Returns ν from the target's first two points, whose energies differ by so much. */
    private static double nu(DesignedScheme code, int second, double energyStep) {
        double[] target = code.design().target();
        return StrictMath.log(target[0] / target[second]) / energyStep;
    }

    @Test
    void mlhyOnAskShapesWithItsLastLevel() {
        DesignedScheme code =
                PaperCodes.draft(ASK8 + "shaper: {type: hy, shaping-bits: 23, kappa: -1}, design-snr: 13, crc: crc7");
        assertEquals("46 4 0", perLevel(code, FROZEN));
        assertEquals("0 0 23", perLevel(code, SHAPING));
        assertEquals(0.04934, nu(code, 1, 25 - 49), 1e-4);
        assertArrayEquals(
                new double[] {.0252, .0828, .1673, .2247, .2247, .1673, .0828, .0252},
                code.design().realized(),
                TIE_TOLERANCE);
        assertEquals(10.08, code.energy(), 0.04);
    }

    @Test
    void mlhyOnPamSendsFarLessEnergyThanItsTarget() {
        DesignedScheme code =
                PaperCodes.draft(PAM4 + "shaper: {type: hy, shaping-bits: 24, kappa: -0.9}, design-snr: 18.1");
        assertEquals("23 1", perLevel(code, FROZEN));
        assertEquals("7 17", perLevel(code, SHAPING));
        assertEquals(0.0588, nu(code, 1, 1), 2e-4);
        assertArrayEquals(
                new double[] {.4320, .3266, .2057, .0357}, code.design().realized(), TIE_TOLERANCE);
        assertEquals(1.471, code.energy(), 0.006);
    }

    @Test
    void pasOnAskFreezesItsFirstLevel() {
        DesignedScheme code = PaperCodes.draft(ASK8 + "shaper: {type: ccdm, kappa: -0.6}, design-snr: 8, crc: crc4");
        assertEquals("27 0 0", perLevel(code, FROZEN));
        assertEquals(0.08475, nu(code, 1, 25 - 49), 2e-4);
        assertEquals("38 20 5 1", Codes.shaped(code).state().get("matcher.composition"));
        assertEquals(6.125, code.energy(), 1e-12);
    }

    @Test
    void pasOnPamGivesTheCrcFourOfItsFrozenBits() {
        String keys = PAM4 + "shaper: {type: ccdm, kappa: -3.9}, design-snr: 14.5";
        DesignedScheme code = PaperCodes.draft(keys);
        assertEquals("27 0", perLevel(code, FROZEN));
        assertEquals(0.22616, nu(code, 2, 6), 5e-4);
        assertEquals("51 13", Codes.shaped(code).state().get("matcher.composition"));
        assertEquals("23 0", perLevel(PaperCodes.draft(keys + ", crc: crc4"), FROZEN));
    }

    @Test
    void uniformCodesFreezeTheirFirstTwoLevels() {
        assertEquals(
                "58 15 0", perLevel(PaperCodes.draft(ASK8 + "shaper: uniform, design-snr: 13, crc: crc7"), FROZEN));
        assertEquals("42 6", perLevel(PaperCodes.draft(PAM4 + "shaper: uniform, design-snr: 19.25"), FROZEN));
    }

    @Test
    void theFirstAutomaticChoicesAreNearThePapersTunedOnes() {
        assertEquals(23, bits(ASK8 + "shaper: hy, design-snr: 13, crc: crc7", SHAPING), 5);
        assertEquals(24, bits(PAM4 + "shaper: hy, design-snr: 18.1", SHAPING), 2);
        assertEquals(27, bits(ASK8 + "shaper: ccdm, design-snr: 13, crc: crc4", FROZEN), 5);
        assertEquals(27, bits(PAM4 + "shaper: ccdm, design-snr: 14.5", FROZEN), 5);
    }

    private static int bits(String keys, Layout.Use use) {
        return Codes.shaped(PaperCodes.draft(keys)).layout().bits(use).length;
    }
}
