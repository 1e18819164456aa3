package io.polarshape.engine.config;

import static io.polarshape.engine.config.Experiments.CLEAN;
import static io.polarshape.engine.config.Experiments.assertRefused;
import static io.polarshape.engine.config.Experiments.check;
import static io.polarshape.engine.config.Experiments.read;
import static io.polarshape.engine.config.Experiments.with;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.polarshape.engine.InputException;
import io.polarshape.engine.config.text.Mutations;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BadExperimentTest {
    /** In the replacement, ¶ starts a new line. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            list: 32 | list: 2.7 | 4:31 | list must be a whole number, not 2.7; the nearest is 3
            list: 32 | list: 0 | 4:31 | list must be at least 1
            list: 32 | list: 1e9 | 4:31 | list must be at most
            list: 32 | list:32 | 4:25 | write "list: 32"
            shaping-bits | shaping_bits | 9:24 | did you mean "shaping-bits"?
            shaping-bits: 23 | shaping-bits: 100 | 9:38 | 73
            length: 64 | length: 64¶length: 32 | 3:1 | "length" is given twice, first in line 2
            length: 64 | length: 0 | 2:9 | length must be at least 1
            length: 64 | length: 2^30 | 2:9 | length must be at most 1048576
            length: 64 | lenght: 64 | 2:1 | did you mean "length"?
            length: 64 | length: | 2:8 | length must be a number, not empty
            length: 64 | # none | 8:5 | needs the key "length"
            rate: 1.75 | rate: 1,75 | 3:7 | write 1.75
            rate: 1.75 | rate: 1.7 | 3:7 | 108.8 data bits, not a whole number; the nearest is rate: 1.703125
            rate: 1.75 | rate: 3 | 3:7 | the most is rate: 2.890625, or data-bits: 185
            rate: 1.75 | data-bits: 186 | 3:12 | do not fit
            rate: 1.75 | rate: 0 | 3:7 | rate must be above 0
            rate: 1.75 | rate: 1.75¶data-bits: 112 | 4:1 | data-bits stands in place of rate
            kappa: -1 | kappa: -0,6 | 9:49 | write -0.6
            kappa: -1 | kappa: .nan | 9:49 | kappa must be a finite number
            kappa: -1 | kappa: -1, nu: 0.1 | 9:57 | keep one of them
            kappa: -1 | distribution: [0.5, 0.5] | 9:56 | 8 points
            kappa: -1 | distribution: [0,5, 0,5] | 9:57 | "0,5" could be one number or two
            kappa: -1 | verify: maybe | 9:50 | true or false
            type: hy | type: hv | 9:20 | unknown shaper "hv"; did you mean "hy"? Known: ccdm, hy, pas, uniform
            type: hy | type: mlhy | 9:20 | unknown shaper "mlhy"; did you mean "hy"?
            type: hy | type: Honda-Yamamoto | 9:20 | did you mean "hy"?
            type: hy | typ: hy | 9:14 | did you mean "type"?
            {type: ask, order: 8} | ask | 1:16 | needs the key "order"
            order: 8 | order: 6 | 1:35 | power of two
            order: 8 | order: 512 | 1:35 | order must be at most 256
            {type: ask, order: 8} | {type: points, values: [1, 1]} | 1: | 1
            snr: 12 | snr: .inf | 5:6 | snr must be a finite number
            snr: 12 | snr: 1000 | 5:6 | snr must be at most 300
            snr: 12 | snr: 10 11 12 | 5:6 | write [10, 11, 12]
            snr: 12 | snr: [10,5, 11] | 5:7 | write 10.5
            snr: 12 | snr: [10, 10.0] | 5:11 | twice
            snr: 12 | snr: [] | 5:6 | snr has 0 points
            snr: 12 | snr: {from: 1, to: 2, step: 0} | 5:29 | snr.step must not be 0
            snr: 12 | snr: {from: 2, to: 1, step: 1} | 5:29 | swap from and to
            snr: 12 | snr: {from: 1, to: 2, step: 1e-300} | 5:29 | more points than the limit of 1000
            snr: 12 | snr: 12¶ebn0: 3 | 6:1 | ebn0 stands in place of snr
            snr: 12 | # none | 1:1 | needs the key "snr" or "ebn0"
            snr: 12 | snr: 12¶bounds: [rcv] | 6:10 | did you mean "rcu"?
            snr: 12 | snr: [12 | 6:5 | that starts in line 5
            snr: 12 | snr: 12¶---¶snr: 13 | 7:1 | a second document
            frames: 1000000 | frames: 1,000,000 | 6:29 | 1000
            frames: 1000000 | frames: 300.000 | 6:29 | could mean 300 or 300000
            frames: 1000000 | frames: 1e30 | 6:29 | stop.frames must be at most
            snr: 12 | snr: 12¶estimator: rar | 6:12 | did you mean "rare"?
            snr: 12 | snr: 12¶estimator: {precision: 0.2} | 6:12 | needs its type
            snr: 12 | snr: 12¶estimator: {type: rare, precision: 20} | 6:36 | such as 0.2 for 20 %
            snr: 12 | snr: 12¶estimator: {type: rare, precision: 0} | 6:36 | at least 0.001
            snr: 12 | snr: 12¶estimator: {type: plain, precision: 0.2} | 6:37 | has no settings
            errors: 100 | errors: 0 | 6:16 | stop.errors must be at least 1
            crc: crc7 | crc: crc24 | 11:10 | did you mean "crc24a"?
            crc: crc7 | crc: {width: 65, polynomial: 1} | 11:18 | at most 64
            crc: crc7 | crc: {width: 4, polynomial: 0x23} | 11:33 | from 0x1 to 0xf
            crc: crc7 | seed: 2 | 11:5 | move it to the top level
            crc: crc7 | matcher: ccdm | 11:5 | matcher stands in place of shaper
            crc: crc7 | roles: [{data: [0, 0]}] | 11:24 | index 0 is already under data
            crc: crc7 | roles: [{data: [0, 1]}] | 11:12 | the roles cover 64 bits
            crc: crc7 | roles: [{frozen: [0], data: [2]}] | 11:13 | the index 1 has no role
            crc: crc7 | roles: [{frozen: [200]}] | 11:13 | the index 200 is beyond
            crc: crc7 | construction: {type: file, path: none.pc} | 11:38 | none.pc: cannot read it
            name: uniform | name: MLHY | 12:11 | two schemes are called "MLHY", the first at x.yaml:8:11
            name: uniform | name: *nobody | 12:11 | alias
            """)
    void aFaultIsRefusedWithItsPlaceAndWhatToWrite(String piece, String replacement, String place, String words) {
        assertRefused(() -> check(with(piece, replacement.replace('¶', '\n'))), "x.yaml:" + place, words);
    }

    @Test
    void aChannelWithNoSnrTakesNoPoints() {
        String text = "constellation: bpsk\nchannel: {type: bsc, crossover: 0.1}\nlength: 8\nrate: 0.5\n";
        assertEquals(List.of(), check(text).snr().valuesDb());
        assertRefused(() -> check(text + "snr: 3"), "x.yaml:5:6", "\"bsc\"", "has no SNR");
    }

    @Test
    void whatIsNoExperimentIsRefused() {
        assertRefused(() -> read("# nothing\n"), "x.yaml: the file is empty");
        assertRefused(() -> read("- 1"), "x.yaml:1:1", "keys with values");
        assertRefused(() -> read("stop:\n\terrors: 1"), "x.yaml:2:1", "not tabs");
        assertRefused(() -> read("length: 64\nname: a\u0007"), "x.yaml:2:8", "U+0007");
    }

    @Test
    void nestingEndsAtItsLimitAndNotOnTheStack() {
        assertRefused(() -> read("snr: " + "[".repeat(100_000)), "x.yaml:1:", "snr: the nesting");
        String chain = IntStream.range(1, 40)
                .mapToObj(i -> "k" + i + ": &a" + i + " [*a" + (i - 1) + "]\n")
                .collect(Collectors.joining("", "k0: &a0 1\n", ""));
        assertRefused(() -> read(chain), "x.yaml:", "the nesting");
    }

    @Test
    void aliasesCountAsWhatTheyStandFor() {
        String laughs = IntStream.range(1, 12)
                .mapToObj(i -> "k" + i + ": &a" + i + " [" + ("*a" + (i - 1) + ", ").repeat(9) + "]\n")
                .collect(Collectors.joining("", "k0: &a0 1\n", ""));
        assertRefused(() -> read(laughs), "x.yaml:8:", "more values than the limit", "aliases");
        assertRefused(() -> read("a: &a 1\nsnr: [" + "*a, ".repeat(1001) + "]"), "x.yaml:2:", "more aliases");
        assertRefused(() -> read("snr: &a [*a]"), "x.yaml:1:10", "alias");
    }

    @Test
    void aSweepIsRefusedBeforeItIsWrittenOut() {
        String values = IntStream.range(0, 100).boxed().toList().toString();
        String sweep = "sweep: {design-seed: %1$s, design-snr: %1$s, shaper.kappa: %1$s}".formatted(values);
        assertRefused(() -> read(CLEAN + sweep), "x.yaml:14:8", "sweep", "limit of 1000");
    }

    @Test
    void aDamagedFileIsRefusedOrWrittenBackAlike() {
        List<String> seeds = List.of(
                CLEAN + "sweep: {length: [64, 128], decoder.list: [1, 8]}\n",
                """
                name: "a: b"
                constellation: {type: points, values: [[1, 0], [0, 1]]}
                labeling: {type: table, labels: [1, 0]}
                channel: {type: dmc, path: {file: z.csv, lines: [title, [1, 0], [], [0.5, 0.5]]}}
                length: 2
                data-bits: 1
                roles: [{frozen: [0], data: [1]}]
                schemes:
                  - &a {name: A, shaper: {type: hy, distribution: [0.6, 0.4]}, frozen: dynamic}
                  - {<<: *a, name: B, design-seed: 7}
                """,
                with("snr: 12", "ebn0: {from: 1, to: 2, step: 0.5}").replace("crc7", "{width: 5, polynomial: 0x15}"));
        SplittableRandom random = new SplittableRandom(3);
        int accepted = 0;
        for (int trial = 0; trial < Integer.getInteger("fuzz.trials", 6000); trial++) {
            String text = Mutations.of(seeds.get(trial % seeds.size()), random);
            Experiment experiment;
            try {
                experiment = check(text);
            } catch (InputException e) {
                assertTrue(e.getMessage().startsWith("x.yaml"), e.getMessage());
                continue;
            } catch (RuntimeException e) {
                throw new AssertionError(text, e);
            }
            String written = ExperimentWriter.yaml(experiment);
            assertEquals(written, ExperimentWriter.yaml(read(written)), text);
            accepted++;
        }
        assertTrue(accepted > 100, "too few got past the parser: " + accepted);
    }

    @Test
    void aDamagedOverrideIsRefusedOrApplied() {
        List<String> seeds = List.of(
                "schemes.MLHY.shaper.kappa=-2",
                "sweep.decoder.list=[1, 2]",
                "stop.errors=4e2",
                "crc.width=4",
                "snr=null");
        SplittableRandom random = new SplittableRandom(4);
        for (int trial = 0; trial < 2000; trial++) {
            String override = Mutations.of(seeds.get(trial % seeds.size()), random);
            try {
                assertTrue(read(CLEAN, override).schemes().size() >= 2, override);
            } catch (InputException e) {
                assertTrue(e.getMessage().startsWith("--set "), e.getMessage());
            }
        }
    }
}
