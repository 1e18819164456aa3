package io.polarshape.engine.modem.multilevel;

import io.polarshape.api.Design;
import io.polarshape.api.Distributions;
import io.polarshape.api.Fields;
import io.polarshape.api.Layout;
import io.polarshape.api.ModemContext;
import io.polarshape.api.ModemDesign;
import io.polarshape.api.RateMatching;
import io.polarshape.api.Tuning;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;

/** What the searches may know of a multilevel code: where it works, what a frame costs, and which changes are worth a try. */
record MultilevelTuning(MultilevelModem modem) implements Tuning {
    /** Shorter lists are not much cheaper, since what surrounds the decoder then takes most of the time. */
    private static final int LEAST_LIST = 8;

    private static final int[] CRC_WIDTH_STEPS = {-3, -2, -1, -1, 0, 1, 1, 2, 3};

    /** A CRC of one bit helps no list, so a scheme without one starts from here. */
    private static final int FIRST_CRC_WIDTH = 4;

    /** The sum of the differences. It is less than moving one symbol of a composition of 128. */
    private static final double NEAR_DISTRIBUTIONS = 0.015;

    private static final Move NO_CRC = Move.setting("crc", "none");

    @Override
    public OptionalDouble snrDb(ModemDesign design, double fer) {
        return OptionalDouble.of(
                new Waterfall(modem, modem.shapersDesign(design).mapping(), design.target()).snrDb(fer));
    }

    /** A shaped code should be no worse than one without shaping. */
    @Override
    public OptionalDouble expectedSnrDb(ModemDesign design, double fer) {
        double[] uniform = Distributions.uniform(design.target().length);
        double uniformDb = new Waterfall(modem, modem.mapping(), uniform).snrDb(fer);
        return OptionalDouble.of(Math.min(uniformDb, snrDb(design, fer).orElseThrow()));
    }

    /** Each level passes through the tree, and each symbol is demapped over all words. */
    @Override
    public OptionalLong work(ModemDesign design) {
        Layout layout = MultilevelState.layout(design.state());
        long depth = Integer.numberOfTrailingZeros(layout.length()) + 2;
        long list = Math.max(LEAST_LIST, modem.decoder().listSize());
        return OptionalLong.of(layout.length() * list * (layout.levels() * depth + (1 << layout.levels())));
    }

    /** The entropies do not count, since they serve only the plots. */
    @Override
    public Optional<String> difference(Fields first, Fields second) {
        Layout from = MultilevelState.layout(first);
        Layout to = MultilevelState.layout(second);
        if (!from.equals(to)) {
            long moved = IntStream.range(0, to.size())
                    .filter(bit -> bit >= from.size() || from.use(bit) != to.use(bit))
                    .count();
            return Optional.of("roles of " + moved + " bits");
        }
        return Tuning.super.difference(
                first.group(MultilevelState.SHAPER_STATE), second.group(MultilevelState.SHAPER_STATE));
    }

    /** A list encoder sends the least energy that its bits allow, so under the same roles its target hardly matters. */
    @Override
    public boolean isNear(ModemDesign first, ModemDesign second) {
        return MathArrays.distance1(first.realized(), second.realized()) < NEAR_DISTRIBUTIONS
                && MultilevelState.layout(first.state()).equals(MultilevelState.layout(second.state()));
    }

    /** The other rate matching, unless given roles rule it out, and the other kind of parities. */
    @Override
    public List<Move> alternatives() {
        List<Move> moves = new ArrayList<>();
        RateMatching present = modem.rateMatching(modem.mapping());
        if (!present.isWhole() && !modem.roles().isPresent()) {
            RateMatching.Rule other = present.shortens() ? RateMatching.Rule.PUNCTURE : RateMatching.Rule.SHORTEN;
            moves.add(Move.setting(RateMatching.KEY, other.key()));
        }
        moves.add(Move.setting("frozen", modem.keys().precoder().isPresent() ? "dynamic" : "pac"));
        return moves;
    }

    /** Neither helps a decoder that has only one candidate. */
    @Override
    public Map<String, List<String>> upgrades() {
        if (!modem.decoder().hasAlternatives()) {
            return Map.of();
        }
        return Map.of(
                "crc", modem.decoder().usesCrc() ? List.of("crc4", "crc8", "crc11") : List.of(),
                "frozen", modem.decoder().listSize() > 1 ? List.of("dynamic", "pac") : List.of());
    }

    @Override
    public List<Move> switches() {
        return List.of(Move.setting("frozen", modem.format().dynamicFrozen() ? "zero" : "dynamic"));
    }

    @Override
    public List<Move> dials(RandomGenerator random) {
        int width = modem.crc().width();
        if (!modem.decoder().usesCrc() || !modem.decoder().hasAlternatives()) {
            return width > 0 ? List.of(NO_CRC) : List.of();
        }
        if (!modem.roles().isPresent()) {
            int step = CRC_WIDTH_STEPS[random.nextInt(CRC_WIDTH_STEPS.length)];
            width = Math.min(Long.SIZE, (width == 0 ? FIRST_CRC_WIDTH : width) + step);
        }
        // A generator needs its constant term, or its last check bit is always 0.
        String polynomial = "0x" + Long.toHexString((random.nextLong() >>> -width) | 1);
        return List.of(width <= 0 ? NO_CRC : Move.setting("crc", Map.of("width", width, "polynomial", polynomial)));
    }

    @Override
    public List<Move> refinements(ModemDesign design, ModemContext context, int count, RandomGenerator random) {
        Design shaped = modem.shapersDesign(design);
        Ranking ranking = new Ranking(modem, context, modem.designSnr().db().orElseThrow());
        return RoleSwaps.draw(shaped.layout(), ranking.of(shaped.mapping(), shaped.target()), count, random);
    }
}
