package io.polarshape.engine.config;

import io.polarshape.api.PolarKeys;
import io.polarshape.api.RateMatching;
import io.polarshape.api.Systematic;
import io.polarshape.engine.config.settings.Choice;
import io.polarshape.engine.config.text.Node;
import io.polarshape.engine.config.text.PastedLists;
import io.polarshape.engine.config.text.Values;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The keys {@code rate-matching}, {@code frozen} and {@code systematic}. Only what differs from the defaults is written,
 * as a run's folder knows a scheme by its text.
 */
public record PolarOptions(PolarKeys keys, boolean dynamicFrozen, Systematic systematic) {
    static final String PAC = "pac";
    static final String POLYNOMIAL = "polynomial";
    static final List<String> FROZEN_NAMES = List.of("zero", "dynamic", PAC);
    static final List<String> RULES = Arrays.stream(RateMatching.Rule.values())
            .map(RateMatching.Rule::key)
            .toList();

    private static final long DEFAULT_PRECODER = Long.parseLong("133", 8);
    private static final Pattern OCTAL = Pattern.compile("(?:0o|o)?0*([1-7][0-7]{0,20})");
    private static final Pattern BINARY = Pattern.compile("0b(1[01]{0,62})");

    static PolarOptions read(Node.Mapping scheme) {
        Optional<Node> frozen = scheme.get(Keys.FROZEN);
        String rule = frozen.map(PolarOptions::frozenRule).orElse(FROZEN_NAMES.get(0));
        OptionalLong precoder =
                rule.equals(PAC) ? OptionalLong.of(precoder(frozen.orElseThrow())) : OptionalLong.empty();
        Optional<RateMatching.Rule> matching = scheme.get(RateMatching.KEY)
                .map(node -> RateMatching.Rule.values()[RULES.indexOf(Values.oneOf(node, RateMatching.KEY, RULES))]);
        boolean systematic = scheme.get(Systematic.KEY)
                .map(node -> Values.flag(node, Systematic.KEY))
                .orElse(false);
        return new PolarOptions(
                new PolarKeys(matching, precoder),
                FROZEN_NAMES.indexOf(rule) > 0,
                systematic ? Systematic.YES : Systematic.NO);
    }

    private static String frozenRule(Node node) {
        if (node instanceof Node.Sequence) {
            throw node.place()
                    .fault("frozen is one of " + String.join(", ", FROZEN_NAMES)
                            + ", and says what values the frozen bits take; give their indices under the key roles");
        }
        if (!(node instanceof Node.Mapping given)) {
            return Values.oneOf(node, Keys.FROZEN, FROZEN_NAMES);
        }
        String rule = Values.oneOf(given.require(Choice.TYPE_KEY, Keys.FROZEN), Keys.FROZEN, FROZEN_NAMES);
        given.allowOnly(
                rule.equals(PAC) ? List.of(Choice.TYPE_KEY, POLYNOMIAL) : List.of(Choice.TYPE_KEY), "frozen key");
        return rule;
    }

    private static long precoder(Node frozen) {
        return frozen instanceof Node.Mapping given
                ? given.get(POLYNOMIAL).map(PolarOptions::generator).orElse(DEFAULT_PRECODER)
                : DEFAULT_PRECODER;
    }

    private static long generator(Node node) {
        String text = node instanceof Node.Sequence
                ? Values.items(PastedLists.numbers(node)).stream()
                        .map(digit -> Long.toString(Values.whole(digit, "a coefficient", 0, 1)))
                        .collect(Collectors.joining("", "0b", ""))
                : Values.word(node, POLYNOMIAL);
        if (text.matches("[01]{5,}")) {
            throw node.place()
                    .fault("the polynomial " + text + " could be binary or octal; write 0b" + text + " or 0o" + text);
        }
        Matcher octal = OCTAL.matcher(text);
        Matcher binary = BINARY.matcher(text);
        long generator = octal.matches()
                ? Long.parseLong(octal.group(1), 8)
                : binary.matches() ? Long.parseLong(binary.group(1), 2) : 0;
        if (generator < 3 || generator % 2 == 0) {
            throw node.place()
                    .fault(
                            "the polynomial of a PAC code is an odd number in octal from 3 up, with at most 21 digits, such as"
                                    + " 133 for the coefficients 1 0 1 1 0 1 1; not " + node.written());
        }
        return generator;
    }

    /** Adds the keys to a scheme that is being written. */
    void write(Map<String, Object> plain) {
        plain.put(Keys.FROZEN, FROZEN_NAMES.get(dynamicFrozen ? 1 : 0));
        keys.precoder().ifPresent(generator -> {
            Map<String, Object> pac = new LinkedHashMap<>(Map.of(Choice.TYPE_KEY, PAC));
            pac.put(POLYNOMIAL, "0o" + Long.toOctalString(generator));
            plain.put(Keys.FROZEN, generator == DEFAULT_PRECODER ? PAC : pac);
        });
        keys.rateMatching().ifPresent(rule -> plain.put(RateMatching.KEY, rule.key()));
        if (systematic == Systematic.YES) {
            plain.put(Systematic.KEY, true);
        }
    }
}
