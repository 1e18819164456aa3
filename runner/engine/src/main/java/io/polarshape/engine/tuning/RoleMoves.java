package io.polarshape.engine.tuning;

import io.polarshape.api.BitChannels;
import io.polarshape.api.Layout;
import io.polarshape.api.Layout.Use;
import io.polarshape.engine.design.Draft;
import io.polarshape.engine.experiment.Scheme;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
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

    private final BitChannels channels;
    private final RandomGenerator random;

    RoleMoves(BitChannels channels, RandomGenerator random) {
        this.channels = channels;
        this.random = random;
    }

    @Override
    public List<UnaryOperator<Scheme>> propose(Draft holder, int count) {
        Layout layout = holder.code().design().layout();
        List<UnaryOperator<Scheme>> moves = new ArrayList<>();
        for (int attempt = 0; attempt < 4 * count && moves.size() < count; attempt++) {
            // The order says which bits suit the first role best.
            Optional<UnaryOperator<Scheme>> move = switch (random.nextInt(6)) {
                case 0, 1 -> swap(layout, channels.mostBiasedFirst(), Use.SHAPING, Use.DATA);
                case 2 -> swap(layout, channels.mostReliableFirst(), Use.SHAPING, Use.FROZEN);
                default -> swap(layout, channels.mostReliableFirst(), Use.DATA, Use.FROZEN);
            };
            move.ifPresent(moves::add);
        }
        return moves;
    }

    /** Swaps one of the bits that suit {@code favoured} least with one of the others that would suit it most. */
    private Optional<UnaryOperator<Scheme>> swap(Layout layout, int[] order, Use favoured, Use other) {
        int[] insiders = having(layout, order, favoured);
        int[] outsiders = having(layout, order, other);
        if (insiders.length == 0 || outsiders.length == 0) {
            return Optional.empty();
        }
        int leaving = insiders[insiders.length - 1 - distance(layout, insiders.length)];
        int entering = outsiders[distance(layout, outsiders.length)];
        return Optional.of(
                scheme -> scheme.withRoles(Optional.of(swapped(scheme.roles().orElse(layout), leaving, entering))));
    }

    private static int[] having(Layout layout, int[] order, Use use) {
        return Arrays.stream(order).filter(bit -> layout.use(bit) == use).toArray();
    }

    /** The bits that have not polarized grow in number with the code, and so does the reach. */
    private int distance(Layout layout, int limit) {
        return (int) (random.nextExponential() * REACH * Math.sqrt(layout.size() / 128.0)) % limit;
    }

    private static Layout swapped(Layout layout, int first, int second) {
        Use[] uses = IntStream.range(0, layout.size()).mapToObj(layout::use).toArray(Use[]::new);
        uses[first] = layout.use(second);
        uses[second] = layout.use(first);
        return new Layout(layout.length(), uses);
    }
}
