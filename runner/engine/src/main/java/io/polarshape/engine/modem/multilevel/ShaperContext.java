package io.polarshape.engine.modem.multilevel;

import io.polarshape.api.BitChannels;
import io.polarshape.api.Design;
import io.polarshape.api.DesignContext;
import io.polarshape.api.DesignSnr;
import io.polarshape.api.Distributions;
import io.polarshape.api.GivenRoles;
import io.polarshape.api.Layout;
import io.polarshape.api.Mapping;
import io.polarshape.api.ModemContext;
import io.polarshape.api.RateMatching;
import io.polarshape.api.SettingException;
import io.polarshape.api.support.FrozenBits;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;

/** Lets the shaper design once. It keeps what the shaper asked for and reported, and checks its answers. */
final class ShaperContext implements DesignContext {
    private static final int SHAPER_STREAM = 0;

    private final MultilevelModem modem;
    private final ModemContext context;
    private final DoubleSupplier designSnrDb;
    private final BiFunction<Mapping, double[], BitChannels> construction;
    private final Map<String, Object> choices = new LinkedHashMap<>();
    private final List<Map<String, Object>> suggestions = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private Optional<BitChannels> ranking = Optional.empty();

    ShaperContext(
            MultilevelModem modem,
            ModemContext context,
            DoubleSupplier designSnrDb,
            BiFunction<Mapping, double[], BitChannels> construction) {
        this.modem = modem;
        this.context = context;
        this.designSnrDb = designSnrDb;
        this.construction = construction;
    }

    Design design() {
        Design design = modem.shaper().design(this);
        requireDistribution("target", design.target());
        if (precoder().isPresent() && !FrozenBits.isPrecoded(design)) {
            throw new SettingException("frozen", "the shaper makes no PAC code; write another value for frozen");
        }
        require(modem.misfit(design));
        return design;
    }

    @Override
    public double designSnrDb() {
        return designSnrDb.getAsDouble();
    }

    @Override
    public BitChannels bitChannels(Mapping mapping, double[] target) {
        require(modem.misfit(mapping));
        requireDistribution("target", target);
        if (modem.channel().hasSnr()
                && !(Distributions.mean(target, modem.constellation().energies()) > 0)) {
            throw new SettingException(
                    "shaper", "only the point 0 is ever sent, so there is no SNR; choose a wider target");
        }
        BitChannels shared = construction.apply(mapping, target);
        ranking = Optional.of(shared);
        return new BitChannels(
                shared.sourceEntropies().clone(),
                shared.equivocations().clone(),
                shared.mostBiasedFirst().clone(),
                shared.mostReliableFirst().clone());
    }

    @Override
    public Optional<Layout> givenLayout() {
        int symbols = modem.format().length();
        return MultilevelState.layout(modem.roles())
                .map(whole -> MultilevelState.matched(
                        whole,
                        rateMatching(symbols * whole.length() / RateMatching.codeLength(symbols)),
                        GivenRoles.KEY));
    }

    @Override
    public RateMatching rateMatching(int sent) {
        return modem.rateMatching(sent);
    }

    @Override
    public OptionalLong precoder() {
        return modem.keys().precoder();
    }

    @Override
    public RandomGenerator random() {
        return context.random(SHAPER_STREAM);
    }

    @Override
    public void choose(String key, Object value) {
        choices.put(key, value);
    }

    @Override
    public void suggest(Map<String, Object> settings, double snrDb) {
        Map<String, Object> keys = new TreeMap<>();
        settings.forEach((key, value) -> keys.put("shaper." + key, value));
        if (modem.designSnr().db().isEmpty() && modem.channel().hasSnr()) {
            keys.put(DesignSnr.KEY, Math.round(snrDb * 10) / 10.0);
        }
        suggestions.add(keys);
    }

    @Override
    public void note(String message) {
        notes.add(message);
    }

    @Override
    public void warn(String message) {
        warnings.add(message);
    }

    Map<String, Object> choices() {
        return choices;
    }

    /** Passes on the shaper's suggestions, notes and warnings. */
    void tell() {
        suggestions.forEach(context::suggest);
        notes.forEach(context::note);
        warnings.forEach(context::warn);
    }

    /** The last ranking that the shaper asked for. */
    Optional<BitChannels> ranking() {
        return ranking;
    }

    void requireDistribution(String name, double[] distribution) {
        require(Distributions.fault(distribution, modem.mapping().order())
                .map(fault -> "the " + name + " distribution " + fault));
    }

    private void require(Optional<String> fault) {
        if (fault.isPresent()) {
            throw context.blame("shaper", fault.get());
        }
    }
}
