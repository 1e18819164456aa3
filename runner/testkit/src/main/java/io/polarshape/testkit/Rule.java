package io.polarshape.testkit;

import java.util.Optional;
import java.util.function.Supplier;

/** One thing that must hold for one plugin. */
public final class Rule {
    private final String statement;
    private final Supplier<Optional<String>> check;

    Rule(String statement, Supplier<Optional<String>> check) {
        this.statement = statement;
        this.check = check;
    }

    /** {@return what must hold, such as "a labeling is a bijection"} */
    public String statement() {
        return statement;
    }

    /** {@return what shows that the plugin breaks the rule, if a trial finds anything} */
    public Optional<String> breach() {
        return check.get();
    }
}
