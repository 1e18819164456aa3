package io.polarshape.engine.design;

import io.polarshape.api.SettingException;
import io.polarshape.engine.assembly.Parts;
import io.polarshape.engine.code.Code;
import io.polarshape.engine.experiment.Scheme;
import io.polarshape.engine.plugins.Catalog;
import io.polarshape.engine.plugins.Kind;
import io.polarshape.engine.text.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Turns schemes into codes, choosing whatever the user left out. Threads may share it. */
public final class Designer {
    private final Catalog catalog;
    private final Drafter drafter;
    private final Consumer<String> notices;

    /** {@code notices} gets a line with the automatic choices, and one for whatever else the user should know. */
    public Designer(Catalog catalog, Consumer<String> notices) {
        this.catalog = catalog;
        this.drafter = new Drafter(catalog);
        this.notices = notices;
    }

    public Code design(Scheme scheme) {
        return design(scheme, () -> {});
    }

    /** {@code searching} runs if and when the design goes on to compare codes, which takes some seconds. */
    public Code design(Scheme scheme, Runnable searching) {
        try {
            AutomaticDesign automatic = begin(scheme);
            if (automatic.searches()) {
                searching.run();
            }
            Draft draft = automatic.best();
            report(scheme, draft);
            return draft.code();
        } catch (SettingException refusal) {
            throw scheme.fault(refusal);
        }
    }

    private AutomaticDesign begin(Scheme scheme) {
        if (!scheme.plugins().containsKey(Kind.SHAPER)) {
            throw new SettingException(
                    "matcher",
                    "a scheme with a matcher and no shaper is for rate-loss alone, and makes no code;"
                            + " write shaper: {type: pas, matcher: ...} for one");
        }
        Parts parts = drafter.assemble(scheme);
        boolean designSnrIsOpen =
                parts.channel().hasSnr() && scheme.designSnrDb().isEmpty();
        Scheme guess = designSnrIsOpen ? scheme.withDesignSnrDb(FirstGuess.designSnrDb(drafter, scheme)) : scheme;
        return new AutomaticDesign(catalog, drafter, guess, designSnrIsOpen);
    }

    private void report(Scheme scheme, Draft draft) {
        Scheme resolved = draft.scheme();
        List<String> choices = new ArrayList<>();
        if (scheme.designSnrDb().isEmpty()) {
            resolved.designSnrDb().ifPresent(snrDb -> choices.add("design-snr: " + Numbers.text(snrDb)));
        }
        resolved.plugin(Kind.SHAPER).settings().forEach((key, value) -> {
            if (!scheme.plugin(Kind.SHAPER).settings().containsKey(key)) {
                choices.add(key + ": " + (value instanceof Double number ? Numbers.text(number) : value));
            }
        });
        if (!choices.isEmpty()) {
            notices.accept(scheme.label() + ": chose " + String.join(", ", choices));
        }
        draft.notes().forEach(note -> notices.accept(scheme.label() + ": " + note));
    }
}
