package io.polarshape.testkit;

import io.polarshape.api.Code;
import io.polarshape.api.Constellation;
import io.polarshape.api.FrameFormat;
import io.polarshape.api.SettingException;
import io.polarshape.engine.Axes;
import io.polarshape.engine.config.ExperimentReader;
import io.polarshape.engine.config.Scheme;
import io.polarshape.engine.config.settings.Kind;
import io.polarshape.engine.modem.DesignedScheme;
import io.polarshape.engine.modem.Link;
import io.polarshape.engine.modem.SavedCode;
import io.polarshape.engine.plugin.AssembledScheme;
import io.polarshape.engine.plugin.Assembler;
import io.polarshape.engine.plugin.Catalog;
import io.polarshape.engine.plugin.PluginType;
import io.polarshape.engine.search.Drafter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A small scheme in which a plugin is tried, among built-in plugins of the other kinds. */
final class Scene {
    private static final int LENGTH = 64;

    private static final Stage ASK = new Stage("8-ASK", "{type: ask, order: 8}", "1.75", 13);
    private static final Stage PAM = new Stage("4-PAM", "{type: pam, order: 4}", "1.25", 14);
    private static final Stage QAM = new Stage("16-QAM", "{type: qam, order: 16}", "2.75", 11);
    private static final Stage BPSK = new Stage("BPSK", "bpsk", "0.5", 2);

    /** These leave room for a code of rate 1/2 with its tail, and for one of rate 1/3. */
    private static final List<Stage> LOW_RATES = List.of(
            new Stage("16-QAM at rate 1", QAM.constellation(), "1", 5),
            new Stage("BPSK at rate 0.25", BPSK.constellation(), "0.25", 0));

    /** Neither the inputs nor the codeword fill their last word. */
    private static final Stage RAGGED = new Stage("BPSK with 100 bits", BPSK.constellation(), 100, "rate: 0.5", 2);

    private static final Stage PUNCTURED = new Stage(
            "8-ASK punctured to 20 symbols", ASK.constellation(), 20, "rate: 1.5\nrate-matching: puncture", 13);
    private static final Stage SHORTENED = new Stage(
            "8-ASK shortened to 20 symbols", ASK.constellation(), 20, "rate: 1.5\nrate-matching: shorten", 13);

    /** For points that are not known beforehand: half a bit fits any. */
    private static final Stage GIVEN = new Stage("the given points", ASK.constellation(), "0.5", 13);

    private static final double NOISELESS_DB = 100;
    private static final int NOISELESS_FRAMES = 20;

    private final Catalog catalog;
    private final PluginType plugin;
    private final Stage stage;
    private final List<String> settings;
    private @Nullable DesignedScheme code;

    /** @param load the key {@code rate} or {@code data-bits} with its value, and any further lines */
    private record Stage(String name, String constellation, int length, String load, double snrDb) {
        Stage(String name, String constellation, String rate, double snrDb) {
            this(name, constellation, LENGTH, "rate: " + rate, snrDb);
        }
    }

    private Scene(Catalog catalog, PluginType plugin, Stage stage, List<String> settings) {
        this.catalog = catalog;
        this.plugin = plugin;
        this.stage = stage;
        this.settings = settings;
    }

    static List<Scene> all(Catalog catalog, PluginType plugin, List<String> settings) {
        boolean givenPoints = settings.stream().anyMatch(setting -> setting.startsWith(Kind.CONSTELLATION.key()));
        List<Stage> stages = givenPoints ? List.of(GIVEN) : stagesFor(plugin.kind());
        return stages.stream()
                .map(stage -> new Scene(catalog, plugin, stage, settings))
                .toList();
    }

    /** Decoders and constructions see only the number of levels, and a matcher only its goal. */
    private static List<Stage> stagesFor(Kind kind) {
        return switch (kind) {
            case CONSTELLATION -> List.of(GIVEN);
            case MATCHER -> List.of(ASK);
            case DECODER, CONSTRUCTION -> List.of(ASK, BPSK);
            case LABELING, CHANNEL -> List.of(ASK, PAM, QAM, BPSK);
            case SHAPER -> List.of(ASK, PAM, QAM, BPSK, PUNCTURED, SHORTENED);
            case CODE ->
                Stream.concat(Stream.of(BPSK, RAGGED, ASK, QAM), LOW_RATES.stream())
                        .toList();
            case MODEM ->
                Stream.concat(Stream.of(ASK, PAM, QAM, BPSK), LOW_RATES.stream())
                        .toList();
        };
    }

    /** This scene in a size that its code serves, if one is found and the settings leave the size open. */
    Optional<Scene> fittedToCode() {
        if (settings.stream().anyMatch(setting -> setting.matches("(?s)\\s*(length|rate|data-bits)\\s*=.*"))) {
            return Optional.empty();
        }
        int levels = levels();
        int crcBits = format().crcBits();
        return CodeShapes.find(build(Code.class), levels, LENGTH).map(shape -> {
            String name = stage.name() + " with " + shape.inputs() + " inputs in " + shape.length() + " bits";
            String load = "data-bits: " + (shape.inputs() - crcBits);
            Stage fitted = new Stage(name, stage.constellation(), shape.length() / levels, load, stage.snrDb());
            return new Scene(catalog, plugin, fitted, settings);
        });
    }

    String name() {
        return stage.name();
    }

    /** An SNR at which the points are neither all told apart nor all lost. */
    double snrDb() {
        return stage.snrDb();
    }

    /** A new instance of the plugin under test. */
    <T> T build(Class<T> spi) {
        return spi.cast(new Assembler(catalog).build(scheme(), plugin.kind()));
    }

    FrameFormat format() {
        return scheme().format();
    }

    int length() {
        return new Axes(points()).inPositions(format()).length();
    }

    /** The bits of a point. */
    int levels() {
        return Integer.numberOfTrailingZeros(order());
    }

    /** The number of points. */
    int order() {
        return points().order();
    }

    private Constellation points() {
        return (Constellation) new Assembler(catalog).build(scheme(), Kind.CONSTELLATION);
    }

    /** New instances of all the scheme's plugins. */
    AssembledScheme parts() {
        return new Assembler(catalog).assemble(scheme());
    }

    /** The code as it comes back from its file, with new instances of all plugins. */
    DesignedScheme reopened() {
        return SavedCode.parse(SavedCode.of(code()).toJson(), "the saved code").open(catalog);
    }

    /** A design of the scheme, made once. */
    DesignedScheme code() {
        if (code == null) {
            code = design();
        }
        return code;
    }

    /** The modem's own design, with no search for better settings. */
    DesignedScheme design() {
        Scheme scheme = scheme();
        try {
            return new Drafter(catalog).draft(scheme).code();
        } catch (SettingException refusal) {
            throw scheme.fault(refusal);
        }
    }

    void requireNoErrorsWithoutNoise() {
        long errors = new Link(code()).run(1, NOISELESS_DB, 0, NOISELESS_FRAMES).frameErrors();
        Breach.require(
                errors == 0 || !code().channel().hasSnr(),
                "%d of %d frames were lost at %.0f dB",
                errors,
                NOISELESS_FRAMES,
                NOISELESS_DB);
    }

    private Scheme scheme() {
        Kind kind = plugin.kind();
        // A channel is tried without a code, and may have no SNR to design at.
        String text = String.join(
                "\n",
                kind.key() + ": {type: \"" + plugin.name() + "\"}",
                kind == Kind.CONSTELLATION ? "" : "constellation: " + stage.constellation(),
                kind == Kind.DECODER ? "" : "decoder: {type: ca-scl, list: 4, arithmetic: exact}",
                kind == Kind.CHANNEL ? "" : "design-snr: " + stage.snrDb(),
                "length: " + stage.length(),
                stage.load());
        return new ExperimentReader(catalog)
                .parse(text, "trial on " + name(), Path.of(""), settings)
                .schemes()
                .get(0);
    }
}
