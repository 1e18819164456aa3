package io.polarshape.engine.plugin;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.polarshape.api.Constellation;
import io.polarshape.api.Crc;
import io.polarshape.api.Decoder;
import io.polarshape.api.FrameFormat;
import io.polarshape.api.Information;
import io.polarshape.api.Labeling;
import io.polarshape.api.Mapping;
import io.polarshape.api.Matcher;
import io.polarshape.api.Plugin;
import io.polarshape.api.Setting;
import io.polarshape.api.SettingException;
import io.polarshape.api.Shaper;
import io.polarshape.api.Target;
import io.polarshape.engine.InputException;
import io.polarshape.engine.config.ExperimentReader;
import io.polarshape.engine.config.Scheme;
import io.polarshape.engine.config.settings.Kind;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AssemblerTest {
    private static final String EXPERIMENT = "constellation: {type: pam, order: 4}\nlength: 8\nrate: 1\ncrc: crc4\n";

    enum Mode {
        PLAIN,
        TWO_WORDS
    }

    record Everything(
            @Setting(value = "a count", fallback = "3") int someCount,
            @Setting("a seed") long seed,
            @Setting("a mode") Mode mode,
            @Setting("a limit") OptionalInt limit,
            @Setting("a note") Optional<String> note,
            @Setting("rows") double[][] rows,
            @Setting(value = "a matcher", fallback = "ccdm") Matcher.Factory matcher,
            Target target) {}

    record Curious(
            Everything settings,
            Constellation points,
            Decoder decoder,
            Information information,
            Crc crc,
            FrameFormat format)
            implements Labeling {
        @Override
        public int label(int point) {
            return point;
        }
    }

    record Values(@Setting("the values") double[] values) {}

    record Listed(Values settings) implements Constellation {
        @Override
        public int order() {
            return settings.values().length;
        }

        @Override
        public double real(int point) {
            return settings.values()[point];
        }
    }

    record Labels(Values settings) implements Labeling {
        Labels {
            if (settings.values().length == 1) {
                throw new SettingException("values", "one is too few");
            }
        }

        @Override
        public int label(int point) {
            return (int) settings.values()[point];
        }
    }

    record Circular(Mapping mapping) implements Labeling {
        @Override
        public int label(int point) {
            return point;
        }
    }

    record Demanding(String anything) implements Labeling {
        @Override
        public int label(int point) {
            return point;
        }
    }

    private static final Catalog CATALOG = Catalog.of(
            plugin("curious", Curious.class),
            plugin("listed", Listed.class),
            plugin("labels", Labels.class),
            plugin("circular", Circular.class),
            plugin("demanding", Demanding.class));

    @Test
    void aConstructorGetsItsSettingsAndTheSchemesOwnParts() {
        AssembledScheme parts =
                assemble("labeling={type: curious, seed: 2^40, mode: Two-Words, note: 5, rows: [1, [2, 3]], nu: 1}");
        Curious curious = (Curious) parts.part(Labeling.class);
        assertSame(parts.constellation(), curious.points());
        assertSame(parts.part(Decoder.class), curious.decoder());
        assertSame(parts.information(), curious.information());
        assertEquals(new Crc(4, 3), curious.crc());
        assertEquals(new FrameFormat(8, 8, 4, false), curious.format());
        Everything settings = curious.settings();
        assertEquals(
                List.of(3, 1L << 40, Mode.TWO_WORDS, OptionalInt.empty(), Optional.of("5")),
                List.of(settings.someCount(), settings.seed(), settings.mode(), settings.limit(), settings.note()));
        assertArrayEquals(new double[][] {{1}, {2, 3}}, settings.rows());
        assertEquals(1, settings.target().nu().orElseThrow());
    }

    @Test
    void aFactoryMakesANewMatcherForEachGoal() {
        Matcher.Factory factory = assemble("matcher=ccdm").part(Matcher.Factory.class);
        Matcher.Goal goal = new Matcher.Goal(4, new double[] {0.5, 0.5}, new double[] {1, 9}, 1, Map.of());
        assertNotSame(factory.create(goal), factory.create(goal));
        // Four symbols, two of each kind, make six sequences.
        assertEquals(2, factory.create(goal).bits());
    }

    @Test
    void schemesShareThePluginsThatTheyWouldBuildAlikeAndNoOthers() {
        Assembler assembler = new Assembler(CATALOG);
        String curious = "labeling={type: curious, seed: 1, mode: plain, rows: 1}";
        AssembledScheme first = assembler.assemble(scheme(curious, "decoder.list=2"));
        AssembledScheme second = assembler.assemble(scheme(curious, "decoder.list=4"));

        assertSame(first.information(), second.information());
        assertEquals(4, ((Curious) second.part(Labeling.class)).decoder().listSize());
        assertNotSame(
                first.information(),
                assembler.assemble(scheme("channel=rayleigh")).information());
    }

    @Test
    void aNestedMatcherGetsItsOwnSchemesDecoder() {
        Assembler assembler = new Assembler(CATALOG);
        String shaper = "shaper={type: pas, matcher: hy, kappa: 0}";

        assertNotSame(
                assembler.assemble(scheme(shaper, "decoder.list=2")).part(Shaper.class),
                assembler.assemble(scheme(shaper, "decoder.list=4")).part(Shaper.class));
    }

    @Test
    void aUsersPluginKeepsANameThatIsBuiltInToo() {
        Catalog catalog = Catalog.of(plugin("gray", Labels.class));

        assertEquals(Labels.class, catalog.get(Kind.LABELING, "gray").implementation());
        assertEquals(1, catalog.notices().size());
        assertTrue(catalog.notices().get(0).contains("labeling \"gray\" is used in place of the built-in"));
        assertEquals(List.of(), CATALOG.notices());
    }

    @Test
    void twoPluginsMayShareAClassOfSettings() {
        AssembledScheme parts = assemble(
                "constellation={type: listed, values: [5, 7]}", "labeling={type: labels, values: [1, 0]}", "rate=0.5");
        assertEquals(7, parts.constellation().real(1));
        assertEquals(0, parts.part(Mapping.class).label(1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            constellation={type: listed, values: [1, 2, 3]} | a power of two from 2 to 256
            constellation={type: listed, values: [1, 2, 1, 3]} | points 0 and 2 of the constellation must be distinct
            constellation={type: listed, values: [1, 1e200]} | finite
            labeling={type: labels, values: [0, 1, 1, 2]} | bijection
            labeling={type: labels, values: 0} | values: one is too few
            labeling=circular | circle
            labeling=demanding | its constructor asks for [String]
            crc=crc16 | leave no room for data
            """)
    void whatCannotWorkIsRefused(String override, String words) {
        String message =
                assertThrows(InputException.class, () -> assemble(override)).getMessage();
        assertTrue(message.contains(words), message);
    }

    @Test
    void aPluginThatThrowsIsNamed() {
        String message = assertThrows(PluginFailure.class, () -> assemble("labeling={type: labels, values: [0, 1]}"))
                .getMessage();
        assertTrue(message.contains("the labeling \"labels\" failed: java.lang.ArrayIndexOutOfBounds"), message);
    }

    private static Plugin plugin(String name, Class<?> implementation) {
        return new Plugin(name, "For a test", implementation) {};
    }

    private static Scheme scheme(String... overrides) {
        return new ExperimentReader(CATALOG)
                .parse(EXPERIMENT, "x.yaml", Path.of(""), List.of(overrides))
                .schemes()
                .get(0);
    }

    private static AssembledScheme assemble(String... overrides) {
        return new Assembler(CATALOG).assemble(scheme(overrides));
    }
}
