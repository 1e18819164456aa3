package io.polarshape.constellations;

import io.polarshape.api.SettingException;

/** The numbers of points that a multilevel binary code can address. */
final class Orders {
    static final int MOST = 256;

    private Orders() {}

    /** Refuses, as a fault of the setting {@code key}, a number of points that is no power of two from 2 to 256. */
    static void require(String key, int order) {
        if (order >= 2 && order <= MOST && Integer.bitCount(order) == 1) {
            return;
        }
        int below = Integer.highestOneBit(Math.max(2, Math.min(order, MOST)));
        String nearest = order < 2 || order > MOST ? "is " + below : "are " + below + " and " + 2 * below;
        throw new SettingException(
                key,
                "the number of points must be a power of two from 2 to " + MOST + ", not " + order + "; the nearest "
                        + nearest);
    }
}
