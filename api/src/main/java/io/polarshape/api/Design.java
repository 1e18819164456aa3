package io.polarshape.api;

import java.util.Map;

/**
 * All that a shaper decides about a code. It is saved, and is enough to open the shaper again with no construction.
 *
 * @param mapping how words select points
 * @param layout what each bit is used for; it sends as many positions as the frame's length times the mapping's parts
 * @param target the probability that the shaper aims at for each point
 * @param state whatever else the shaper needs to encode alike for good, such as its encoder's {@link Precision}
 */
public record Design(Mapping mapping, Layout layout, double[] target, Map<String, String> state) {}
