package io.polarshape.testkit;

import io.polarshape.api.Plugin;
import io.polarshape.engine.InputException;
import io.polarshape.engine.config.settings.Kind;
import io.polarshape.engine.plugin.Catalog;
import io.polarshape.engine.plugin.PluginType;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * A JUnit test for each rule of a plugin's kind.
 *
 * <pre>{@code
 * class ReversedTest extends PluginContract {
 *     protected Plugin plugin() {
 *         return new Reversed.Provider();
 *     }
 * }
 * }</pre>
 */
public abstract class PluginContract {
    /** For subclasses. */
    protected PluginContract() {}

    /** {@return the plugin to try} */
    protected abstract Plugin plugin();

    /** {@return {@code dotted.key=value} for what the plugin needs, such as {@code channel.crossover=0.1}} */
    protected List<String> settings() {
        return List.of();
    }

    /** {@return how long one rule may take in one scheme, before the plugin counts as hung; by default a minute} */
    protected Duration timeLimit() {
        return Duration.ofSeconds(TimeLimit.DEFAULT_SECONDS);
    }

    /** {@return a test for each rule} */
    @TestFactory
    public final Stream<DynamicTest> keepsTheRulesOfItsKind() {
        TimeLimit limit = new TimeLimit(timeLimit(), "timeLimit()");
        Plugin plugin = limit.run(this::plugin);
        Catalog catalog = limit.run(() -> Catalog.of(plugin));
        PluginType type = catalog.all().stream()
                .filter(known -> known.implementation() == plugin.implementation())
                .filter(known -> known.name().equals(plugin.name()))
                .findFirst()
                .orElseThrow();
        List<Rule> rules;
        try {
            rules = Conformance.rules(catalog, type, settings(), limit);
        } catch (InputException refusal) {
            throw new InputException(
                    "cannot try " + plugin.name() + ": " + refusal.getMessage()
                            + "; give it what it needs by overriding settings()"
                            + (type.kind() == Kind.CODE
                                    ? ". A code of one size or rate needs length=N and data-bits=K, for its N bits and K inputs"
                                    : ""),
                    refusal);
        }
        return rules.stream()
                .map(rule -> DynamicTest.dynamicTest(rule.statement(), () -> {
                    Assumptions.assumeTrue(rule.canBeTried(), () -> plugin.name() + " hung in an earlier trial");
                    rule.breach().ifPresent(evidence -> {
                        throw new AssertionError(
                                plugin.name() + " breaks the rule that " + rule.statement() + ": " + evidence);
                    });
                }));
    }
}
