package io.polarshape.engine.tuning;

import io.polarshape.api.Crc;
import io.polarshape.api.Decoder;
import io.polarshape.engine.design.Draft;
import io.polarshape.engine.design.Knob;
import io.polarshape.engine.experiment.Scheme;
import io.polarshape.engine.plugins.Catalog;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;

/** Changes of the design SNR, the plugins' tunable settings, the CRC and the kind of frozen bits. */
final class SettingMoves implements Moves {
    private static final double[] STEPS = {-2, -1, -1, -0.5, 0.5, 1, 1, 2};
    private static final int[] CRC_WIDTH_STEPS = {-3, -2, -1, -1, 0, 1, 1, 2, 3};
    /** A CRC of one bit helps no list, so a scheme without one starts from here. */
    private static final int FIRST_CRC_WIDTH = 4;
    /** Settings act together: a higher design SNR does the work of a CRC, for one. */
    private static final int MOST_AT_ONCE = 3;

    private final Catalog catalog;
    private final RandomGenerator random;
    private int proposals;

    SettingMoves(Catalog catalog, RandomGenerator random) {
        this.catalog = catalog;
        this.random = random;
    }

    @Override
    public List<UnaryOperator<Scheme>> propose(Draft holder, int count) {
        List<UnaryOperator<Scheme>> switches = switches(holder);
        List<Supplier<Optional<UnaryOperator<Scheme>>>> dials = dials(holder);
        List<UnaryOperator<Scheme>> moves = new ArrayList<>();
        // Switches make the largest gains, so they come first; later they get an occasional second look.
        if (proposals++ % 4 == 0 || dials.isEmpty()) {
            moves.addAll(switches);
            switches.stream().reduce(Moves::both).filter(all -> proposals == 1).ifPresent(all -> {
                moves.add(all);
                moves.add(Moves.both(all, scheme -> scheme.withCrc(Crc.NONE)));
            });
        }
        for (int attempt = 0; attempt < 4 * count && moves.size() < count && !dials.isEmpty(); attempt++) {
            random.ints(1 + random.nextInt(MOST_AT_ONCE), 0, dials.size())
                    .distinct()
                    .mapToObj(dial -> dials.get(dial).get())
                    .flatMap(Optional::stream)
                    .reduce(Moves::both)
                    .ifPresent(moves::add);
        }
        return moves;
    }

    private List<UnaryOperator<Scheme>> switches(Draft holder) {
        List<UnaryOperator<Scheme>> switches = new ArrayList<>();
        boolean dynamic = holder.scheme().format().dynamicFrozen();
        switches.add(scheme -> scheme.withDynamicFrozen(!dynamic));
        Knob.settings(catalog, holder.scheme()).stream()
                .filter(Knob::isSwitch)
                .forEach(knob -> knob.turned(1).ifPresent(switches::add));
        return switches;
    }

    private List<Supplier<Optional<UnaryOperator<Scheme>>>> dials(Draft holder) {
        Scheme scheme = holder.scheme();
        List<Knob> knobs = new ArrayList<>(Knob.settings(catalog, scheme));
        knobs.removeIf(Knob::isSwitch);
        if (holder.code().bitChannels().isPresent()
                && holder.code().parts().channel().hasSnr()) {
            knobs.add(Knob.designSnr(scheme));
        }
        List<Supplier<Optional<UnaryOperator<Scheme>>>> dials = new ArrayList<>();
        knobs.forEach(knob -> dials.add(() -> knob.turned(STEPS[random.nextInt(STEPS.length)])));
        Decoder decoder = holder.code().parts().decoder();
        if (decoder.usesCrc() && decoder.listSize() > 1) {
            dials.add(() -> Optional.of(otherCrc(scheme)));
        } else if (scheme.crc().width() > 0) {
            dials.add(() -> Optional.of(changed -> changed.withCrc(Crc.NONE)));
        }
        return dials;
    }

    private UnaryOperator<Scheme> otherCrc(Scheme scheme) {
        int width = scheme.crc().width();
        if (scheme.roles().isEmpty()) {
            width = (width == 0 ? FIRST_CRC_WIDTH : width) + CRC_WIDTH_STEPS[random.nextInt(CRC_WIDTH_STEPS.length)];
        }
        Crc crc = width <= 0 ? Crc.NONE : randomCrc(Math.min(Long.SIZE, width));
        return changed -> changed.withCrc(crc);
    }

    /** A generator needs its constant term, or its last check bit is always 0. */
    private Crc randomCrc(int width) {
        return new Crc(width, (random.nextLong() >>> -width) | 1);
    }
}
