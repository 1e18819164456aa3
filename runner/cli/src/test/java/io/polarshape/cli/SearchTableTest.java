package io.polarshape.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;

import io.polarshape.engine.Counts;
import io.polarshape.engine.modem.rare.Estimate;
import io.polarshape.engine.search.Measurement;
import io.polarshape.engine.theory.Interval;
import java.util.List;
import org.junit.jupiter.api.Test;

class SearchTableTest {
    private static final Measurement START = estimated(1e-9, 7e-10, 2e-9, Estimate.Verdict.SOUND);

    private static Measurement estimated(double fer, double low, double high, Estimate.Verdict verdict) {
        return new Measurement.Estimated(new Estimate(fer, new Interval(low, high), 0, 20, Counts.ZERO, verdict), 5000);
    }

    @Test
    void aGainIsClaimedOnlyIfTheIntervalsLieApart() {
        assertLinesMatch(
                List.of(
                        "code        decodes       FER  95 % interval",
                        "start          5000  1.00e-09  7.00e-10 to 2.00e-09",
                        "best           5000  4.00e-10  2.00e-10 to 6.00e-10",
                        "The intervals show that .*"),
                SearchTable.lines(START, estimated(4e-10, 2e-10, 6e-10, Estimate.Verdict.SOUND), true));
        assertLinesMatch(
                List.of(">> 3 >>", "The intervals do not show a gain.*"),
                SearchTable.lines(START, estimated(5e-10, 3e-10, 8e-10, Estimate.Verdict.SOUND), true));
    }

    @Test
    void aThinEstimateIsMarkedAndShowsNoGainHoweverLow() {
        assertLinesMatch(
                List.of(">> 2 >>", "best .* unsure", "An unsure estimate .*", "The intervals do not show a gain.*"),
                SearchTable.lines(START, estimated(1e-15, 0, 1e-4, Estimate.Verdict.THIN), true));
    }

    /** With no error in n frames the upper end is 1 − 0.025^(1/n). */
    @Test
    void countedFramesHaveTheirOwnColumns() {
        assertEquals(
                List.of(
                        "code         frames   errors       FER  95 % interval",
                        "start          1000        0  0.00e+00  0.00e+00 to 3.68e-03",
                        "best   no time was left to measure it"),
                SearchTable.lines(
                        new Measurement.Counted(new Counts(1000, 0, 0)), new Measurement.Counted(Counts.ZERO), true));
    }
}
