package io.polarshape.engine.design;

import com.google.common.base.Suppliers;
import io.polarshape.api.Seeds;
import io.polarshape.engine.code.Code;
import io.polarshape.engine.experiment.Scheme;
import io.polarshape.engine.plugins.Catalog;
import io.polarshape.engine.plugins.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;

/**
 * Improves the first guess for the keys that a user left out, by races for each key in turn until none gains. The
 * frames are fixed in number and seeded, so the result depends on the scheme alone. A long code, for which they would
 * be too few to tell anything, keeps the guess: analysis suits long codes best.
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
    private static final double[] DESIGN_SNR_STEPS = {-1, 1, 2, 3.5};

    private static final double[] SETTING_STEPS = {-3, -1, 1, 3};

    private final Catalog catalog;
    private final Drafter drafter;
    private final Draft first;
    private final Code start;
    private final long seed;
    private final long frames;
    private final List<String> openKeys = new ArrayList<>();
    private final Supplier<OptionalDouble> raceSnrDb = Suppliers.memoize(this::findRaceSnrDb);
    private Draft holder;

    AutomaticDesign(Catalog catalog, Drafter drafter, Scheme guess, boolean designSnrIsOpen) {
        this.catalog = catalog;
        this.drafter = drafter;
        first = drafter.draft(guess);
        holder = first;
        start = PrecisionTrial.finish(first.code());
        seed = DesignSeed.SEARCH.of(guess);
        long affordable = Effort.frames(start, USUAL_FRAMES);
        frames = Math.max(LEAST_FRAMES, Math.min(MOST_FRAMES, affordable));
        boolean tooCostly = affordable * MOST_OVERDRAFT < LEAST_FRAMES
                || Effort.targetsAreCostly(start.parts().constellation());
        if (guess.roles().isEmpty() && !tooCostly) {
            if (designSnrIsOpen && start.bitChannels().isPresent()) {
                openKeys.add(Knob.DESIGN_SNR);
            }
            first.choices().keySet().stream()
                    .map(key -> Kind.SHAPER.key() + "." + key)
                    .filter(key -> knob(key).isPresent())
                    .forEach(openKeys::add);
        }
    }

    /** Whether any key is open to a race. */
    boolean searches() {
        return !openKeys.isEmpty();
    }

    /** The best draft, with its receiver's number format chosen. */
    Draft best() {
        search();
        return holder == first ? first.with(start) : holder.with(PrecisionTrial.finish(holder.code()));
    }

    private void search() {
        int settled = 0;
        for (int race = 0; race < MOST_RACES && settled < openKeys.size(); race++) {
            Optional<Draft> winner = race(openKeys.get(race % openKeys.size()), Seeds.derive(seed, race));
            settled = winner.isPresent() ? 0 : settled + 1;
            holder = winner.orElse(holder);
        }
    }

    private Optional<Knob> knob(String key) {
        if (key.equals(Knob.DESIGN_SNR)) {
            return Optional.of(Knob.designSnr(holder.scheme()));
        }
        return Knob.settings(catalog, holder.scheme()).stream()
                .filter(knob -> knob.key().equals(key))
                .findFirst();
    }

    /** None if the channel has no SNR and the code makes too few errors on it to compare. */
    private OptionalDouble findRaceSnrDb() {
        if (start.parts().channel().hasSnr()) {
            double guessDb = Calibration.noisyGuessDb(start);
            return OptionalDouble.of(Calibration.snrDb(Bench.PLAIN, start, seed, ERRORS / frames, guessDb, frames / 4));
        }
        long errors =
                Bench.PLAIN.send(List.of(start), seed, 0, 0, frames).get(0).frameErrors();
        return errors >= LEAST_ERRORS ? OptionalDouble.of(0) : OptionalDouble.empty();
    }

    /** The challengers change the scheme as it was asked, so the shaper chooses the keys still left out anew. */
    private Optional<Draft> race(String key, long raceSeed) {
        List<Draft> drafts = new ArrayList<>();
        for (double step : key.equals(Knob.DESIGN_SNR) ? DESIGN_SNR_STEPS : SETTING_STEPS) {
            knob(key)
                    .flatMap(knob -> knob.turned(step))
                    .flatMap(move -> drafter.attempt(holder.asked(), move))
                    .filter(draft -> !draft.isLike(holder) && drafts.stream().noneMatch(draft::isLike))
                    .ifPresent(drafts::add);
        }
        // Under a fixed order every design SNR may give the same code. Then no frame is sent at all.
        if (drafts.isEmpty() || raceSnrDb.get().isEmpty()) {
            return Optional.empty();
        }
        Race.Result result = Race.run(
                Bench.PLAIN,
                PrecisionTrial.borrow(holder.code(), start),
                drafts.stream()
                        .map(draft -> PrecisionTrial.borrow(draft.code(), start))
                        .toList(),
                raceSeed,
                raceSnrDb.get().getAsDouble(),
                frames);
        return result.won() ? Optional.of(drafts.get(result.finalists().get(0))) : Optional.empty();
    }
}
