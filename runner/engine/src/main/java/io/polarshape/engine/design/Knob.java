package io.polarshape.engine.design;

import io.polarshape.api.Tunable;
import io.polarshape.engine.experiment.Scheme;
import io.polarshape.engine.plugins.Catalog;
import io.polarshape.engine.plugins.Choice;
import io.polarshape.engine.plugins.Kind;
import io.polarshape.engine.plugins.SettingKey;
import io.polarshape.engine.plugins.SettingType;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;

/** A value of a scheme that a search may change, and how it moves from where it now stands. */
public final class Knob {
    static final String DESIGN_SNR = "design-snr";

    private static final double DESIGN_SNR_STEP_DB = 1.5;
    private static final MathContext DIGITS = new MathContext(4);

    private final String key;
    private final Object value;
    private final DoubleFunction<Object> stepped;
    private final BiFunction<Scheme, Object, Scheme> setter;

    private Knob(String key, Object value, DoubleFunction<Object> stepped, BiFunction<Scheme, Object, Scheme> setter) {
        this.key = key;
        this.value = value;
        this.stepped = stepped;
        this.setter = setter;
    }

    /** The design SNR of a scheme that has one. Longer codes have steeper curves, and take smaller steps. */
    public static Knob designSnr(Scheme scheme) {
        double snrDb = scheme.designSnrDb().orElseThrow();
        double stepDb = DESIGN_SNR_STEP_DB
                * Math.sqrt(Math.sqrt(64.0 / Math.max(64, scheme.format().length())));
        return new Knob(
                DESIGN_SNR,
                snrDb,
                steps -> Math.round((snrDb + steps * stepDb) * 10) / 10.0,
                (changed, value) -> changed.withDesignSnrDb((Double) value));
    }

    /** Each {@link Tunable} setting of the scheme's plugins that has a value. */
    public static List<Knob> settings(Catalog catalog, Scheme scheme) {
        List<Knob> knobs = new ArrayList<>();
        for (Kind kind : Kind.values()) {
            Choice choice = scheme.plugins().get(kind);
            if (choice != null) {
                for (SettingKey setting : catalog.settings(kind, choice)) {
                    choice.value(setting.key())
                            .flatMap(value -> of(catalog, kind, setting, value))
                            .ifPresent(knobs::add);
                }
            }
        }
        return knobs;
    }

    private static Optional<Knob> of(Catalog catalog, Kind kind, SettingKey setting, Object value) {
        return setting.tunable()
                .flatMap(tunable -> stepper(setting, tunable, value))
                .map(stepped -> new Knob(
                        kind.key() + "." + setting.key(),
                        value,
                        stepped,
                        (scheme, changed) -> scheme.withSetting(catalog, kind, setting.key(), changed)));
    }

    private static Optional<DoubleFunction<Object>> stepper(SettingKey setting, Tunable tunable, Object value) {
        if (value instanceof Boolean flag) {
            return Optional.of(steps -> !flag);
        }
        if (setting.type() instanceof SettingType.Options options) {
            List<String> names = options.names();
            return Optional.of(steps -> names.get(Math.floorMod(names.indexOf(value) + whole(steps), names.size())));
        }
        if (!(value instanceof Number number)) {
            return Optional.empty();
        }
        double start = number.doubleValue();
        double least = Math.max(setting.min(), tunable.from());
        double most = Math.min(setting.max(), tunable.to());
        DoubleFunction<Double> change = steps ->
                tunable.relative() ? start * (StrictMath.pow(1 + tunable.step(), steps) - 1) : steps * tunable.step();
        if (setting.type() instanceof SettingType.Whole) {
            return Optional.of(steps -> {
                double moved = start + whole(start == 0 && tunable.relative() ? steps : change.apply(steps));
                return (long) Math.max(Math.ceil(least), Math.min(Math.floor(most), moved));
            });
        }
        return Optional.of(steps -> {
            double moved = new BigDecimal(start + change.apply(steps), DIGITS).doubleValue();
            return Math.max(least, Math.min(most, moved));
        });
    }

    /** Rounds, but never to 0. */
    private static long whole(double change) {
        return (long) Math.copySign(Math.max(1, Math.rint(Math.abs(change))), change);
    }

    /** The key as {@code --set} takes it. */
    public String key() {
        return key;
    }

    /** Whether the knob has just the two values true and false. */
    public boolean isSwitch() {
        return value instanceof Boolean;
    }

    /** The change that sets the value some steps away, up or down; none if a limit holds it where it is. */
    public Optional<UnaryOperator<Scheme>> turned(double steps) {
        Object next = stepped.apply(steps);
        return next.equals(value) ? Optional.empty() : Optional.of(scheme -> setter.apply(scheme, next));
    }
}
