package io.polarshape.engine.modem;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.polarshape.engine.Counts;
import io.polarshape.engine.InputException;
import io.polarshape.engine.config.ExperimentReader;
import io.polarshape.engine.config.ExperimentWriter;
import io.polarshape.engine.config.Scheme;
import io.polarshape.engine.config.settings.Kind;
import io.polarshape.engine.output.CodeSummary;
import io.polarshape.engine.output.DesignCharts;
import io.polarshape.engine.search.Changes;
import io.polarshape.engine.search.Designer;
import io.polarshape.engine.search.Optimizer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The engine with a modem that it has never heard of, at a length that is no power of two. */
class AnyModemTest {
    private static final String OPEN = "modem: repetition, constellation: bpsk, length: 30, rate: 1/3";
    private static final String FIXED = OPEN.replace("repetition", "{type: repetition, copies: 3}");

    private static DesignedScheme code(String keys) {
        return Codes.of(Repetition.CATALOG, keys);
    }

    @Test
    void threeCopiesHaveTheErrorRateOfThreeTimesTheSnr() {
        Counts counts = new Link(code(FIXED)).run(1, 10 * Math.log10(4 / 3.0), 0, 20_000);

        double qOfTwo = 0.0227501;
        assertEquals(qOfTwo, counts.bitErrors() / 200_000.0, 0.001);
        assertEquals(1 - Math.pow(1 - qOfTwo, 10), counts.fer(), 0.01);
    }

    @Test
    void theAutomaticDesignImprovesTheModemsGuessAndSaysSo() {
        List<String> notices = new ArrayList<>();

        new Designer(Repetition.CATALOG, notices::add).design(Codes.scheme(Repetition.CATALOG, OPEN));

        assertLinesMatch(List.of("repetition: chose design-snr: 3, copies: [23]"), notices);
    }

    @Test
    void optimizeFindsTheMostCopiesThatFit() {
        DesignedScheme start = code(FIXED.replace("copies: 3", "copies: 1"));
        AtomicBoolean found = new AtomicBoolean();
        Optimizer.Listener watcher = (before, after) ->
                found.set(after.scheme().plugin(Kind.MODEM).value("copies").equals(Optional.of(3L)));

        Optimizer.Goal goal = new Optimizer.Goal(2, Duration.ofDays(1), 2, 1, found::get);
        DesignedScheme best =
                Optimizer.search(Repetition.CATALOG, start, goal, watcher).best();

        assertTrue(Changes.between(start, best).contains("modem.copies 1 -> 3"));
    }

    @Test
    void aSavedCodeGivesTheSameCountsAndAnotherDesignSeedAnotherCode() {
        DesignedScheme code = code(FIXED);
        String json = Codes.json(code);
        DesignedScheme again = SavedCode.parse(json, "code.json").open(Repetition.CATALOG);

        assertEquals(json, Codes.json(again));
        assertEquals(new Link(code).run(1, 0, 0, 500), new Link(again).run(1, 0, 0, 500));
        assertNotEquals(
                code.design().state(), code(FIXED + ", design-seed: 2").design().state());
    }

    @Test
    void aDamagedStateIsRefusedByItsField() {
        String damaged = Codes.json(code(FIXED)).replace("{\"places\":[", "{\"places\":[0.5,");

        String message = assertThrows(
                        InputException.class,
                        () -> SavedCode.parse(damaged, "code.json").open(Repetition.CATALOG))
                .getMessage();

        assertTrue(
                message.startsWith("code.json") && message.contains("modem.places: expected a list of whole"), message);
    }

    @Test
    void itsOwnTableAndPlotAreDrawnFromTheFileAlone(@TempDir Path folder) throws IOException {
        SavedCode saved = SavedCode.parse(Codes.json(code(FIXED)), "code.json");

        DesignCharts.write(saved, folder.resolve("code"), false, notice -> {});

        assertTrue(Files.readString(folder.resolve("code-places.svg")).contains("&lt;i&gt;copies"));
        assertTrue(CodeSummary.lines(saved).containsAll(List.of("<b>used</b>", "         30")));
    }

    @Test
    void everyWholeNumberOfBitsComesBackThroughItsRate() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 300; trial++) {
            int length = random.nextInt(1, 100_000);
            int bits = random.nextInt(length) + 1;
            Scheme scheme = Codes.scheme(
                    Repetition.CATALOG,
                    "modem: repetition, constellation: bpsk, length: " + length + ", data-bits: " + bits);

            Scheme again = new ExperimentReader(Repetition.CATALOG).scheme(ExperimentWriter.plain(scheme), "x");

            assertEquals(bits, again.format().dataBits());
        }
    }
}
