package io.polarshape.engine.code;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.polarshape.api.Constellation;
import io.polarshape.api.Mapping;
import io.polarshape.engine.experiment.ExperimentWriter;
import io.polarshape.engine.experiment.Roles;
import io.polarshape.engine.experiment.Scheme;
import io.polarshape.engine.plugins.Catalog;
import io.polarshape.engine.text.Limits;
import io.polarshape.engine.text.TextFiles;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The saved form of a code: JSON with one field a line. {@code docs/design.md} describes the fields. */
public final class CodeFile {
    /** Rises whenever an older program could no longer read a new file rightly. */
    static final int FORMAT = 1;

    /** The entropies serve plots only, and would otherwise be most of a long code's file. */
    private static final MathContext ENTROPY_DIGITS = new MathContext(5);

    /** A bit takes up to 32 bytes, and the longest code has 8 levels. */
    private static final int MOST_BYTES = 32 * 8 * Limits.LENGTH;

    private static final ObjectMapper JSON = new ObjectMapper();

    private CodeFile() {}

    public static String toJson(Code code) {
        return fields(code).entrySet().stream()
                .map(field -> "  " + json(field.getKey()) + ": " + json(field.getValue()))
                .collect(Collectors.joining(",\n", "{\n", "\n}\n"));
    }

    public static Code read(Path file, Catalog catalog) {
        return fromJson(TextFiles.read(file, MOST_BYTES), file.toString(), catalog);
    }

    /** Rebuilds a code with no construction run; {@code name} stands for the file in messages. */
    public static Code fromJson(String json, String name, Catalog catalog) {
        return new CodeReader(json, name, catalog).code();
    }

    private static Map<String, Object> fields(Code code) {
        Scheme scheme = code.parts().scheme();
        Constellation constellation = code.parts().constellation();
        Map<String, Object> settings = ExperimentWriter.plain(scheme.withRoles(Optional.empty()));

        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("format", FORMAT);
        fields.put("name", scheme.label());
        fields.put("sweep", scheme.sweep());
        fields.put("scheme", settings);
        fields.put("length", scheme.format().length());
        fields.put("data_bits", scheme.format().dataBits());
        fields.put("crc_bits", scheme.format().crcBits());
        fields.put("rate", scheme.format().rate());
        if (code.parts().channel().hasSnr()) {
            fields.put("design_snr_db", scheme.designSnrDb().orElseThrow());
        }
        fields.put("complex", constellation.isComplex());
        fields.put("points", points(constellation));
        fields.put("mapping", mapping(code.design().mapping()));
        fields.put("levels", Roles.plain(code.design().layout()));
        fields.put("roles_given", scheme.roles().isPresent());
        fields.put("target", code.design().target());
        fields.put("realized", code.realized());
        fields.put("energy", code.energy());
        fields.put("state", new TreeMap<>(code.design().state()));
        fields.put(
                "receiver_precision",
                new TreeMap<>(Map.of(
                        "bits",
                        code.receiverPrecision().bits(),
                        "scale",
                        code.receiverPrecision().scale())));
        code.bitChannels().ifPresent(channels -> {
            fields.put("source_entropies", shortened(channels.sourceEntropies()));
            fields.put("equivocations", shortened(channels.equivocations()));
        });
        return fields;
    }

    static double[][] points(Constellation constellation) {
        return IntStream.range(0, constellation.order())
                .mapToObj(point -> new double[] {constellation.real(point), constellation.imaginary(point)})
                .toArray(double[][]::new);
    }

    private static Map<String, Object> mapping(Mapping mapping) {
        int[] labels = IntStream.range(0, mapping.order()).map(mapping::label).toArray();
        return new TreeMap<>(Map.of("parts", mapping.parts(), "labels", labels));
    }

    private static double[] shortened(double[] entropies) {
        return Arrays.stream(entropies)
                .map(entropy -> new BigDecimal(entropy, ENTROPY_DIGITS).doubleValue())
                .toArray();
    }

    private static String json(Object value) {
        try {
            return JSON.writeValueAsString(value);
        } catch (JsonProcessingException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }
}
