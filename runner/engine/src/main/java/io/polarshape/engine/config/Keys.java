package io.polarshape.engine.config;

import io.polarshape.api.DesignSnr;
import io.polarshape.api.GivenRoles;
import io.polarshape.api.RateMatching;
import io.polarshape.api.Systematic;
import io.polarshape.engine.config.settings.Choice;
import io.polarshape.engine.config.settings.Kind;
import io.polarshape.engine.config.text.Node;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The keys of an experiment file, other than the plugins' settings. */
public final class Keys {
    public static final String NAME = "name";
    static final String SEED = "seed";
    static final String SNR = "snr";
    static final String EBN0 = "ebn0";
    static final String STOP = "stop";
    public static final String ESTIMATOR = "estimator";
    static final String SWEEP = "sweep";
    static final String BOUNDS = "bounds";
    static final String PLOT = "plot";
    static final String SCHEMES = "schemes";
    static final String SCHEMA = "$schema";

    public static final String LENGTH = "length";
    public static final String RATE = "rate";
    static final String DATA_BITS = "data-bits";
    static final String DESIGN_SNR = DesignSnr.KEY;
    public static final String DESIGN_SEED = "design-seed";
    public static final String CRC = "crc";
    static final String FROZEN = "frozen";
    public static final String ROLES = GivenRoles.KEY;
    public static final String SWEPT = "swept";

    /** The keys of the experiment as a whole. */
    static final List<String> OF_EXPERIMENT =
            List.of(NAME, SEED, SNR, EBN0, STOP, ESTIMATOR, SWEEP, BOUNDS, PLOT, SCHEMES);

    /** The keys of a scheme that may also stand at the top level, as every scheme's default. */
    public static final List<String> OF_SCHEME = Stream.of(
                    Arrays.stream(Kind.values()).map(Kind::key),
                    Stream.of(LENGTH, RATE, DATA_BITS, DESIGN_SNR, DESIGN_SEED, CRC, FROZEN, ROLES),
                    Stream.of(RateMatching.KEY, Systematic.KEY))
            .flatMap(keys -> keys)
            .toList();

    static final List<String> TOP_LEVEL =
            Stream.concat(OF_EXPERIMENT.stream(), OF_SCHEME.stream()).toList();

    static final List<String> IN_SCHEME = Stream.of(List.of(NAME), OF_SCHEME, List.of(SWEPT))
            .flatMap(List::stream)
            .toList();

    /** The keys that a design or a search may change, beside the plugins' settings. */
    static final List<String> CHANGEABLE = List.of(DESIGN_SNR, CRC, FROZEN, ROLES, RateMatching.KEY);

    static final long DEFAULT_SEED = 1;

    /** The plugins of a scheme that names none. */
    static final Map<Kind, String> DEFAULT_PLUGINS = Map.of(
            Kind.MODEM,
            "multilevel",
            Kind.LABELING,
            "set-partition",
            Kind.CHANNEL,
            "awgn",
            Kind.DECODER,
            "ca-scl",
            Kind.SHAPER,
            "uniform",
            Kind.CONSTRUCTION,
            "monte-carlo");

    /** These take the place of the defaults in a scheme with a code. */
    static final Map<Kind, String> DEFAULTS_WITH_CODE = Map.of(Kind.MODEM, "bicm", Kind.LABELING, "gray");

    private static final List<List<String>> ALTERNATIVES = List.of(
            List.of(SNR, EBN0),
            List.of(RATE, DATA_BITS),
            List.of(Kind.SHAPER.key(), Kind.MATCHER.key()),
            List.of(Kind.MODEM.key(), Kind.MATCHER.key()));

    private Keys() {}

    /** The keys that stand in place of this one, so that none of them may be given beside it. */
    static List<String> alternatives(String key) {
        return ALTERNATIVES.stream()
                .filter(pair -> pair.contains(key))
                .map(pair -> pair.get(1 - pair.indexOf(key)))
                .toList();
    }

    /** Whether a scheme gives a key that stands in place of this one. */
    static boolean isReplaced(String key, Node.Mapping scheme) {
        return alternatives(key).stream().anyMatch(other -> scheme.get(other).isPresent());
    }

    public static boolean hasDefaultModem(Map<Kind, Choice> plugins) {
        Choice modem = plugins.get(Kind.MODEM);
        return modem != null && modem.plain().equals(DEFAULT_PLUGINS.get(Kind.MODEM));
    }
}
