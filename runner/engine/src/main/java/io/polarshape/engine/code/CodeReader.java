package io.polarshape.engine.code;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import io.polarshape.api.BitChannels;
import io.polarshape.api.Design;
import io.polarshape.api.Layout;
import io.polarshape.api.Mapping;
import io.polarshape.api.Precision;
import io.polarshape.engine.assembly.Assembler;
import io.polarshape.engine.assembly.Parts;
import io.polarshape.engine.experiment.ExperimentReader;
import io.polarshape.engine.experiment.Roles;
import io.polarshape.engine.experiment.Scheme;
import io.polarshape.engine.plugins.Catalog;
import io.polarshape.engine.text.InputException;
import io.polarshape.engine.text.Node;
import io.polarshape.engine.text.Place;
import java.util.List;
import java.util.Optional;

/** Reads a saved code. A file that contradicts itself is refused, since either reading could decode wrongly. */
final class CodeReader {
    private static final double TOLERANCE = 1e-9;
    private static final ObjectMapper JSON = JsonMapper.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .build();

    private final Field root;
    private final Catalog catalog;

    CodeReader(String json, String name, Catalog catalog) {
        this.root = new Field(name, "", parse(json, name));
        this.catalog = catalog;
    }

    private static JsonNode parse(String json, String name) {
        try {
            return JSON.readTree(json.startsWith("\uFEFF") ? json.substring(1) : json);
        } catch (JsonProcessingException fault) {
            JsonLocation place = fault.getLocation();
            throw new InputException(
                    name + (place == null ? "" : ":" + place.getLineNr() + ":" + place.getColumnNr())
                            + ": this is no saved code, or a damaged one (its JSON breaks off or is malformed here);"
                            + " polarshape design FILE --out CODE.json writes one",
                    fault);
        }
    }

    Code code() {
        requireFormat();
        Layout layout = Roles.read(node(root.get("levels")));
        Parts parts = new Assembler(catalog).assemble(scheme(layout));
        if (parts.shaper().isEmpty()) {
            throw root.get("scheme").fault("it has no shaper");
        }
        Design design = new Design(
                mapping(root.get("mapping")),
                layout,
                root.get("target").numbers(),
                root.get("state").texts());
        double[] realized = root.get("realized").numbers();
        Optional<String> fault =
                CodeRules.designFault(parts, design).or(() -> CodeRules.distributionFault(parts, "realized", realized));
        if (fault.isPresent()) {
            throw root.fault(fault.get());
        }
        Code code = new Code(parts, design, realized, precision(), bitChannels(layout.size()));
        requireAgreement(code);
        requireUsable(code);
        return code;
    }

    private void requireFormat() {
        if (!root.has("format") || !root.has("levels")) {
            throw new InputException(root.file() + ": this is no saved code, as it lacks format or levels;"
                    + " polarshape design FILE --out CODE.json writes one");
        }
        int format = root.get("format").integer();
        if (format != CodeFile.FORMAT) {
            throw new InputException(
                    root.file() + ": the code has format " + format + ", and this program reads format "
                            + CodeFile.FORMAT + "; use the version of polarshape that wrote it, or a newer one");
        }
    }

    private Scheme scheme(Layout layout) {
        Scheme scheme = new ExperimentReader(catalog).scheme(node(root.get("scheme")));
        return scheme.withRoles(root.get("roles_given").flag() ? Optional.of(layout) : Optional.empty());
    }

    /** A field that has the form of an experiment file's, for the readers of those. */
    private static Node node(Field field) {
        return Node.of(JSON.convertValue(field.node(), Object.class), Place.of(field.file() + ": " + field.path()));
    }

    private static Mapping mapping(Field field) {
        try {
            return new Mapping(field.get("parts").integer(), field.get("labels").integers());
        } catch (IllegalArgumentException fault) {
            throw field.fault(String.valueOf(fault.getMessage()));
        }
    }

    private Precision precision() {
        Field field = root.get("receiver_precision");
        Precision precision =
                new Precision(field.get("bits").integer(), field.get("scale").number());
        if (precision.bits() < 1 || precision.scale() <= 0) {
            throw field.fault("the bits and the scale must be above 0");
        }
        return precision;
    }

    private Optional<BitChannels> bitChannels(int bits) {
        if (!root.has("equivocations") && !root.has("source_entropies")) {
            return Optional.empty();
        }
        return Optional.of(BitChannels.of(entropies("source_entropies", bits), entropies("equivocations", bits)));
    }

    private double[] entropies(String key, int bits) {
        double[] entropies = root.get(key).numbers();
        if (entropies.length != bits) {
            throw root.get(key).fault("it has " + entropies.length + " values, but the code has " + bits + " bits");
        }
        return entropies;
    }

    /** Some fields only repeat the scheme, for readers that have no plugins. An edit there must not pass unnoticed. */
    private void requireAgreement(Code code) {
        requireEqual(root.get("length"), code.format().length(), 0);
        requireEqual(root.get("data_bits"), code.format().dataBits(), 0);
        requireEqual(root.get("crc_bits"), code.format().crcBits(), 0);
        requireEqual(root.get("rate"), code.format().rate(), TOLERANCE);
        if (code.parts().channel().hasSnr()) {
            requireEqual(
                    root.get("design_snr_db"),
                    root.get("scheme").get("design-snr").number(),
                    TOLERANCE);
        }
        double[][] points = CodeFile.points(code.parts().constellation());
        List<Field> saved = root.get("points").elements();
        if (saved.size() != points.length) {
            throw root.get("points").fault("the scheme's constellation has " + points.length + " points");
        }
        for (int point = 0; point < points.length; point++) {
            List<Field> coordinates = saved.get(point).elements();
            if (coordinates.size() != 2) {
                throw saved.get(point).fault("expected a real and an imaginary part");
            }
            double tolerance = TOLERANCE * (Math.abs(points[point][0]) + Math.abs(points[point][1]));
            requireEqual(coordinates.get(0), points[point][0], tolerance);
            requireEqual(coordinates.get(1), points[point][1], tolerance);
        }
        requireEqual(root.get("energy"), code.energy(), TOLERANCE * code.energy());
    }

    private static void requireEqual(Field field, double expected, double tolerance) {
        if (Math.abs(field.number() - expected) > tolerance) {
            throw field.fault("it is " + field.node() + ", but the rest of the file makes it "
                    + (expected == Math.rint(expected) ? Long.toString((long) expected) : Double.toString(expected)));
        }
    }

    /** The plugins know best what they can serve, and a plugin may refuse with any exception. */
    private void requireUsable(Code code) {
        try {
            code.shaper().open(code.design());
            code.parts().decoder().open(code.receiverTask(), code.receiverPrecision());
        } catch (RuntimeException refusal) {
            InputException fault = root.fault("the scheme's plugins cannot use this code: " + refusal.getMessage());
            fault.addSuppressed(refusal);
            throw fault;
        }
    }
}
