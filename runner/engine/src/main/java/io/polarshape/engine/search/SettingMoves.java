package io.polarshape.engine.search;

import io.polarshape.api.DesignSnr;
import io.polarshape.api.Tuning;
import io.polarshape.api.Tuning.Move;
import io.polarshape.engine.config.Keys;
import io.polarshape.engine.plugin.Catalog;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;

/** Changes of the design SNR, of the plugins' tunable settings, and of the keys that the modem offers. */
final class SettingMoves implements Moves {
    private static final double[] STEPS = {-2, -1, -1, -0.5, 0.5, 1, 1, 2};

    /** Settings act together: a higher design SNR does the work of a CRC, for one. */
    private static final int MOST_AT_ONCE = 3;

    private static final double[] LEAPS = {1, 2, 3, 4};

    private final Catalog catalog;
    private final RandomGenerator random;
    private int proposals;

    SettingMoves(Catalog catalog, RandomGenerator random) {
        this.catalog = catalog;
        this.random = random;
    }

    @Override
    public List<Move> propose(Contender leader, int count) {
        Tuning tuning = leader.code().modem().tuning();
        List<Knob> knobs = Knob.all(catalog, leader.code());
        // With given roles no construction runs, so the design SNR hardly matters.
        knobs.removeIf(knob ->
                knob.key().equals(DesignSnr.KEY) && leader.scheme().roles().isPresent());
        List<Move> switches = new ArrayList<>(tuning.switches());
        knobs.stream().filter(Knob::isSwitch).forEach(knob -> knob.turned(1).ifPresent(switches::add));
        knobs.removeIf(Knob::isSwitch);

        List<Move> moves = new ArrayList<>();
        // Switches make the largest gains, so they come first; later they get an occasional second look.
        if (proposals++ % 4 == 0 || dials(knobs, tuning).isEmpty()) {
            moves.addAll(switches);
            moves.addAll(tuning.alternatives());
        }
        if (proposals == 1 && !switches.isEmpty()) {
            moves.add(together(switches));
            moves.addAll(withoutCrc(together(switches), knobs));
        }
        for (int attempt = 0; attempt < 4 * count && moves.size() < count; attempt++) {
            List<Move> dials = dials(knobs, tuning);
            if (!dials.isEmpty()) {
                moves.add(together(random.ints(1 + random.nextInt(MOST_AT_ONCE), 0, dials.size())
                        .mapToObj(dials::get)
                        .toList()));
            }
        }
        return moves;
    }

    /**
     * Switches such as a shaper's check can replace the CRC. The best code then lies far away, at a higher design SNR and
     * with the freed bits put to another use, and small steps do not lead there.
     */
    private static List<Move> withoutCrc(Move switches, List<Knob> knobs) {
        Move unchecked = together(List.of(switches, Move.setting(Keys.CRC, "none")));
        List<Move> moves = new ArrayList<>(List.of(unchecked));
        for (double steps : LEAPS) {
            List<Move> leap = new ArrayList<>(List.of(unchecked));
            knobs.stream()
                    .filter(knob -> knob.key().equals(DesignSnr.KEY) || knob.value() instanceof Long)
                    .forEach(knob -> knob.turned(steps).ifPresent(leap::add));
            moves.add(together(leap));
        }
        return moves;
    }

    /** A random turn of each knob, and of each of the modem's own keys. */
    private List<Move> dials(List<Knob> knobs, Tuning tuning) {
        List<Move> dials = new ArrayList<>(tuning.dials(random));
        knobs.forEach(knob -> knob.turned(STEPS[random.nextInt(STEPS.length)]).ifPresent(dials::add));
        return dials;
    }

    private static Move together(List<Move> moves) {
        return leader -> {
            Map<String, Object> keys = new LinkedHashMap<>();
            moves.forEach(move -> keys.putAll(move.keys(leader)));
            return keys;
        };
    }
}
