package io.polarshape.engine.search;

import io.polarshape.api.Tuning;
import io.polarshape.engine.modem.DesignedScheme;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * The one search: the code that holds the lead meets a field of its neighbours in a {@link Race}, and a winner takes its
 * place. {@link AutomaticDesign} and {@link Optimizer} differ only in the moves that they try and the frames that they spend.
 */
final class Climb {
    private final Drafter drafter;
    private final ThreadedBench bench;
    private final List<Contender> trail = new ArrayList<>();

    /** A neighbour of the leader, with the move that made it. */
    record Challenger(Tuning.Move move, Contender contender) {}

    /** {@code start} has its receiver's number format chosen. */
    Climb(Drafter drafter, ThreadedBench bench, Contender start) {
        this.drafter = drafter;
        this.bench = bench;
        trail.add(start);
    }

    Contender leader() {
        return trail.get(trail.size() - 1);
    }

    /** Every code that has held the lead, in order. */
    List<Contender> trail() {
        return List.copyOf(trail);
    }

    /** The distinct new codes that some moves make of the leader. They borrow the start's number format. */
    List<Challenger> field(List<Tuning.Move> moves) {
        return field(leader(), moves);
    }

    /** The same for any code. */
    List<Challenger> field(Contender parent, List<Tuning.Move> moves) {
        List<Supplier<Optional<Challenger>>> drafts = new ArrayList<>();
        for (Tuning.Move move : moves) {
            drafts.add(() -> bench.isStopped()
                    ? Optional.empty()
                    : drafter.attempt(parent, move)
                            .map(draft -> draft.with(PrecisionTrial.borrow(
                                    draft.code(), trail.get(0).code())))
                            .map(draft -> new Challenger(move, draft)));
        }
        List<Challenger> field = new ArrayList<>();
        for (Optional<Challenger> draft : bench.pool().all(drafts)) {
            draft.filter(next -> !next.contender().isLike(parent)
                            && field.stream().map(Challenger::contender).noneMatch(next.contender()::isLike))
                    .ifPresent(field::add);
        }
        return field;
    }

    /** Races a field against the leader, with {@code firstFrames} before the first halving. */
    Race.Result race(List<Contender> field, long seed, double snrDb, long firstFrames) {
        return race(field, seed, snrDb, firstFrames, Long.MAX_VALUE);
    }

    /** The same, where no code sends more than {@code mostFrames}. */
    Race.Result race(List<Contender> field, long seed, double snrDb, long firstFrames, long mostFrames) {
        List<DesignedScheme> codes = field.stream().map(Contender::code).toList();
        return crown(field, Race.run(bench, leader().code(), codes, seed, snrDb, firstFrames, mostFrames));
    }

    /** The same on a scoreboard of the field and the leader. */
    Race.Result race(List<Contender> field, Scoreboard board, long firstFrames, long mostFrames) {
        return crown(field, Race.run(board, field.size(), firstFrames, mostFrames));
    }

    private Race.Result crown(List<Contender> field, Race.Result result) {
        if (result.won()) {
            trail.add(field.get(result.finalists().get(0)));
        }
        return result;
    }

    /** The leader, with a number format from a trial of its own. */
    Contender best() {
        Contender leader = leader();
        return leader == trail.get(0) ? leader : leader.with(PrecisionTrial.finish(leader.code()));
    }
}
