package io.polarshape.engine.search;

import com.google.common.collect.Maps;
import io.polarshape.api.DesignSnr;
import io.polarshape.api.RateMatching;
import io.polarshape.api.SettingException;
import io.polarshape.engine.config.Keys;
import io.polarshape.engine.config.Scheme;
import io.polarshape.engine.config.settings.Kind;
import io.polarshape.engine.config.text.YamlWriter;
import io.polarshape.engine.modem.DesignedScheme;
import io.polarshape.engine.plugin.Catalog;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Turns schemes into codes, choosing whatever the user left out. Threads may share it. */
public final class Designer {
    private final Drafter drafter;
    private final Consumer<String> notices;

    /** {@code notices} gets a line with the automatic choices, and one for whatever else the user should know. */
    public Designer(Catalog catalog, Consumer<String> notices) {
        this.drafter = new Drafter(catalog);
        this.notices = notices;
    }

    public DesignedScheme design(Scheme scheme) {
        try (ThreadedBench bench = new ThreadedBench(1)) {
            if (!scheme.has(Kind.MODEM)) {
                throw new SettingException(
                        "matcher",
                        "a scheme with a matcher and no shaper is for rate-loss alone, and makes no code;"
                                + " write shaper: {type: pas, matcher: ...} for one");
            }
            AutomaticDesign search = new AutomaticDesign(drafter, bench, scheme);
            Contender best = search.best();
            if (!Keys.hasDefaultModem(scheme.plugins())) {
                DesignCheck.require(best.code(), drafter.catalog());
            }
            DesignedScheme code = best.code()
                    .withWarnings(Stream.of(
                                    best.code().parts().channelVerdict().finding(),
                                    PoorDesign.atEnds(drafter.catalog(), best.code(), search.openKeys()::contains),
                                    PoorDesign.slowFall(bench, best.code()))
                            .flatMap(Optional::stream)
                            .toList());
            report(scheme, best.with(code));
            search.advice().ifPresent(advice -> notices.accept(scheme.label() + ": " + advice));
            return code;
        } catch (SettingException refusal) {
            throw scheme.fault(refusal);
        }
    }

    /** Refuses and warns as {@link #design} would, as far as that is cheap to know. */
    public void check(Scheme scheme) {
        try {
            drafter.check(scheme).forEach(warning -> notices.accept(warning(scheme.label(), warning)));
        } catch (SettingException refusal) {
            throw scheme.fault(refusal);
        }
    }

    /** A warning about a scheme, as a line for the user. */
    public static String warning(String label, String message) {
        return "Warning: " + label + ": " + message;
    }

    private void report(Scheme scheme, Contender best) {
        Map<String, Object> choices = new LinkedHashMap<>();
        if (scheme.designSnrDb().isEmpty()) {
            best.scheme().designSnrDb().ifPresent(snrDb -> choices.put(DesignSnr.KEY, snrDb));
        }
        if (scheme.polar().keys().rateMatching().isEmpty()) {
            best.scheme().polar().keys().rateMatching().ifPresent(rule -> choices.put(RateMatching.KEY, rule.key()));
        }
        best.scheme()
                .plugins()
                .forEach((kind, choice) -> choices.putAll(Maps.filterKeys(
                        choice.settings(),
                        key -> !scheme.plugin(kind).settings().containsKey(key))));
        if (!choices.isEmpty()) {
            String written = YamlWriter.flow(choices);
            notices.accept(scheme.label() + ": chose " + written.substring(1, written.length() - 1));
        }
        best.notes().forEach(note -> notices.accept(scheme.label() + ": " + note));
        best.code().warnings().forEach(warning -> notices.accept(warning(scheme.label(), warning)));
    }
}
