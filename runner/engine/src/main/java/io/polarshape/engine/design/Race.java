package io.polarshape.engine.design;

import io.polarshape.engine.code.Code;
import io.polarshape.engine.link.Counts;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Successive halving (Karnin, Koren and Somekh 2013) of challengers against the code that holds the lead. All meet the
 * same noise. After each round the worse half leaves and the frames double, so most frames go to the best few.
 */
public final class Race {
    /** A short round before the first halving, which costs little and removes the hopeless. */
    private static final int HEAT_SHARE = 4;
    /** In standard deviations of the difference to the holder's errors. */
    private static final double HOPELESS = 1.5;

    private static final double CLEAR_LOSS = 2;
    private static final double CLEAR_WIN = 4;
    private static final double NARROW_WIN = 1;
    /** With fewer errors, one of a dozen challengers is ahead by luck alone, even if all are far worse. */
    private static final long LEAST_ERRORS = 30;

    private final Bench bench;
    private final long seed;
    private final double snrDb;
    private final List<Code> codes = new ArrayList<>();
    private final long[] errors;
    private long frames;

    /**
     * How a race ended.
     *
     * @param finalists the challengers that were ahead of the holder in one of the last two rounds, best first
     * @param won whether the first of them has beaten the holder
     * @param beaten the challengers that are worse than the holder beyond doubt
     * @param best the counts of whichever code now leads
     */
    public record Result(List<Integer> finalists, boolean won, List<Integer> beaten, Counts best) {}

    private Race(Bench bench, Code holder, List<Code> challengers, long seed, double snrDb) {
        this.bench = bench;
        this.seed = seed;
        this.snrDb = snrDb;
        codes.addAll(challengers);
        codes.add(holder);
        errors = new long[codes.size()];
    }

    /** Runs a race whose first halving comes after {@code firstFrames}. If the bench stops, the last whole round counts. */
    public static Result run(
            Bench bench, Code holder, List<Code> challengers, long seed, double snrDb, long firstFrames) {
        return new Race(bench, holder, challengers, seed, snrDb).run(firstFrames);
    }

    /** About how many times {@code firstFrames} a race sends in all, if no challenger is hopeless. */
    public static double cost(int challengers) {
        double cost = challengers + 1;
        long frames = 1;
        for (int left = challengers; left > 1; frames *= 2) {
            left = (left + 1) / 2;
            cost += (left + 1) * frames;
        }
        return cost;
    }

    private Result run(long firstFrames) {
        List<Integer> field = IntStream.range(0, holder()).boxed().toList();
        List<Integer> before = List.of();
        List<Integer> beaten = new ArrayList<>();
        boolean halves = false;
        long goal = Math.max(1, firstFrames / HEAT_SHARE);
        while (!field.isEmpty() && advance(field, goal)) {
            boolean duel = field.size() == 1;
            field.stream().filter(code -> lead(code) < -CLEAR_LOSS).forEach(beaten::add);
            field = field.stream()
                    .filter(code -> lead(code) > -HOPELESS)
                    .sorted(Comparator.comparingLong(code -> errors[code]))
                    .toList();
            if (halves) {
                if (duel || (field.size() == 1 && lead(field.get(0)) > CLEAR_WIN)) {
                    break;
                }
                before = field.stream().filter(code -> lead(code) > 0).toList();
                field = field.subList(0, (field.size() + 1) / 2);
            }
            goal = halves ? 2 * goal : Math.max(goal + 1, firstFrames);
            halves = true;
        }
        // The best of many is ahead by luck too, so a field that was cut short needs a wider lead.
        boolean won = !field.isEmpty()
                && errors[holder()] >= LEAST_ERRORS
                && lead(field.get(0)) > (field.size() == 1 ? NARROW_WIN : CLEAR_WIN);
        List<Integer> finalists = new ArrayList<>(won ? field.subList(0, 1) : List.of());
        before.stream().filter(code -> !finalists.contains(code)).forEach(finalists::add);
        return new Result(finalists, won, beaten, new Counts(frames, errors[won ? field.get(0) : holder()], 0));
    }

    private boolean advance(List<Integer> field, long goal) {
        List<Integer> runners = new ArrayList<>(field);
        runners.add(holder());
        List<Counts> counts = bench.send(runners.stream().map(codes::get).toList(), seed, snrDb, frames, goal - frames);
        if (counts.stream().anyMatch(count -> count.frames() < goal - frames)) {
            return false;
        }
        for (int i = 0; i < runners.size(); i++) {
            errors[runners.get(i)] += counts.get(i).frameErrors();
        }
        frames = goal;
        return true;
    }

    /** By how many standard deviations a challenger is ahead. Common noise makes the true deviation smaller. */
    private double lead(int code) {
        return (errors[holder()] - errors[code]) / Math.sqrt(Math.max(1, errors[holder()] + errors[code]));
    }

    private int holder() {
        return codes.size() - 1;
    }
}
