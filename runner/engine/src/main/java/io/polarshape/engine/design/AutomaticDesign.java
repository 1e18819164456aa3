package io.polarshape.engine.design;

import io.polarshape.api.Seeds;
import io.polarshape.engine.code.Code;
import io.polarshape.engine.experiment.Scheme;
import io.polarshape.engine.plugins.Catalog;
import io.polarshape.engine.plugins.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Improves the first guess for the keys that a user left out, by one race for each key in turn. The frames are fixed
 * in number and seeded, so the result depends on the scheme alone. A long code, for which they would be too few to
 * tell anything, keeps the guess: analysis suits long codes best.
 */
final class AutomaticDesign {
    private static final int USUAL_FRAMES = 2000;
    private static final int MOST_FRAMES = 4000;
    private static final int LEAST_FRAMES = 200;
    /** The races run where each code has about so many errors in the first round. */
    private static final double ERRORS = 40;

    private static final double LEAST_ERRORS = 8;
    /** A list decoder does best with a code designed above its SNR of operation, often far above. */
    private static final double[] DESIGN_SNR_STEPS = {-1, 1, 2, 3.5};

    private static final double[] SETTING_STEPS = {-2, -1, 1, 2};

    private final Catalog catalog;
    private final Drafter drafter;
    private final long seed;
    private final Code start;
    private final long frames;
    private Draft holder;

    AutomaticDesign(Catalog catalog, Drafter drafter, Scheme guess) {
        this.catalog = catalog;
        this.drafter = drafter;
        holder = drafter.draft(guess);
        start = PrecisionTrial.finish(holder.code());
        seed = DesignSeed.SEARCH.of(guess);
        frames = Math.min(MOST_FRAMES, Effort.frames(start, USUAL_FRAMES));
    }

    /** The best draft, with its receiver's number format chosen. */
    Draft search(boolean designSnrIsOpen) {
        Draft first = holder;
        boolean racesDesignSnr = designSnrIsOpen && first.rankedBySnr();
        List<String> openKeys = first.choices().keySet().stream()
                .map(key -> Kind.SHAPER.key() + "." + key)
                .filter(key -> knob(key).isPresent())
                .toList();
        if (first.asked().roles().isEmpty() && frames >= LEAST_FRAMES && (racesDesignSnr || !openKeys.isEmpty())) {
            raceSnrDb().ifPresent(snrDb -> {
                if (racesDesignSnr) {
                    race(Knob.designSnr(first.asked()), DESIGN_SNR_STEPS, snrDb);
                }
                openKeys.forEach(key -> knob(key).ifPresent(knob -> race(knob, SETTING_STEPS, snrDb)));
            });
        }
        return holder == first ? first.with(start) : holder.with(PrecisionTrial.finish(holder.code()));
    }

    private Optional<Knob> knob(String key) {
        return Knob.settings(catalog, holder.scheme()).stream()
                .filter(knob -> knob.key().equals(key))
                .findFirst();
    }

    /** None if the channel has no SNR and the code makes too few errors on it to compare. */
    private Optional<Double> raceSnrDb() {
        if (start.parts().channel().hasSnr()) {
            double guessDb = Calibration.noisyGuessDb(start);
            return Optional.of(Calibration.snrDb(Bench.PLAIN, start, seed, ERRORS / frames, guessDb, frames / 4));
        }
        long errors =
                Bench.PLAIN.send(List.of(start), seed, 0, 0, frames).get(0).frameErrors();
        return errors >= LEAST_ERRORS ? Optional.of(0.0) : Optional.empty();
    }

    private void race(Knob knob, double[] steps, double snrDb) {
        List<Draft> drafts = new ArrayList<>();
        for (double step : steps) {
            knob.turned(step)
                    .flatMap(move -> drafter.attempt(holder.asked(), move))
                    .filter(draft -> !draft.isLike(holder) && drafts.stream().noneMatch(draft::isLike))
                    .ifPresent(drafts::add);
        }
        Race.Result result = Race.run(
                Bench.PLAIN,
                PrecisionTrial.borrow(holder.code(), start),
                drafts.stream()
                        .map(draft -> PrecisionTrial.borrow(draft.code(), start))
                        .toList(),
                Seeds.derive(seed, knob.key().hashCode()),
                snrDb,
                frames);
        if (result.won()) {
            holder = drafts.get(result.finalists().get(0));
        }
    }
}
