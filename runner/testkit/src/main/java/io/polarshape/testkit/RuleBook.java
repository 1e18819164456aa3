package io.polarshape.testkit;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** The rules for one kind of plugin. */
interface RuleBook {
    /** A rule, and a trial of it that throws a {@link Breach}. */
    record Clause(String statement, Consumer<Scene> trial) {}

    List<Clause> clauses();

    /**
     * Builds the plugin afresh, and returns a fixed piece of work for it whose results can be compared with
     * {@link java.util.Objects#deepEquals}. Several threads do that work at once.
     */
    Supplier<Object> exercise(Scene scene);
}
