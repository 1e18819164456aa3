package io.polarshape.cli;

import io.polarshape.engine.Counts;
import io.polarshape.engine.NumberText;
import io.polarshape.engine.modem.rare.Estimate;
import io.polarshape.engine.search.Measurement;
import io.polarshape.engine.theory.Interval;
import java.util.ArrayList;
import java.util.List;

/** The table that ends a search: the start and the best code on fresh frames. */
final class SearchTable {
    private SearchTable() {}

    /** Both measurements are of one kind. {@code changed} says whether the best code is another than the start. */
    static List<String> lines(Measurement start, Measurement best, boolean changed) {
        List<String> lines = new ArrayList<>();
        lines.add(
                start instanceof Measurement.Counted
                        ? "code         frames   errors       FER  95 % interval"
                        : "code        decodes       FER  95 % interval");
        lines.add(row("start", start));
        lines.add(row("best", best));
        if (start instanceof Measurement.Estimated before && best instanceof Measurement.Estimated after) {
            if (isUnsure(before) || isUnsure(after)) {
                lines.add("An unsure estimate rests on too few failures, and is often far too low.");
            }
            if (changed) {
                lines.add(
                        after.isBelow(before)
                                ? "The intervals show that the best code is better than the start."
                                : "The intervals do not show a gain. Give more --minutes, or measure both codes by run.");
            }
        }
        return lines;
    }

    private static boolean isUnsure(Measurement.Estimated measured) {
        return measured.decodes() > 0 && measured.estimate().verdict() == Estimate.Verdict.THIN;
    }

    private static String row(String name, Measurement measured) {
        if (measured instanceof Measurement.Counted plain && plain.counts().frames() > 0) {
            Counts counts = plain.counts();
            Interval interval = Interval.exact(counts.frameErrors(), counts.frames());
            return NumberText.format(
                    "%-6s%13d%9d  %s", name, counts.frames(), counts.frameErrors(), rate(counts.fer(), interval));
        } else if (measured instanceof Measurement.Estimated rare && rare.decodes() > 0) {
            Estimate estimate = rare.estimate();
            return NumberText.format(
                    "%-6s%13d  %s%s", name, rare.decodes(), rate(estimate.fer(), estimate.interval()), mark(estimate));
        }
        return NumberText.format("%-6s no time was left to measure it", name);
    }

    private static String rate(double fer, Interval interval) {
        return NumberText.format("%.2e  %.2e to %.2e", fer, interval.low(), interval.high());
    }

    private static String mark(Estimate estimate) {
        return switch (estimate.verdict()) {
            case SOUND -> "";
            case THIN -> "  unsure";
            case CONTRADICTED -> "  counted, as the estimator missed errors";
            case TOO_DEEP -> "  too small to estimate";
        };
    }
}
