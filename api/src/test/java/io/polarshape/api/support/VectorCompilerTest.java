package io.polarshape.api.support;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VectorCompilerTest {
    private static final String MIXED = "mixed mode, sharing";

    @ParameterizedTest
    @ValueSource(strings = {"", "UseAVX=1", "UseAVX=3 MaxVectorSize=64", "TieredCompilation=false TieredStopAtLevel=1"})
    void neonAndEveryAvxKeepTheVectorPathUnderC2(String flags) {
        assertEquals(Optional.empty(), obstacle(MIXED, flags));
    }

    @ParameterizedTest
    @CsvSource({
        "mixed mode, UseAVX=0, no AVX",
        "mixed mode, TieredStopAtLevel=3, C2",
        "'mixed mode, emulated-client', '', C2",
        "'interpreted mode, sharing', '', C2",
        "mixed mode, UseJVMCICompiler=true, C2",
        "mixed mode, EnableVectorSupport=false, -XX:-EnableVectorSupport"
    })
    void vectorsThatWouldNotBeCompiledAreLeftWithTheReason(String mode, String flags, String reason) {
        String obstacle = obstacle(mode, flags).orElseThrow();
        assertTrue(obstacle.contains(reason), obstacle);
    }

    @Test
    void aJvmWithNoneOfHotSpotsFlagsHasNoC2() {
        assertTrue(VectorCompiler.obstacle(MIXED, name -> Optional.empty())
                .orElseThrow()
                .contains("C2"));
    }

    /** The flags of HotSpot on ARM with NEON, with some changed or added. */
    private static Optional<String> obstacle(String mode, String changes) {
        Map<String, String> flags =
                new HashMap<>(Map.of("TieredCompilation", "true", "TieredStopAtLevel", "4", "MaxVectorSize", "16"));
        for (String change : changes.split(" ", -1)) {
            flags.put(change.replaceFirst("=.*", ""), change.replaceFirst(".*=", ""));
        }
        return VectorCompiler.obstacle(mode, name -> Optional.ofNullable(flags.get(name)));
    }
}
