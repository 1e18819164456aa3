package io.polarshape.engine.search;

import io.polarshape.engine.Counts;
import io.polarshape.engine.modem.DesignedScheme;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Successive halving (Karnin, Koren and Somekh 2013) of challengers against the leading code. A {@link Scoreboard}
 * measures them. After each round the worse half leaves and the frames double, so most frames go to the best few.
 */
final class Race {
    /** A short round before the first halving, which costs little and removes the hopeless. */
    private static final int HEAT_SHARE = 4;
    /** In standard deviations of the difference to the leader's errors. */
    private static final double HOPELESS = 1.5;

    private static final double CLEAR_LOSS = 2;
    private static final double CLEAR_WIN = 4;
    private static final double NARROW_WIN = 1;

    private final Scoreboard board;
    private final int leader;
    /** The frames that each code had sent when it left. */
    private final long[] sent;

    private long frames;

    /**
     * How a race ended.
     *
     * @param finalists the challengers that were ahead of the leader in one of the last two rounds, best first
     * @param won whether the first of them has beaten the leader
     * @param beaten the challengers that are worse than the leader beyond doubt
     * @param standings all the challengers: first those that stayed in the race longest, and among them the best
     * @param best the counts of whichever code now leads
     */
    record Result(List<Integer> finalists, boolean won, List<Integer> beaten, List<Integer> standings, Counts best) {
        /** Whether there were enough errors to tell any two codes apart. */
        boolean isTelling() {
            return won || !beaten.isEmpty() || best.frameErrors() >= CountedBoard.LEAST_ERRORS;
        }
    }

    private Race(Scoreboard board, int challengers) {
        this.board = board;
        leader = challengers;
        sent = new long[challengers];
    }

    /**
     * Runs a race whose first halving comes after {@code firstFrames}. It ends when a code has sent {@code mostFrames},
     * if not before. If the bench stops, the last whole round counts.
     */
    static Result run(
            Bench bench,
            DesignedScheme leader,
            List<DesignedScheme> challengers,
            long seed,
            double snrDb,
            long firstFrames,
            long mostFrames) {
        Scoreboard board = new CountedBoard(bench, leader, challengers, seed, snrDb);
        return run(board, challengers.size(), firstFrames, mostFrames);
    }

    /** The same with any way to measure the codes. */
    static Result run(Scoreboard board, int challengers, long firstFrames, long mostFrames) {
        return new Race(board, challengers).run(firstFrames, mostFrames);
    }

    /** About how many times {@code firstFrames} a race sends in all, if no challenger is hopeless. */
    static double cost(int challengers) {
        double cost = challengers + 1;
        long frames = 1;
        for (int left = challengers; left > 1; frames *= 2) {
            left = (left + 1) / 2;
            cost += (left + 1) * frames;
        }
        return cost;
    }

    private Result run(long firstFrames, long mostFrames) {
        List<Integer> field = IntStream.range(0, leader).boxed().toList();
        List<Integer> before = List.of();
        List<Integer> beaten = new ArrayList<>();
        boolean halves = false;
        long goal = Math.max(1, firstFrames / HEAT_SHARE);
        while (!field.isEmpty() && advance(field, goal)) {
            boolean duel = field.size() == 1;
            field.stream().filter(code -> board.lead(code) < -CLEAR_LOSS).forEach(beaten::add);
            field = field.stream()
                    .filter(code -> board.lead(code) > -HOPELESS)
                    .sorted(Comparator.comparingDouble(board::score))
                    .toList();
            if (halves) {
                if (duel || frames >= mostFrames || (field.size() == 1 && board.lead(field.get(0)) > CLEAR_WIN)) {
                    break;
                }
                before = field.stream().filter(code -> board.lead(code) > 0).toList();
                field = field.subList(0, (field.size() + 1) / 2);
            }
            goal = halves ? 2 * goal : Math.max(goal + 1, firstFrames);
            halves = true;
        }
        // The best of many is ahead by luck too, so a field that was cut short needs a wider lead.
        boolean won = !field.isEmpty()
                && board.lead(field.get(0)) > (field.size() == 1 || frames >= mostFrames ? NARROW_WIN : CLEAR_WIN)
                && board.confirms(field.get(0));
        List<Integer> finalists = new ArrayList<>(won ? field.subList(0, 1) : List.of());
        before.stream().filter(code -> !finalists.contains(code)).forEach(finalists::add);
        List<Integer> standings = IntStream.range(0, leader)
                .boxed()
                .sorted(Comparator.<Integer>comparingLong(code -> -sent[code]).thenComparingDouble(board::score))
                .toList();
        return new Result(finalists, won, beaten, standings, board.counts(won ? field.get(0) : leader));
    }

    private boolean advance(List<Integer> field, long goal) {
        if (!board.advance(field, goal)) {
            return false;
        }
        field.forEach(code -> sent[code] = goal);
        frames = goal;
        return true;
    }
}
