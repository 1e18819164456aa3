package io.polarshape.engine.search;

import io.polarshape.api.SettingException;
import io.polarshape.api.Tuning;
import io.polarshape.engine.modem.DesignedScheme;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.random.RandomGenerator;

/** The small changes that a modem offers of its own, such as swaps of bit roles. */
final class Refinements implements Moves {
    /** So many are drawn for each that is wanted, since they repeat. */
    private static final int ATTEMPTS = 20;

    private final Set<Tuning.Move> failures = new HashSet<>();
    private final Drafter drafter;
    private final RandomGenerator random;

    Refinements(Drafter drafter, RandomGenerator random) {
        this.drafter = drafter;
        this.random = random;
    }

    @Override
    public List<Tuning.Move> propose(Contender leader, int count) {
        DesignedScheme code = leader.code();
        try {
            return code
                    .modem()
                    .tuning()
                    .refinements(code.design(), drafter.context(code.scheme()), ATTEMPTS * count, random)
                    .stream()
                    .filter(move -> !failures.contains(move))
                    .distinct()
                    .limit(count)
                    .toList();
        } catch (SettingException refusal) {
            // Such as a construction that given roles had replaced, and that cannot serve this scheme.
            return List.of();
        }
    }

    /** A change that did clear harm would do so a few steps on as well, so the search moves outwards. */
    @Override
    public void failed(Tuning.Move move) {
        failures.add(move);
    }
}
