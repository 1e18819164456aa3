package io.polarshape.engine.modem.multilevel;

import io.polarshape.api.BitChannels;
import io.polarshape.api.GivenRoles;
import io.polarshape.api.Layout;
import io.polarshape.api.Layout.Use;
import io.polarshape.api.ModemDesign;
import io.polarshape.api.Tuning;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Swaps of two bits' roles. A construction ranks the bits for successive cancellation, and a list decoder disagrees
 * mostly near the borders between the roles, so the swaps are drawn from there.
 */
final class RoleSwaps {
    /** The mean distance from a border, in places of the ranking, for a code of 128 bits. */
    private static final double REACH = 3;

    private RoleSwaps() {}

    static List<Tuning.Move> draw(Layout layout, BitChannels channels, int count, RandomGenerator random) {
        Border shapingOrData = Border.of(layout, channels.mostBiasedFirst(), Use.SHAPING, Use.DATA);
        Border shapingOrFrozen = Border.of(layout, channels.mostReliableFirst(), Use.SHAPING, Use.FROZEN);
        Border dataOrFrozen = Border.of(layout, channels.mostReliableFirst(), Use.DATA, Use.FROZEN);
        List<Border> byShare =
                List.of(shapingOrData, shapingOrData, shapingOrFrozen, dataOrFrozen, dataOrFrozen, dataOrFrozen);
        // The bits that have not polarized grow in number with the code, and so does the reach.
        double reach = REACH * Math.sqrt(layout.size() / 128.0);
        return Stream.generate(() -> byShare.get(random.nextInt(byShare.size())))
                .limit(count)
                .filter(border -> border.insiders().length > 0 && border.outsiders().length > 0)
                .map(border -> border.swap(reach, random))
                .toList();
    }

    /** The bits of two roles, in an order that starts with those that suit the first role best. */
    private record Border(int[] insiders, int[] outsiders) {
        static Border of(Layout layout, int[] order, Use inside, Use outside) {
            return new Border(
                    Arrays.stream(order)
                            .filter(bit -> layout.use(bit) == inside)
                            .toArray(),
                    Arrays.stream(order)
                            .filter(bit -> layout.use(bit) == outside
                                    && layout.rateMatching().isSent(bit))
                            .toArray());
        }

        /** One of the insiders that suit their role least, and one of the outsiders that would suit it most. */
        Tuning.Move swap(double reach, RandomGenerator random) {
            int leaving = insiders[insiders.length - 1 - (int) (random.nextExponential() * reach) % insiders.length];
            return new Swap(leaving, outsiders[(int) (random.nextExponential() * reach) % outsiders.length]);
        }
    }

    private record Swap(int leaving, int entering) implements Tuning.Move {
        @Override
        public Map<String, Object> keys(ModemDesign leader) {
            Layout layout = MultilevelState.layout(leader.state());
            Use[] uses = IntStream.range(0, layout.size()).mapToObj(layout::use).toArray(Use[]::new);
            uses[leaving] = layout.use(entering);
            uses[entering] = layout.use(leaving);
            return Map.of(GivenRoles.KEY, MultilevelState.levels(new Layout(layout.length(), uses)));
        }
    }
}
