package io.polarshape.engine.design;

import io.polarshape.api.BitChannels;
import io.polarshape.api.Design;
import io.polarshape.api.Distributions;
import io.polarshape.api.Precision;
import io.polarshape.api.SettingException;
import io.polarshape.api.Shaper;
import io.polarshape.engine.assembly.Assembler;
import io.polarshape.engine.assembly.Parts;
import io.polarshape.engine.code.Code;
import io.polarshape.engine.experiment.Scheme;
import io.polarshape.engine.plugins.Catalog;
import io.polarshape.engine.plugins.Kind;
import io.polarshape.engine.text.InputException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Builds the code that a scheme with a design SNR describes, with no search. Threads may share it. */
public final class Drafter {
    private final Catalog catalog;
    private final Assembler assembler;
    private final Rankings rankings = new Rankings();

    public Drafter(Catalog catalog) {
        this.catalog = catalog;
        assembler = new Assembler(catalog);
    }

    Parts assemble(Scheme scheme) {
        return assembler.assemble(scheme);
    }

    /** @throws SettingException if the scheme's settings allow no code */
    public Draft draft(Scheme scheme) {
        Parts parts = assemble(scheme);
        double snrDb = ShaperContext.designSnrDb(parts);
        ShaperContext context =
                new ShaperContext(parts, (mapping, target) -> rankings.of(parts, mapping, target, snrDb));
        Design design = parts.shaper().orElseThrow().design(context);
        PluginChecks.requireDesign(parts, design);

        Parts resolved = context.choices().isEmpty() ? parts : assemble(withChoices(scheme, context.choices()));
        Optional<BitChannels> channels = context.ranking();
        double[] realized = realized(new Code(resolved, design, design.target(), Precision.EXACT, channels));
        Code code = new Code(resolved, design, realized, Precision.EXACT, channels);
        List<Precision> precisions = resolved.decoder().precisions(code.receiverTask());
        if (precisions.isEmpty()) {
            throw PluginChecks.broken(scheme, Kind.DECODER, "it offers no number format");
        }
        return new Draft(
                scheme,
                code.withReceiverPrecision(precisions.get(precisions.size() - 1)),
                context.choices(),
                context.notes());
    }

    /** The draft of a changed scheme, or none if the change allows no code: a search may well overstep. */
    public Optional<Draft> attempt(Scheme scheme, UnaryOperator<Scheme> change) {
        try {
            return Optional.of(draft(change.apply(scheme)));
        } catch (SettingException | InputException refusal) {
            return Optional.empty();
        }
    }

    private Scheme withChoices(Scheme scheme, Map<String, Object> choices) {
        Scheme resolved = scheme;
        for (Map.Entry<String, Object> choice : choices.entrySet()) {
            try {
                resolved = resolved.withSetting(catalog, Kind.SHAPER, choice.getKey(), choice.getValue());
            } catch (InputException refusal) {
                throw PluginChecks.broken(
                        scheme, Kind.SHAPER, "it chose what its own settings refuse (" + refusal.getMessage() + ")");
            }
        }
        return resolved;
    }

    private static double[] realized(Code code) {
        Shaper shaper = code.shaper();
        double[] realized = shaper.realized(code.design()).orElseGet(() -> Census.of(code));
        PluginChecks.requireRealized(code.parts(), realized);
        requireEnergy(code.parts(), realized);
        return realized;
    }

    static void requireEnergy(Parts parts, double[] distribution) {
        if (parts.channel().hasSnr()
                && !(Distributions.mean(distribution, parts.constellation().energies()) > 0)) {
            throw new SettingException(
                    "shaper", "only the point 0 is ever sent, so there is no SNR; choose a wider target");
        }
    }
}
