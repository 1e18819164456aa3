package io.polarshape.engine.run.simulation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Decides who simulates what next. Workers stay with the first open point until what is under way should finish it,
 * then go on to the next, so none stands idle between points. Not thread-safe.
 */
final class Schedule {
    private final List<Account> accounts;
    private final double sliceNanos;
    private final Map<Integer, OptionalDouble> sliceFramesByCode = new HashMap<>();
    private int firstOpen;

    /** Work with the account that it belongs to. */
    record Assignment(Account account, Work work) {}

    Schedule(List<Account> accounts, double sliceNanos) {
        this.accounts = accounts;
        this.sliceNanos = sliceNanos;
        accounts.forEach(account -> account.endCurve(accounts));
    }

    /** The place of the first point that is not finished, or the number of points. */
    int firstOpen() {
        while (firstOpen < accounts.size() && accounts.get(firstOpen).isFinished()) {
            firstOpen++;
        }
        return firstOpen;
    }

    /** Up to {@code most} pieces of work, or none if enough is under way; {@code slots} can be under way at once. */
    List<Assignment> next(int most, int slots) {
        List<Assignment> assignments = new ArrayList<>();
        int place = firstOpen();
        while (place < accounts.size() && assignments.size() < most) {
            Account account = accounts.get(place);
            Optional<? extends Work> work =
                    account.issue(slots, sliceFramesByCode.getOrDefault(account.code(), OptionalDouble.empty()));
            if (work.isPresent()) {
                assignments.add(new Assignment(account, work.get()));
            } else {
                place++;
            }
        }
        return assignments;
    }

    /** Takes an outcome, with the wall time that falls to it. */
    void accept(Assignment assignment, Outcome outcome, double seconds) {
        if (assignment.work() instanceof Slice slice && outcome instanceof Outcome.Counted counted) {
            sliceFramesByCode.put(
                    slice.code(), OptionalDouble.of(sliceNanos * slice.frames() / Math.max(1.0, counted.nanos())));
        }
        assignment.account().accept(assignment.work(), outcome, seconds);
        assignment.account().endCurve(accounts);
    }
}
