package io.polarshape.testkit;

import java.util.Locale;

/** The evidence that a plugin breaks a rule. */
final class Breach extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private Breach(String evidence) {
        super(evidence);
    }

    static void require(boolean holds, String evidence, Object... values) {
        if (!holds) {
            throw new Breach(String.format(Locale.ROOT, evidence, values));
        }
    }
}
