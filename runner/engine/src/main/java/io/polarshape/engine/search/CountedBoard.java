package io.polarshape.engine.search;

import io.polarshape.engine.Counts;
import io.polarshape.engine.modem.DesignedScheme;
import java.util.ArrayList;
import java.util.List;

/** Compares the codes of a race by their errors on the same frames. */
final class CountedBoard implements Scoreboard {
    /** With fewer errors, one of a dozen challengers is ahead by luck alone, even if all are far worse. */
    static final long LEAST_ERRORS = 30;

    private final Bench bench;
    private final long seed;
    private final double snrDb;
    private final List<DesignedScheme> codes = new ArrayList<>();
    private final long[] errors;
    private long frames;

    CountedBoard(Bench bench, DesignedScheme leader, List<DesignedScheme> challengers, long seed, double snrDb) {
        this.bench = bench;
        this.seed = seed;
        this.snrDb = snrDb;
        codes.addAll(challengers);
        codes.add(leader);
        errors = new long[codes.size()];
    }

    @Override
    public boolean advance(List<Integer> field, long goal) {
        List<Integer> runners = new ArrayList<>(field);
        runners.add(leader());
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

    @Override
    public double score(int code) {
        return (double) errors[code];
    }

    /** Common noise makes the true deviation smaller. */
    @Override
    public double lead(int challenger) {
        return (errors[leader()] - errors[challenger]) / Math.sqrt(Math.max(1, errors[leader()] + errors[challenger]));
    }

    @Override
    public boolean confirms(int challenger) {
        return errors[leader()] >= LEAST_ERRORS;
    }

    @Override
    public Counts counts(int code) {
        return new Counts(frames, errors[code], 0);
    }

    private int leader() {
        return codes.size() - 1;
    }
}
