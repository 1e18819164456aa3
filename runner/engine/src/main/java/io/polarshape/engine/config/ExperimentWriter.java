package io.polarshape.engine.config;

import io.polarshape.api.Fields;
import io.polarshape.engine.config.settings.Kind;
import io.polarshape.engine.config.text.YamlWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Writes experiments so that reading gives them back. Tables of numbers are inlined, so no other file is needed. */
public final class ExperimentWriter {
    /** The keys that say what is compared. They go to the top level where all schemes agree on them. */
    private static final List<String> SHARED = List.of(
            Kind.CONSTELLATION.key(),
            Kind.LABELING.key(),
            Kind.CHANNEL.key(),
            Keys.LENGTH,
            Keys.RATE,
            Keys.DESIGN_SEED);

    private ExperimentWriter() {}

    /** A whole experiment as YAML. */
    public static String yaml(Experiment experiment) {
        List<Map<String, Object>> schemes =
                experiment.schemes().stream().map(ExperimentWriter::plain).toList();
        Map<String, Object> plain = new LinkedHashMap<>();
        plain.put(Keys.NAME, experiment.name());
        plain.put(Keys.SEED, experiment.seed());
        for (String key : SHARED) {
            Object value = schemes.isEmpty() ? null : schemes.get(0).get(key);
            if (value != null && schemes.stream().allMatch(scheme -> value.equals(scheme.get(key)))) {
                plain.put(key, value);
                schemes.forEach(scheme -> scheme.remove(key));
            }
        }
        if (!experiment.snr().valuesDb().isEmpty()) {
            plain.put(
                    experiment.snr().perBit() ? Keys.EBN0 : Keys.SNR,
                    experiment.snr().valuesDb());
        }
        plain.put(Keys.STOP, experiment.stop().plain());
        if (experiment.stop().rare().isPresent()) {
            plain.put(Keys.ESTIMATOR, experiment.stop().plainEstimator());
        }
        if (!experiment.bounds().isEmpty()) {
            plain.put(Keys.BOUNDS, experiment.bounds());
        }
        if (!experiment.plot().given().isEmpty()) {
            plain.put(Keys.PLOT, experiment.plot().given());
        }
        plain.put(Keys.SCHEMES, schemes);
        return YamlWriter.document(plain);
    }

    /** One entry of {@code schemes} as maps, lists and scalars. The default modem goes without saying. */
    public static Map<String, Object> plain(Scheme scheme) {
        Map<String, Object> plain = new LinkedHashMap<>();
        plain.put(Keys.NAME, scheme.name());
        if (!scheme.sweep().isEmpty()) {
            plain.put(Keys.SWEPT, scheme.sweep());
        }
        scheme.plugins().forEach((kind, choice) -> plain.put(kind.key(), choice.plain()));
        if (Keys.hasDefaultModem(scheme.plugins())) {
            plain.remove(Kind.MODEM.key());
        }
        plain.put(Keys.LENGTH, (long) scheme.format().length());
        plain.put(Keys.RATE, scheme.rate());
        plain.put(Keys.CRC, Crcs.plain(scheme.crc()));
        scheme.polar().write(plain);
        scheme.designSnrDb().ifPresent(snrDb -> plain.put(Keys.DESIGN_SNR, snrDb));
        plain.put(Keys.DESIGN_SEED, scheme.designSeed());
        if (scheme.roles().isPresent()) {
            plain.put(
                    Keys.ROLES,
                    Map.of(
                            Roles.LEVELS,
                            scheme.roles().levels().stream().map(Fields::asMap).toList()));
        }
        plain.keySet().retainAll(scheme.usedKeys());
        return plain;
    }
}
