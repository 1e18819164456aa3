package io.polarshape.engine.design;

import io.polarshape.api.SettingException;
import io.polarshape.engine.assembly.Parts;
import io.polarshape.engine.code.Code;
import io.polarshape.engine.experiment.Scheme;
import io.polarshape.engine.plugins.Catalog;
import io.polarshape.engine.text.InputException;
import java.util.function.Consumer;

/** Turns schemes into codes, choosing whatever the user left out. Threads may share it. */
public final class Designer {
    private final Drafter drafter;
    private final Consumer<String> notices;

    /** {@code notices} gets a line for each automatic choice, and for whatever else the user should know. */
    public Designer(Catalog catalog, Consumer<String> notices) {
        this.drafter = new Drafter(catalog);
        this.notices = notices;
    }

    public Code design(Scheme scheme) {
        try {
            return PrecisionTrial.finish(draft(scheme));
        } catch (SettingException refusal) {
            throw new InputException(
                    "scheme \"" + scheme.label() + "\", " + refusal.key() + ": " + refusal.getMessage(), refusal);
        }
    }

    private Draft draft(Scheme scheme) {
        Parts parts = drafter.assemble(scheme);
        if (parts.shaper().isEmpty()) {
            throw new InputException("the scheme \"" + scheme.label() + "\" has a matcher and no shaper, which only"
                    + " rate-loss can use; for a code, write shaper: {type: pas, matcher: ...}");
        }
        Scheme placed = scheme;
        if (parts.channel().hasSnr() && scheme.designSnrDb().isEmpty()) {
            placed = Edits.designSnr(scheme, FirstGuess.designSnrDb(drafter, scheme));
            notices.accept(scheme.label() + ": chose design-snr "
                    + placed.designSnrDb().orElseThrow());
        }
        Draft draft = drafter.draft(placed);
        draft.choices().forEach((key, value) -> notices.accept(scheme.label() + ": chose " + key + " " + value));
        draft.notes().forEach(note -> notices.accept(scheme.label() + ": " + note));
        return draft;
    }
}
