package io.polarshape.engine.run;

import io.polarshape.api.Mapping;
import io.polarshape.api.Matcher;
import io.polarshape.api.SettingException;
import io.polarshape.engine.config.Scheme;
import io.polarshape.engine.config.settings.Kind;
import io.polarshape.engine.plugin.AssembledScheme;
import io.polarshape.engine.theory.RateLoss;
import java.util.function.Supplier;

/** The rate loss of a scheme that has a matcher. */
public record RateLossPoint(Scheme scheme, RateLoss loss) {
    /** Refuses a scheme that has no matcher, or whose rate no target has as its entropy. */
    public static void check(AssembledScheme parts) {
        placed(parts, () -> goal(parts));
    }

    /** Matches random bits, drawn from the seed, and counts the symbols. */
    public static RateLossPoint measure(AssembledScheme parts, long seed) {
        Matcher.Goal goal = placed(parts, () -> goal(parts));
        return new RateLossPoint(
                parts.scheme(),
                placed(parts, () -> RateLoss.measure(parts.part(Matcher.Factory.class), goal, seed))
                        .inSymbols(parts.axes()));
    }

    private static Matcher.Goal goal(AssembledScheme parts) {
        Scheme scheme = parts.scheme();
        if (!scheme.has(Kind.MATCHER)) {
            throw new SettingException(
                    scheme.namesake().key(),
                    "rate-loss compares matchers, and this scheme has none; write \"matcher: ccdm\" or"
                            + " \"matcher: hy\" in place of a "
                            + scheme.namesake().key());
        }
        return RateLoss.goal(
                parts.axes(), parts.part(Mapping.class), scheme.format().length(), scheme.rate(), scheme.designSeed());
    }

    private static <T> T placed(AssembledScheme parts, Supplier<T> step) {
        try {
            return step.get();
        } catch (SettingException refusal) {
            throw parts.scheme().fault(refusal);
        }
    }
}
