package io.polarshape.engine.design;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import com.google.common.primitives.Doubles;
import io.polarshape.api.BitChannels;
import io.polarshape.api.Crc;
import io.polarshape.api.FrameFormat;
import io.polarshape.api.Mapping;
import io.polarshape.engine.assembly.Parts;
import io.polarshape.engine.experiment.Scheme;
import io.polarshape.engine.plugins.Choice;
import io.polarshape.engine.plugins.Kind;
import io.polarshape.engine.random.SeededRandom;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Runs constructions and remembers what they found, since a search asks for the same ranking again and again. */
final class Rankings {
    /** At 24 bytes a bit channel, this is 24 MB. */
    private static final long MOST_BIT_CHANNELS = 1 << 20;

    private final Cache<Question, BitChannels> known = CacheBuilder.newBuilder()
            .concurrencyLevel(1)
            .maximumWeight(MOST_BIT_CHANNELS)
            .weigher((Question question, BitChannels ranking) -> ranking.equivocations().length)
            .build();

    private record Question(
            Map<Kind, Choice> plugins,
            FrameFormat format,
            Crc crc,
            long seed,
            double snrDb,
            int parts,
            List<Integer> labels,
            List<Double> target) {}

    BitChannels of(Parts parts, Mapping mapping, double[] target, double snrDb) {
        Question question = question(parts, mapping, target, snrDb);
        BitChannels ranking = known.getIfPresent(question);
        if (ranking == null) {
            ranking = rank(parts, mapping, target, snrDb);
            known.put(question, ranking);
        }
        return ranking;
    }

    private static BitChannels rank(Parts parts, Mapping mapping, double[] target, double snrDb) {
        SampledChannel channel = new SampledChannel(parts, mapping, target, snrDb);
        int length = parts.scheme().format().length() * mapping.parts();
        SeededRandom random = new SeededRandom(DesignSeed.CONSTRUCTION.of(parts.scheme()));
        BitChannels channels = parts.construction().rank(channel, length, random);
        PluginChecks.requireRanking(parts.scheme(), channels, length * mapping.levels());
        return channels;
    }

    private static Question question(Parts parts, Mapping mapping, double[] target, double snrDb) {
        Scheme scheme = parts.scheme();
        Map<Kind, Choice> plugins = new EnumMap<>(scheme.plugins());
        plugins.remove(Kind.SHAPER);
        boolean readsFormat = List.of(parts.construction(), parts.channel(), parts.constellation()).stream()
                .anyMatch(Rankings::asksForFormat);
        return new Question(
                plugins,
                readsFormat ? scheme.format() : new FrameFormat(scheme.format().length(), 0, 0, false),
                readsFormat ? scheme.crc() : Crc.NONE,
                scheme.designSeed(),
                snrDb,
                mapping.parts(),
                IntStream.range(0, mapping.order()).mapToObj(mapping::label).toList(),
                Doubles.asList(target.clone()));
    }

    /** A plugin that does not ask for the format cannot depend on the rate or the CRC. */
    private static boolean asksForFormat(Object plugin) {
        return Arrays.stream(plugin.getClass().getConstructors())
                .flatMap(constructor -> Arrays.stream(constructor.getParameterTypes()))
                .anyMatch(type -> type == FrameFormat.class || type == Crc.class);
    }
}
