package io.polarshape.engine.search;

import com.google.common.base.Suppliers;
import com.google.common.collect.Lists;
import io.polarshape.api.DesignSnr;
import io.polarshape.api.Seeds;
import io.polarshape.api.Tuning;
import io.polarshape.engine.config.Scheme;
import io.polarshape.engine.modem.DesignedScheme;
import io.polarshape.engine.plugin.Catalog;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;

/**
 * Improves a modem's first guesses for the keys that a user left out, by a race for each key in turn until none gains.
 * The frames are fixed in number and seeded, so the result depends on the scheme alone. A long code, for which they would
 * be too few to tell anything, keeps the guesses: analysis suits long codes best.
 */
final class AutomaticDesign {
    /** The first round of a race, for a code of the usual size. */
    private static final int USUAL_FRAMES = 2500;

    private static final int MOST_FRAMES = 4000;
    private static final int LEAST_FRAMES = 400;

    /** How far a code may exceed the usual work to get the least frames. */
    private static final int MOST_OVERDRAFT = 5;

    private static final int MOST_RACES = 7;

    /** The races run where each code has about so many errors in the first round. */
    private static final double ERRORS = 40;

    private static final double LEAST_ERRORS = 8;

    /** A list decoder does best with a code designed above its SNR of operation, often far above. */
    private static final List<Double> DESIGN_SNR_STEPS = List.of(-1.0, 1.0, 2.0, 3.5);

    private static final List<Double> SETTING_STEPS = List.of(-3.0, -1.0, 1.0, 3.0);

    private final Catalog catalog;
    private final Bench bench;
    private final DesignedScheme start;
    private final Climb climb;
    private final long seed;
    private final long affordableFrames;
    private final long frames;
    private final Supplier<OptionalDouble> raceSnrDb = Suppliers.memoize(this::findRaceSnrDb);

    AutomaticDesign(Drafter drafter, ThreadedBench bench, Scheme scheme) {
        this.bench = bench;
        catalog = drafter.catalog();
        Contender first = drafter.draft(scheme);
        start = PrecisionTrial.finish(first.code());
        climb = new Climb(drafter, bench, first.with(start));
        seed = DesignSeed.SEARCH.of(scheme);
        affordableFrames = Effort.frames(start, USUAL_FRAMES);
        frames = Math.max(LEAST_FRAMES, Math.min(MOST_FRAMES, affordableFrames));
    }

    Contender best() {
        List<String> openKeys = climb.leader().guessedKeys().stream()
                .filter(key -> affordableFrames * MOST_OVERDRAFT >= LEAST_FRAMES
                        && knob(key).isPresent())
                .toList();
        int settled = 0;
        for (int race = 0; race < MOST_RACES && settled < openKeys.size(); race++) {
            settled = gains(openKeys.get(race % openKeys.size()), Seeds.derive(seed, race)) ? 0 : settled + 1;
        }
        return climb.best();
    }

    /** The modem chooses anew for each challenger the keys that no race has fixed yet. */
    private boolean gains(String key, long raceSeed) {
        List<Tuning.Move> moves = (key.equals(DesignSnr.KEY) ? DESIGN_SNR_STEPS : SETTING_STEPS)
                .stream()
                        .flatMap(steps -> knob(key).flatMap(knob -> knob.turned(steps)).stream())
                        .toList();
        List<Contender> field = Lists.transform(climb.field(moves), Climb.Challenger::contender);
        // Under a fixed order every design SNR may give the same code. Then no frame is sent at all.
        return !field.isEmpty()
                && raceSnrDb.get().isPresent()
                && climb.race(field, raceSeed, raceSnrDb.get().getAsDouble(), frames)
                        .won();
    }

    private Optional<Knob> knob(String key) {
        return Knob.all(catalog, climb.leader().code()).stream()
                .filter(knob -> knob.key().equals(key))
                .findFirst();
    }

    /** None if the channel has no SNR and the code makes too few errors on it to compare. */
    private OptionalDouble findRaceSnrDb() {
        if (start.channel().hasSnr()) {
            double guessDb = Calibration.noisyGuessDb(start);
            return OptionalDouble.of(Calibration.snrDb(bench, start, seed, ERRORS / frames, guessDb, frames / 4));
        }
        long errors = bench.send(List.of(start), seed, 0, 0, frames).get(0).frameErrors();
        return errors >= LEAST_ERRORS ? OptionalDouble.of(0) : OptionalDouble.empty();
    }
}
