package io.polarshape.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.math3.special.Erf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Ordinary inputs that simulators are known to get wrong. All of them run in a German locale. */
class PitfallsIT {
    private static final String GERMAN = "-Duser.language=de -Duser.country=DE";

    @TempDir
    private Path folder;

    private RunTable run(String experiment) throws IOException {
        return run(Program.BRIEF + " " + GERMAN, experiment);
    }

    /** An automatic design sends enough frames to repay the vector path. */
    private RunTable designAndRun(String experiment) throws IOException {
        return run(GERMAN, experiment);
    }

    private RunTable run(String javaOptions, String experiment) throws IOException {
        Files.writeString(folder.resolve("experiment.yaml"), experiment);
        Program.Result result = Program.in(folder)
                .env("JAVA_OPTS", javaOptions)
                .run("run", "experiment.yaml", "--out", "out")
                .succeeded();
        assertFalse(result.out().matches("(?s).*(NaN|Infinity|\\d,\\d).*"), result.out());
        return RunTable.read(folder.resolve("out/results.csv"));
    }

    @Test
    void uncodedBpskAndGrayQpskGiveTheClosedForms() throws IOException {
        RunTable results = run("""
                length: 1
                decoder: sc
                shaper: uniform
                labeling: gray
                ebn0: 4
                stop: {errors: 5000}
                schemes:
                  - {name: bpsk, constellation: bpsk, rate: 1}
                  - {name: qam, constellation: {type: qam, order: 4}, rate: 2}
                  - {name: psk, constellation: {type: psk, order: 4}, rate: 2}
                  - {name: fading bpsk, constellation: bpsk, rate: 1, channel: rayleigh}
                  - {name: fading psk, constellation: {type: psk, order: 4}, rate: 2, channel: rayleigh}
                """);
        double ebn0 = Math.pow(10, 0.4);
        for (String name : List.of("bpsk", "qam", "psk")) {
            assertEquals(7.01, results.scheme(name).number("snr_db"), 0.005);
            assertEquals(1, results.scheme(name).number("ber") / (Erf.erfc(Math.sqrt(ebn0)) / 2), 0.05, name);
        }
        for (String name : List.of("fading bpsk", "fading psk")) {
            assertEquals(1, results.scheme(name).number("ber") / ((1 - Math.sqrt(ebn0 / (1 + ebn0))) / 2), 0.05, name);
        }
    }

    @Test
    void extremeSnrsAndUnusedPointsGiveNoErrorsOrNothingElse() throws IOException {
        RunTable results = designAndRun("""
                constellation: {type: ask, order: 8}
                length: 32
                rate: 1.5
                design-snr: 13
                decoder: {type: scl, list: 4}
                crc: none
                snr: [-30, 60, 300]
                stop: {errors: 200, frames: 200}
                bounds: [capacity, rcu]
                schemes:
                  - {name: uniform, shaper: uniform}
                  - {name: hy, shaper: hy}
                  - {name: exact, shaper: hy, decoder: {type: scl, list: 4, arithmetic: exact}}
                  - {name: ccdm, shaper: ccdm}
                  - {name: fading qam, shaper: hy, constellation: {type: qam, order: 16}, channel: rayleigh}
                  - {name: hy with zeros, shaper: {type: hy, distribution: [0, 0.05, 0.15, 0.3, 0.3, 0.15, 0.05, 0]}}
                  - {name: ccdm with zeros, shaper: {type: ccdm, distribution: [0, 0.05, 0.15, 0.3, 0.3, 0.15, 0.05, 0]}}
                """);
        RunTable bounds = RunTable.read(folder.resolve("out/bounds.csv")).where("bound", "rcu");
        for (String name :
                List.of("uniform", "hy", "exact", "ccdm", "fading qam", "hy with zeros", "ccdm with zeros")) {
            assertEquals(1, results.scheme(name).at(-30).number("fer"), name);
            assertEquals(0, results.scheme(name).at(60).number("frame_errors"), name);
            assertEquals(0, results.scheme(name).at(300).number("frame_errors"), name);
            assertEquals(1, bounds.scheme(name).at(-30).number("fer"), 1e-6, name);
            assertTrue(bounds.scheme(name).at(300).number("fer") < 0.01, name);
        }
    }

    @Test
    void pointsCountTheSameAsAListFromAFileAndOnAnyScale() throws IOException {
        Files.writeString(folder.resolve("points.csv"), "level\n0\n1\n2\n3\n");
        RunTable results = designAndRun("""
                length: 64
                rate: 1.25
                design-snr: 15
                decoder: {type: scl, list: 4}
                crc: none
                snr: 11.5
                stop: {errors: 500}
                shaper: {type: hy, kappa: -1}
                schemes:
                  - {name: pam, constellation: {type: pam, order: 4}}
                  - {name: list, constellation: {type: points, values: [0, 1, 2, 3]}}
                  - {name: file, constellation: {type: points, path: points.csv}}
                  - {name: scaled, constellation: {type: points, values: [0, 10, 20, 30]}}
                  - name: given
                    constellation: {type: pam, order: 4}
                    shaper: {type: ccdm, distribution: [0.4, 0.4, 0.1, 0.1]}
                  - name: given and scaled
                    constellation: {type: points, values: [0, 10, 20, 30]}
                    shaper: {type: ccdm, distribution: [0.4, 0.4, 0.1, 0.1]}
                """);
        assertEquals(results.scheme("pam").counts(), results.scheme("list").counts());
        assertEquals(results.scheme("pam").counts(), results.scheme("file").counts());
        assertEquals(
                1,
                results.scheme("scaled").number("fer") / results.scheme("pam").number("fer"),
                0.02);
        assertEquals(
                1,
                results.scheme("given and scaled").number("fer")
                        / results.scheme("given").number("fer"),
                0.02);
    }

    @Test
    void anErasedBitIsWrongHalfTheTimeAndTheCrcIsNoData() throws IOException {
        RunTable results = run("""
                constellation: bpsk
                shaper: uniform
                decoder: sc
                stop: {errors: 4000}
                schemes:
                  - {name: uncoded, channel: {type: bec, erasure: 0.4}, length: 1, rate: 1}
                  - {name: repeated, channel: {type: bec, erasure: 0.5}, length: 2, rate: 0.5}
                  - {name: blind, channel: {type: bec, erasure: 1}, length: 128, data-bits: 100, crc: crc11}
                """);
        assertEquals(0.2, results.scheme("uncoded").number("ber"), 0.01);
        assertEquals(0.125, results.scheme("repeated").number("ber"), 0.007);
        RunTable blind = results.scheme("blind");
        assertEquals(50, blind.number("bit_errors") / blind.number("frames"), 0.3);
        assertEquals(0.5, blind.number("ber"), 0.003);
    }

    @Test
    void everyCommandSaysOnceWhereAReadingWasAJudgement() throws IOException {
        Files.writeString(folder.resolve("p.csv"), "I;Q;Größe\n1;0;5\n-1;1,2e-16;7\n", StandardCharsets.ISO_8859_1);
        Files.writeString(folder.resolve("x.yaml"), """
                {constellation: {type: points, path: p.csv}, length: 64, rate: 0.5, design-snr: 3, decoder: sc,
                 snr: 3, stop: {frames: 10}}
                """);
        for (String command : List.of(
                "check x.yaml",
                "run x.yaml --out out",
                "design x.yaml --out code.json",
                "encode code.json x.yaml y.txt",
                "decode code.json y.txt copy --snr 30")) {
            String said = Program.in(folder)
                    .env("JAVA_OPTS", Program.BRIEF + " " + GERMAN)
                    .run((Object[]) command.split(" "))
                    .succeeded()
                    .err();
            for (String notice : List.of("is left out", "taken as real")) {
                assertEquals(
                        1, said.lines().filter(line -> line.contains(notice)).count(), said);
            }
            assertEquals(!command.contains("code code"), said.contains("Windows-1252"), said);
        }
    }

    @Test
    void ebn0CountsTheDataBitsAlone() throws IOException {
        RunTable results = run("""
                {constellation: bpsk, length: 256, data-bits: 100, crc: crc11, design-snr: 2, ebn0: 1.5, stop: {frames: 64}}
                """);
        assertEquals(1.5 + 10 * Math.log10(2 * 100.0 / 256), results.number("snr_db"), 1e-3);
    }
}
