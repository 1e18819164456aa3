package io.polarshape.engine.experiment;

import io.polarshape.engine.plugins.Kind;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The keys of an experiment file, other than the plugins' settings. */
final class Keys {
    static final String NAME = "name";
    static final String SEED = "seed";
    static final String SNR = "snr";
    static final String EBN0 = "ebn0";
    static final String STOP = "stop";
    static final String ERRORS = "errors";
    static final String FRAMES = "frames";
    static final String SWEEP = "sweep";
    static final String BOUNDS = "bounds";
    static final String SCHEMES = "schemes";
    static final String SCHEMA = "$schema";

    static final String LENGTH = "length";
    static final String RATE = "rate";
    static final String DATA_BITS = "data-bits";
    static final String DESIGN_SNR = "design-snr";
    static final String DESIGN_SEED = "design-seed";
    static final String CRC = "crc";
    static final String FROZEN = "frozen";
    static final String ROLES = "roles";
    static final String SWEPT = "swept";

    /** The keys of the experiment as a whole. */
    static final List<String> OF_EXPERIMENT = List.of(NAME, SEED, SNR, EBN0, STOP, SWEEP, BOUNDS, SCHEMES);

    /** The keys of a scheme that may also stand at the top level, as every scheme's default. */
    static final List<String> OF_SCHEME = Stream.concat(
                    Arrays.stream(Kind.values()).map(Kind::key),
                    Stream.of(LENGTH, RATE, DATA_BITS, DESIGN_SNR, DESIGN_SEED, CRC, FROZEN, ROLES))
            .toList();

    static final List<String> TOP_LEVEL =
            Stream.concat(OF_EXPERIMENT.stream(), OF_SCHEME.stream()).toList();

    static final List<String> IN_SCHEME = Stream.of(List.of(NAME), OF_SCHEME, List.of(SWEPT))
            .flatMap(List::stream)
            .toList();

    static final List<String> BOUND_NAMES = List.of("capacity", "rcu");
    static final List<String> FROZEN_NAMES = List.of("zero", "dynamic");
    static final StopRule DEFAULT_STOP = new StopRule(100, 1_000_000);
    static final long DEFAULT_SEED = 1;

    /** The plugins of a scheme that names none. */
    static final Map<Kind, String> DEFAULT_PLUGINS = Map.of(
            Kind.LABELING, "set-partition",
            Kind.CHANNEL, "awgn",
            Kind.DECODER, "ca-scl",
            Kind.SHAPER, "uniform",
            Kind.CONSTRUCTION, "monte-carlo");

    private static final List<List<String>> ALTERNATIVES =
            List.of(List.of(SNR, EBN0), List.of(RATE, DATA_BITS), List.of(Kind.SHAPER.key(), Kind.MATCHER.key()));

    private Keys() {}

    /** The key that stands in place of this one, so that only one of the two may be given. */
    static Optional<String> alternative(String key) {
        return ALTERNATIVES.stream()
                .filter(pair -> pair.contains(key))
                .map(pair -> pair.get(1 - pair.indexOf(key)))
                .findFirst();
    }

    /** The kind of plugin that a key names, if it does. */
    static Optional<Kind> kind(String key) {
        return Arrays.stream(Kind.values())
                .filter(kind -> kind.key().equals(key))
                .findFirst();
    }
}
