package io.polarshape.decoders.construction;

import io.polarshape.api.RateMatching;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Follows a level through the polar transform, where its positions may see different channels since some are not sent.
 * Each subtree has only a few different channels, so each pair of them is combined once.
 *
 * @param <T> how a construction describes a channel
 */
interface Polarization<T> {
    /** The two channels that one step of polarization makes of two. */
    record Split<T>(T worse, T better) {}

    Split<T> split(T first, T second);

    /** Writes the {@link EntropyOdds} of a subtree whose {@code count} positions all see the same channel. */
    void descend(T channel, double[] odds, int first, int count);

    /** Writes the odds of a level whose sent positions see a channel. The bits of the others get infinite odds. */
    default void level(T channel, RateMatching matching, double[] odds, int first) {
        if (matching.isWhole()) {
            descend(channel, odds, first, matching.length());
            return;
        }
        Arrays.fill(odds, first, first + matching.length(), (matching.shortens() ? -1 : 1) * Double.POSITIVE_INFINITY);
        int[] kinds = new int[matching.length()];
        Arrays.setAll(kinds, position -> matching.isSent(position) ? 0 : -1);
        mixed(List.of(channel), kinds, odds, first);
    }

    /** {@code kinds} has each position's index among the channels, or −1 if it is unsent. */
    private void mixed(List<T> channels, int[] kinds, double[] odds, int first) {
        if (Arrays.stream(kinds).allMatch(kind -> kind == kinds[0])) {
            if (kinds[0] >= 0) {
                descend(channels.get(kinds[0]), odds, first, kinds.length);
            }
            return;
        }
        int half = kinds.length / 2;
        List<T> next = new ArrayList<>(channels);
        Map<Integer, Integer> splits = new HashMap<>();
        int[] worse = Arrays.copyOf(kinds, half);
        int[] better = Arrays.copyOfRange(kinds, half, 2 * half);
        for (int i = 0; i < half; i++) {
            int upper = worse[i];
            int lower = better[i];
            // A punctured position is the upper one of its pair, and a shortened one the lower. Both pass straight on.
            if (upper >= 0 && lower >= 0) {
                worse[i] = splits.computeIfAbsent(upper * channels.size() + lower, pair -> {
                    Split<T> split = split(channels.get(upper), channels.get(lower));
                    next.add(split.worse());
                    next.add(split.better());
                    return next.size() - 2;
                });
                better[i] = worse[i] + 1;
            }
        }
        mixed(next, worse, odds, first);
        mixed(next, better, odds, first + half);
    }
}
