package io.polarshape.benchmarks;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.polarshape.engine.modem.DesignedScheme;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class BenchmarksTest {
    @Test
    void thePeersLatencyIsSharedAmongTheFramesOfACall() {
        String output = """
                #     Es/N0 |    Eb/N0 ||      FRA |       BE |       FE |      BER |      FER
                      -0.51 |     2.50 ||     3200 |      188 |       36 | 4.61e-04 | 1.12e-02
                #   Decoder | decode_siho | * ||  100 | 2.41 | 96.33 || 0.17 | 0.00 | 1.01 ||  64.00 |  50.11 | 99.88
                """;
        Aff3ct.Variant variant = new Aff3ct.Variant("SC", 8, "INTER", 32);

        assertEquals(Optional.of(new Timing("SC, 8-bit, INTER", 2, 3200, 36)), Aff3ct.parse(output, variant));
        assertEquals(Optional.empty(), Aff3ct.parse("(EE) unknown option", variant));
    }

    @Test
    void theTimedStagesReallyDecode() {
        DesignedScheme code = Cases.design(Cases.paper("ask8-pas"));
        for (int snrDb : new int[] {0, 25}) {
            Stages stages = new Stages(code, snrDb, 8);
            stages.prepare();
            stages.decode();

            assertEquals(snrDb == 0 ? 8 : 0, stages.frameErrors());
        }
    }
}
