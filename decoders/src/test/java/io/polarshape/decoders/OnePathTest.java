package io.polarshape.decoders;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import io.polarshape.api.Batch;
import io.polarshape.api.Beliefs;
import io.polarshape.api.BitRole;
import io.polarshape.api.Bits;
import io.polarshape.api.Decoder;
import io.polarshape.api.DecodingTask;
import io.polarshape.api.PolarTransform;
import io.polarshape.api.Precision;
import io.polarshape.api.SettingException;
import io.polarshape.decoders.list.FixedPoint;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What holds for both {@code sc-flip} and {@code scan}. */
class OnePathTest {
    private static final List<Decoder> DECODERS = List.of(FlipDecodingTest.flip(4), ScanDecodingTest.scan(6));
    private static final List<Precision> FORMATS = List.of(Precision.EXACT, FixedPoint.WIDE, new Precision(8, 4));

    /** By turns a code with known bits only, with parities, and with parities that feed back. */
    static DecodingTask task(SplittableRandom random, int levels, int length, int turn) {
        DecodingTask task = RandomCodes.task(random, levels, length, 1, turn % 3 > 0);
        return turn % 3 == 2 ? RandomCodes.withFeedback(random, task) : task;
    }

    @ParameterizedTest
    @ValueSource(floats = {-40, -1e4f, -1e30f, Float.NEGATIVE_INFINITY})
    void aCleanFrameIsDecodedHoweverStrongItIs(float others) {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 16; trial++) {
            DecodingTask task = task(random, 1 + trial % 5, 1 << (trial % 8), trial);
            Batch batch = RandomCodes.frames(random, task, 1, 1);
            long[] sent = Bits.allocate(task.roles().length);
            Bits.randomize(sent, task.roles().length, random);
            sent = obeying(task, batch, sent);
            long[] codeBits = sent.clone();
            int[] words = new int[task.length()];
            PolarTransform.apply(codeBits, task.length());
            PolarTransform.toWords(codeBits, task.levels(), task.length(), words, 0);
            Arrays.stream(batch.logLikelihoods()).forEach(row -> Arrays.fill(row, others));
            for (int position = 0; position < words.length; position++) {
                batch.logLikelihoods()[words[position]][position] = 0;
            }

            for (Decoder decoder : DECODERS) {
                for (Precision format : FORMATS) {
                    assertEquals(
                            BitSet.valueOf(sent),
                            offered(decoder, task, format, batch).get(0),
                            "trial " + trial);
                }
            }
            Report report = Report.of(DECODERS.get(1), task, batch);
            assertArrayEquals(sent, report.word);
            assertTrue(report.logOdds < -20, "trial " + trial + " has the odds " + report.logOdds);
        }
    }

    @Test
    void erasedAndImpossibleSymbolsStillGiveWordsOfTheCodeAndNumbers() {
        SplittableRandom random = new SplittableRandom(2);
        for (int trial = 0; trial < 30; trial++) {
            DecodingTask task = task(random, 1 + trial % 2, 1 << (trial % 7), trial);
            Batch batch = RandomCodes.frames(random, task, 1, 1);
            for (float[] row : batch.logLikelihoods()) {
                for (int at = 0; at < row.length; at++) {
                    row[at] = random.nextInt(5) < trial % 5 ? Float.NEGATIVE_INFINITY : 0;
                }
            }

            for (Decoder decoder : DECODERS) {
                for (Precision format : FORMATS) {
                    for (BitSet word : offered(decoder, task, format, batch)) {
                        long[] bits = Arrays.copyOf(word.toLongArray(), batch.known(0).length);
                        assertArrayEquals(obeying(task, batch, bits), bits, "trial " + trial);
                    }
                }
            }
            Report report = Report.of(DECODERS.get(1), task, batch);
            assertFalse(Double.isNaN(report.logOdds), "trial " + trial);
            assertTrue(Arrays.stream(report.llrs).allMatch(Double::isFinite), "trial " + trial);
        }
    }

    @Test
    void anEncoderGetsTheListThatItAsksFor() {
        SplittableRandom random = new SplittableRandom(3);
        DecodingTask task = RandomCodes.task(random, 3, 16, 8, true);
        Batch batch = RandomCodes.frames(random, task, 1, 0);
        List<BitSet> list = RandomCodes.candidates(Numerics.open(task, FixedPoint.WIDE), batch, 1)
                .get(0);

        assertEquals(8, list.size());
        DECODERS.forEach(decoder -> assertEquals(list, offered(decoder, task, FixedPoint.WIDE, batch)));
    }

    @Test
    void drawnBitsAreRefused() {
        DecodingTask task =
                new DecodingTask(2, new BitRole[] {BitRole.DRAWN, BitRole.FREE}, new double[] {0.3, 0.7}, 1);

        for (Decoder decoder : DECODERS) {
            SettingException refusal = assertThrows(SettingException.class, () -> decoder.open(task, Precision.EXACT));
            assertTrue(String.valueOf(refusal.getMessage()).contains("draws at random"));
        }
    }

    private static List<BitSet> offered(Decoder decoder, DecodingTask task, Precision format, Batch batch) {
        return RandomCodes.candidates(decoder.open(task, format), batch, 1).get(0);
    }

    /** The word of the code that has the free bits of a string. */
    private static long[] obeying(DecodingTask task, Batch batch, long[] free) {
        long[] bits = batch.known(0).clone();
        for (int bit = 0; bit < task.roles().length; bit++) {
            if (task.roles()[bit] == BitRole.FREE) {
                Bits.set(bits, bit, Bits.get(free, bit));
            }
        }
        task.fillParities(bits);
        return bits;
    }

    /** What a soft search with one candidate says. */
    static final class Report implements Beliefs {
        long[] word = {};
        double logOdds;
        double[] llrs = {};

        static Report of(Decoder decoder, DecodingTask task, Batch batch) {
            Report report = new Report();
            decoder.openSoft(task).run(batch, report);
            return report;
        }

        @Override
        public void candidate(long[] bits, double logProbability) {
            word = bits.clone();
            logOdds -= logProbability;
        }

        @Override
        public void leftOut(double logProbability, double[] uLlrs, double[] xLlrs) {
            logOdds += logProbability;
            llrs = DoubleStream.concat(Arrays.stream(uLlrs), Arrays.stream(xLlrs))
                    .toArray();
        }

        @Override
        public void bitwise(double[] uLlrs, double[] xLlrs) {
            fail("a word is expected");
        }
    }
}
