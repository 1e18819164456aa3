package io.polarshape.engine.modem;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.type.TypeReference;
import com.google.common.collect.Maps;
import com.google.common.primitives.Doubles;
import io.polarshape.api.Constellation;
import io.polarshape.api.Crc;
import io.polarshape.api.DesignSummary;
import io.polarshape.api.Distributions;
import io.polarshape.api.Fields;
import io.polarshape.api.GivenRoles;
import io.polarshape.api.ModemDesign;
import io.polarshape.api.Precision;
import io.polarshape.api.SettingException;
import io.polarshape.engine.Axes;
import io.polarshape.engine.InputException;
import io.polarshape.engine.InputLimits;
import io.polarshape.engine.Json;
import io.polarshape.engine.TextFiles;
import io.polarshape.engine.config.Crcs;
import io.polarshape.engine.config.Difference;
import io.polarshape.engine.config.ExperimentReader;
import io.polarshape.engine.config.ExperimentWriter;
import io.polarshape.engine.config.Keys;
import io.polarshape.engine.config.Scheme;
import io.polarshape.engine.config.settings.Kind;
import io.polarshape.engine.modem.multilevel.MultilevelModem;
import io.polarshape.engine.modem.multilevel.MultilevelState;
import io.polarshape.engine.modem.multilevel.MultilevelSummary;
import io.polarshape.engine.plugin.AssembledScheme;
import io.polarshape.engine.plugin.Assembler;
import io.polarshape.engine.plugin.Catalog;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The saved form of a code: JSON with one field a line, as {@code docs/design.md} describes it. Plots read it as it
 * is. Only {@link #open} needs the plugins that made it.
 *
 * @param source stands for the file in messages
 */
public record SavedCode(String source, Fields fields) {
    /** Rises whenever an older program would misread a new file. */
    private static final int FORMAT = 1;

    /** A bit takes up to 32 bytes, in the longest code of the largest symbols. */
    private static final int MOST_BYTES = 32 * InputLimits.SYMBOL_BITS * InputLimits.LENGTH;

    /** A modem's state stands under this name. The multilevel modem's stands among the other fields instead. */
    private static final String STATE = "modem";

    /** For a large QAM, the points and distributions that the modem works on. Those of the symbols follow from them. */
    private static final String AXIS = "axis";

    private static final String SUMMARY = "summary";
    private static final String WARNINGS = "warnings";
    private static final double TOLERANCE = 1e-9;
    private static final String NO_CODE = "; polarshape design FILE --out CODE.json writes one";

    public static SavedCode of(DesignedScheme code) {
        ModemDesign design = code.design();
        Map<String, Object> scheme = ExperimentWriter.plain(code.scheme());
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("format", FORMAT);
        fields.put("name", code.scheme().label());
        fields.put("sweep", code.scheme().sweep());
        fields.put("scheme", scheme);
        fields.putAll(derivedFields(code));
        if (!fields.containsKey(AXIS)) {
            fields.putAll(distributions(design, UnaryOperator.identity()));
        }
        fields.put(
                "receiver_precision",
                Map.of(
                        "bits",
                        design.precision().bits(),
                        "scale",
                        design.precision().scale()));
        if (!code.warnings().isEmpty()) {
            fields.put(WARNINGS, code.warnings());
        }
        if (code.modem() instanceof MultilevelModem) {
            MultilevelState.spread(design.state(), fields, scheme);
        } else {
            fields.put(STATE, design.state());
            fields.put(SUMMARY, Json.MAPPER.convertValue(code.modem().summary(design), Map.class));
        }
        return new SavedCode(code.scheme().label(), Fields.of(fields));
    }

    /** These only repeat what the scheme and the design imply, for readers that have no plugins. */
    private static Map<String, Object> derivedFields(DesignedScheme code) {
        Axes axes = code.axes();
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("length", code.symbols());
        fields.put("data_bits", code.format().dataBits());
        fields.put("crc_bits", code.format().crcBits());
        fields.put("rate", code.scheme().format().rate());
        if (code.channel().hasSnr()) {
            code.scheme().designSnrDb().ifPresent(snrDb -> fields.put("design_snr_db", snrDb));
        }
        fields.put("complex", axes.isComplex());
        fields.put("points", coordinates(axes.order(), axes::real, axes::imaginary));
        fields.put("energy", code.symbolEnergy());
        Constellation points = code.constellation();
        if (points.isAxis()) {
            Map<String, Object> axis = distributions(code.design(), UnaryOperator.identity());
            axis.put("points", coordinates(points.order(), points::real, points::imaginary));
            fields.put(AXIS, axis);
            fields.putAll(distributions(code.design(), axes::distribution));
        }
        return fields;
    }

    private static List<double[]> coordinates(int order, IntToDoubleFunction real, IntToDoubleFunction imaginary) {
        return IntStream.range(0, order)
                .mapToObj(point -> new double[] {real.applyAsDouble(point), imaginary.applyAsDouble(point)})
                .toList();
    }

    private static Map<String, Object> distributions(ModemDesign design, UnaryOperator<double[]> view) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("target", view.apply(design.target()));
        fields.put("realized", view.apply(design.realized()));
        return fields;
    }

    public static SavedCode read(Path file, Consumer<String> notices) {
        return parse(TextFiles.read(file, MOST_BYTES, notices), file.toString());
    }

    public static SavedCode parse(String json, String source) {
        Fields fields;
        try {
            Map<String, Object> tree =
                    Json.MAPPER.readValue(json.replaceFirst("^\uFEFF", ""), new TypeReference<>() {});
            fields = tree == null ? Fields.NONE : Fields.of(tree);
        } catch (JsonProcessingException fault) {
            JsonLocation place = fault.getLocation();
            throw new InputException(
                    source + (place == null ? "" : ":" + place.getLineNr() + ":" + place.getColumnNr())
                            + ": this is no saved code, or a damaged one (its JSON breaks off or is malformed here)"
                            + NO_CODE,
                    fault);
        } catch (IllegalArgumentException fault) {
            throw damaged(source, String.valueOf(fault.getMessage()), fault);
        }
        if (!fields.has("format") || !fields.has("scheme")) {
            throw new InputException(source + ": this is no saved code, as it lacks format or scheme" + NO_CODE);
        }
        return new SavedCode(source, fields);
    }

    public String toJson() {
        return fields.asMap().entrySet().stream()
                .map(field -> "  " + Json.write(field.getKey()) + ": " + Json.write(field.getValue()))
                .collect(Collectors.joining(",\n", "{\n", "\n}\n"));
    }

    /** The scheme's name with its swept values. */
    public String label() {
        return fields.text("name");
    }

    public Map<String, String> sweep() {
        return fields.group("sweep").texts();
    }

    /** The scheme's keys, as an experiment has them. */
    public Map<String, Object> scheme() {
        return fields.group("scheme").asMap();
    }

    /** Whether the key {@code roles} took the place of a construction. */
    public boolean hasGivenRoles() {
        return scheme().containsKey(GivenRoles.KEY) || MultilevelState.hasGivenRoles(fields);
    }

    public Crc crc() {
        return Crcs.ofPlain(scheme().getOrDefault(Keys.CRC, "none"), source);
    }

    public int length() {
        return fields.integer("length");
    }

    public double rate() {
        return fields.number("rate");
    }

    public int dataBits() {
        return fields.integer("data_bits");
    }

    public boolean isComplex() {
        return fields.flag("complex");
    }

    /** Whether {@link #points} and {@link #design} are those of one axis of a QAM. */
    public boolean hasAxis() {
        return fields.has(AXIS);
    }

    /** The real and imaginary part of each point that the modem works on. */
    public List<double[]> points() {
        return ofModem().list("points", Fields::numbers);
    }

    private Fields ofModem() {
        return hasAxis() ? fields.group(AXIS) : fields;
    }

    public double energy() {
        return fields.number("energy");
    }

    public ModemDesign design() {
        Fields format = fields.group("receiver_precision");
        Precision precision = new Precision(format.integer("bits"), format.number("scale"));
        if (precision.bits() < 1 || precision.scale() <= 0) {
            throw fields.fault("receiver_precision", "the bits and the scale must be above 0");
        }
        Fields state = fields.has(STATE) ? fields.group(STATE) : MultilevelState.gather(fields);
        return ModemDesign.of(distribution("target"), state)
                .withRealized(distribution("realized"))
                .withPrecision(precision);
    }

    /** Why the design is poor, if it is. */
    public List<String> warnings() {
        return fields.has(WARNINGS) ? fields.list(WARNINGS, Fields::text) : List.of();
    }

    /** The modem's own table and plots. */
    public DesignSummary summary() {
        return fields.has(STATE)
                ? Json.MAPPER.convertValue(fields.group(SUMMARY).asMap(), DesignSummary.class)
                : MultilevelSummary.of(fields);
    }

    /** Rebuilds the code with no design run. A file that contradicts itself is refused, as either reading may be wrong. */
    public DesignedScheme open(Catalog catalog) {
        return open(catalog, notice -> {});
    }

    /** The same, with a notice if the code keeps points that its scheme gives only when it is read literally. */
    public DesignedScheme open(Catalog catalog, Consumer<String> notices) {
        try {
            return open(catalog, scheme());
        } catch (InputException refused) {
            return LiteralPoints.retry(this, scheme -> open(catalog, scheme), notices)
                    .orElseThrow(() -> refused);
        } catch (SettingException fault) {
            throw damaged(source, String.valueOf(fault.getMessage()), fault);
        }
    }

    private DesignedScheme open(Catalog catalog, Map<String, Object> keys) {
        try {
            if (fields.integer("format") != FORMAT) {
                throw new InputException(source + ": the code has format " + fields.integer("format")
                        + ", and this program reads format " + FORMAT
                        + "; use the version of polarshape that wrote it, or a newer one");
            }
            Scheme scheme = new ExperimentReader(catalog).scheme(keys, source + ": scheme");
            if (!scheme.has(Kind.MODEM)) {
                throw fields.fault("scheme", "it has a matcher in place of a modem");
            }
            AssembledScheme parts = new Assembler(catalog).assemble(scheme);
            if (points().size() != parts.constellation().order()) {
                throw fields.fault(
                        "points",
                        "the scheme's constellation has " + parts.axes().order() + " points");
            }
            DesignedScheme code = new DesignedScheme(parts, design(), warnings());
            requireAgreement(code);
            requireUsable(code);
            return code;
        } catch (SettingException fault) {
            throw damaged(source, String.valueOf(fault.getMessage()), fault);
        }
    }

    private double[] distribution(String name) {
        double[] distribution = ofModem().numbers(name);
        Distributions.fault(distribution, points().size()).ifPresent(fault -> {
            throw ofModem().fault(name, "the " + name + " distribution " + fault);
        });
        return distribution;
    }

    private void requireAgreement(DesignedScheme code) {
        Map<String, Object> derived = derivedFields(code);
        for (Difference difference :
                Difference.between(Maps.filterKeys(fields.asMap(), derived::containsKey), derived)) {
            double expected = difference.second().asDouble();
            double scale = difference.path().contains("points")
                    ? Math.sqrt(Doubles.max(code.constellation().energies()))
                    : Math.abs(expected);
            if (!difference.first().isNumber()
                    || !difference.second().isNumber()
                    || Math.abs(difference.first().asDouble() - expected) > TOLERANCE * scale) {
                throw fields.fault(
                        difference.path(),
                        "it is " + Difference.text(difference.first()) + ", but the rest of the file makes it "
                                + Difference.text(difference.second()));
            }
        }
    }

    /** The plugins know best what they can serve, and a plugin may refuse with any exception. */
    private void requireUsable(DesignedScheme code) {
        try {
            new Link(code);
        } catch (RuntimeException refusal) {
            throw damaged(source, "the scheme's plugins cannot use this code: " + refusal.getMessage(), refusal);
        }
    }

    private static InputException damaged(String source, String cause, RuntimeException detail) {
        InputException fault = new InputException(
                source + ": " + cause + "; restore the file, or write it again with polarshape design");
        fault.addSuppressed(detail);
        return fault;
    }
}
