package io.polarshape.engine.tuning;

import io.polarshape.api.BitChannels;
import io.polarshape.api.Layout;
import io.polarshape.api.Layout.Use;
import io.polarshape.engine.design.Draft;
import io.polarshape.engine.experiment.Scheme;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * Swaps of two bits' roles. A construction ranks the bits for successive cancellation, and a list decoder disagrees
 * mostly near the borders between the roles, so the swaps are drawn from there.
 */
final class RoleMoves implements Moves {
    /** The mean distance from a border, in places of the ranking, for a code of 128 bits. */
    private static final double REACH = 3;

    private static final int ATTEMPTS = 20;

    private final Set<List<Integer>> failures = new HashSet<>();
    private final BitChannels channels;
    private final RandomGenerator random;

    RoleMoves(BitChannels channels, RandomGenerator random) {
        this.channels = channels;
        this.random = random;
    }

    @Override
    public List<UnaryOperator<Scheme>> propose(Draft holder, int count) {
        Layout layout = holder.code().design().layout();
        Set<Swap> swaps = new LinkedHashSet<>();
        for (int attempt = 0; attempt < ATTEMPTS * count && swaps.size() < count; attempt++) {
            // The order says which bits suit the first role best.
            Optional<Swap> swap = switch (random.nextInt(6)) {
                case 0, 1 -> swap(layout, channels.mostBiasedFirst(), Use.SHAPING, Use.DATA);
                case 2 -> swap(layout, channels.mostReliableFirst(), Use.SHAPING, Use.FROZEN);
                default -> swap(layout, channels.mostReliableFirst(), Use.DATA, Use.FROZEN);
            };
            swap.filter(next -> !failures.contains(next.bits())).ifPresent(swaps::add);
        }
        return List.copyOf(swaps);
    }

    /** A swap that did clear harm would do so to a code a few swaps on as well, so the search moves outwards. */
    @Override
    public void failed(UnaryOperator<Scheme> move) {
        if (move instanceof Swap swap) {
            failures.add(swap.bits());
        }
    }

    /** Swaps one of the bits that suit {@code favoured} least with one of the others that would suit it most. */
    private Optional<Swap> swap(Layout layout, int[] order, Use favoured, Use other) {
        int[] insiders = having(layout, order, favoured);
        int[] outsiders = having(layout, order, other);
        if (insiders.length == 0 || outsiders.length == 0) {
            return Optional.empty();
        }
        int leaving = insiders[insiders.length - 1 - distance(layout, insiders.length)];
        return Optional.of(new Swap(layout, leaving, outsiders[distance(layout, outsiders.length)]));
    }

    private static int[] having(Layout layout, int[] order, Use use) {
        return Arrays.stream(order).filter(bit -> layout.use(bit) == use).toArray();
    }

    /** The bits that have not polarized grow in number with the code, and so does the reach. */
    private int distance(Layout layout, int limit) {
        return (int) (random.nextExponential() * REACH * Math.sqrt(layout.size() / 128.0)) % limit;
    }

    /** @param constructed the roles of a scheme that lists none */
    private record Swap(Layout constructed, int leaving, int entering) implements UnaryOperator<Scheme> {
        List<Integer> bits() {
            return List.of(leaving, entering);
        }

        @Override
        public Scheme apply(Scheme scheme) {
            Layout layout = scheme.roles().orElse(constructed);
            Use[] uses = IntStream.range(0, layout.size()).mapToObj(layout::use).toArray(Use[]::new);
            uses[leaving] = layout.use(entering);
            uses[entering] = layout.use(leaving);
            return scheme.withRoles(Optional.of(new Layout(layout.length(), uses)));
        }
    }
}
