package io.polarshape.engine.modem.rare;

import java.util.Comparator;
import java.util.List;

/**
 * Chooses one replica's steps. Every other one mixes. Those between go to the walk that has the best pace, and now and
 * then to each of the others, since the kind of error changes on the way down.
 */
final class Walks {
    private static final int ROUND = 24;
    /** In the first rounds the walks take turns, until each has found its step size. */
    private static final int FIRST_STEPS = 16;

    private final Walk mixing = Walk.mixing();
    private final List<Walk> all;
    private int steps;

    Walks(int dimensions) {
        all = List.of(Walk.stretching(dimensions), Walk.redrawing(), mixing);
    }

    Walk next() {
        int step = steps++;
        if (step % 2 == 0) {
            return mixing;
        } else if (step < FIRST_STEPS || step % ROUND < 4) {
            return all.get(step / 2 % 2);
        }
        return best();
    }

    /** The mean {@link Walk#pace} of the steps to come. */
    double pace() {
        return (mixing.pace() + best().pace()) / 2;
    }

    private Walk best() {
        return all.stream().max(Comparator.comparingDouble(Walk::pace)).orElseThrow();
    }
}
