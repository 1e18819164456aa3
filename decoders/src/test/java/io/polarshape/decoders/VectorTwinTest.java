package io.polarshape.decoders;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.polarshape.api.Batch;
import io.polarshape.api.BitRole;
import io.polarshape.api.Decoder;
import io.polarshape.api.DecodingTask;
import io.polarshape.api.Distributions;
import io.polarshape.api.Precision;
import io.polarshape.decoders.flip.FlipSearch;
import io.polarshape.decoders.list.FixedPoint;
import io.polarshape.decoders.messages.Messages;
import io.polarshape.decoders.plain.PlainMessages;
import io.polarshape.decoders.plain.PlainSearch;
import io.polarshape.decoders.scan.ScanSearch;
import io.polarshape.decoders.vector.VectorMessages;
import io.polarshape.decoders.vector.VectorSearch;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The build runs this test at each vector width that the processor has. */
class VectorTwinTest {
    private static final double[] NATS = {0, 1, 6, 40, 3000};

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 8, 13, 16, 32, 33, 64, 128, 200, 256})
    void vectorAndScalarPathsOfferTheSameCandidatesInTheSameOrder(int listSize) {
        SplittableRandom random = new SplittableRandom(listSize);
        for (int trial = 0; trial < Integer.getInteger("trials", 24); trial++) {
            int levels = trial % 6 == 5 ? 1 + random.nextInt(8) : 1 + random.nextInt(3);
            int length = 1 << (trial % (listSize > 32 ? 7 : 9));
            DecodingTask task = RandomCodes.task(random, levels, length, listSize, random.nextInt(3) == 0);
            Precision precision = random.nextBoolean() ? new Precision(8, 3) : new Precision(16, 32);
            int frames = 1 + random.nextInt(2 + 40 / listSize);
            Batch batch = RandomCodes.frames(random, task, frames, NATS[random.nextInt(NATS.length)]);
            Decoder.Search plain = PlainSearch.minSum(task, FixedPoint.of(precision, task.length()), "");
            Decoder.Search vector = VectorSearch.open(task, precision);

            assertEquals(
                    RandomCodes.candidates(plain, batch, frames),
                    RandomCodes.candidates(vector, batch, frames),
                    "trial " + trial + ", " + levels + " levels of " + length + ", " + precision);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 8, 16, 64, 256, 2048})
    void theyAgreeInFlipAndScanDecoding(int length) {
        SplittableRandom random = new SplittableRandom(length);
        for (int trial = 0; trial < (length > 256 ? 2 : 12); trial++) {
            DecodingTask task = OnePathTest.task(random, 1 + random.nextInt(3), length, trial);
            Precision precision = trial % 4 == 3 ? new Precision(8, 3) : FixedPoint.WIDE;
            FixedPoint format = FixedPoint.of(precision, length);
            int frames = 1 + random.nextInt(length > 64 ? 3 : 40);
            Batch batch = RandomCodes.frames(random, task, frames, NATS[4 - (trial + 2) % 4]);
            List<Function<Messages.Format, Decoder.Search>> searches = List.of(
                    messages -> new ScanSearch(task, messages, 3),
                    messages -> new FlipSearch(task, VectorSearch.open(task, precision), messages, 6));

            for (Function<Messages.Format, Decoder.Search> search : searches) {
                assertEquals(
                        RandomCodes.candidates(search.apply(PlainMessages.minSum(task, format, "")), batch, frames),
                        RandomCodes.candidates(search.apply(VectorMessages.format(task, format)), batch, frames),
                        "trial " + trial);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 4, 32})
    void theyAlsoAgreeWhereParitiesFeedTheRegister(int listSize) {
        SplittableRandom random = new SplittableRandom(listSize);
        for (int trial = 0; trial < 24; trial++) {
            DecodingTask task = RandomCodes.withFeedback(
                    random, RandomCodes.task(random, 1 + trial % 3, 1 << trial % 8, listSize, true));
            Precision precision = new Precision(8, 3);
            Batch batch = RandomCodes.frames(random, task, 3, 6);

            assertEquals(
                    RandomCodes.candidates(
                            PlainSearch.minSum(task, FixedPoint.of(precision, task.length()), ""), batch, 3),
                    RandomCodes.candidates(VectorSearch.open(task, precision), batch, 3),
                    "trial " + trial);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 8, 32})
    void theyAlsoAgreeOnLongCodesWhereMinSumIsCorrected(int listSize) {
        SplittableRandom random = new SplittableRandom(listSize);
        DecodingTask task = RandomCodes.task(random, 2, 2048, listSize, listSize == 8);
        FixedPoint format = FixedPoint.of(FixedPoint.WIDE, task.length());
        Batch batch = RandomCodes.frames(random, task, 2, 8);

        assertTrue(format.corrected());
        assertEquals(
                RandomCodes.candidates(PlainSearch.minSum(task, format, ""), batch, 2),
                RandomCodes.candidates(VectorSearch.open(task, FixedPoint.WIDE), batch, 2));
    }

    /** A free level leaves marks in its LLRs, which the lanes beyond such a list must not carry into the next. */
    @ParameterizedTest
    @ValueSource(ints = {3, 7, 20, 33, 100})
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void theLanesThatAListLeavesEmptyNeverTakePart(int listSize) {
        SplittableRandom random = new SplittableRandom(listSize);
        for (int length : new int[] {1, 2, 4, 16}) {
            BitRole[] roles = new BitRole[8 * length];
            Arrays.setAll(roles, bit -> bit % length == 0 && random.nextInt(3) == 0 ? BitRole.KNOWN : BitRole.FREE);
            DecodingTask task = new DecodingTask(length, roles, Distributions.uniform(256), listSize);
            Batch batch = RandomCodes.frames(random, task, 9, 40);
            Precision precision = FixedPoint.WIDE;

            assertEquals(
                    RandomCodes.candidates(PlainSearch.minSum(task, FixedPoint.of(precision, length), ""), batch, 9),
                    RandomCodes.candidates(VectorSearch.open(task, precision), batch, 9));
        }
    }

    @Test
    void aSearchCarriesNothingOverFromEarlierFrames() {
        SplittableRandom random = new SplittableRandom(5);
        DecodingTask task = RandomCodes.task(random, 2, 32, 8, true);
        Precision precision = new Precision(8, 4);
        Decoder.Search used = VectorSearch.open(task, precision);
        for (int round = 0; round < 12; round++) {
            int frames = 1 + random.nextInt(9);
            Batch batch = RandomCodes.frames(random, task, frames, NATS[round % NATS.length]);

            assertEquals(
                    RandomCodes.candidates(VectorSearch.open(task, precision), batch, frames),
                    RandomCodes.candidates(used, batch, frames));
        }
    }
}
