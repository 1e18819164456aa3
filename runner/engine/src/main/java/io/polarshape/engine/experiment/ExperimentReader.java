package io.polarshape.engine.experiment;

import io.polarshape.engine.plugins.Catalog;
import io.polarshape.engine.plugins.ChoiceReader;
import io.polarshape.engine.text.Limits;
import io.polarshape.engine.text.Node;
import io.polarshape.engine.text.Place;
import io.polarshape.engine.text.TextFiles;
import io.polarshape.engine.text.Values;
import io.polarshape.engine.text.YamlReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Reads experiment files. Whatever it refuses, it refuses with an {@link io.polarshape.engine.text.InputException}. */
public final class ExperimentReader {
    private final Catalog catalog;

    public ExperimentReader(Catalog catalog) {
        this.catalog = catalog;
    }

    /** Reads a file, with {@code dotted.key=value} overrides. */
    public Experiment read(Path file, List<String> overrides) {
        return parse(TextFiles.read(file), file.toString(), file.resolveSibling(""), overrides);
    }

    /** Reads an experiment from text; {@code name} stands for the file in messages, and paths start at {@code folder}. */
    public Experiment parse(String text, String name, Path folder) {
        return parse(text, name, folder, List.of());
    }

    /** The same, with {@code dotted.key=value} overrides. */
    public Experiment parse(String text, String name, Path folder, List<String> overrides) {
        Node.Mapping experiment = SchemeList.withoutAlternatives(
                Values.mapping(YamlReader.document(text, name), "an experiment", "length: 64")
                        .without(Keys.SCHEMA)
                        .allowOnly(Keys.TOP_LEVEL, "key"));
        List<Edit> forSchemes = new ArrayList<>();
        for (String override : overrides) {
            Edit edit = Edit.parse(override, SchemeList.names(experiment));
            if (edit.isForSchemes()) {
                forSchemes.add(edit);
            } else {
                experiment = edit.applyTo(experiment);
            }
        }
        return new Experiment(
                experiment.get(Keys.NAME).map(SchemeReader::name).orElseGet(() -> title(name)),
                SchemeReader.seed(experiment, Keys.SEED),
                SnrReader.read(experiment),
                experiment.get(Keys.STOP).map(ExperimentReader::stop).orElse(Keys.DEFAULT_STOP),
                experiment.get(Keys.BOUNDS).map(ExperimentReader::bounds).orElse(List.of()),
                new SchemeList(new ChoiceReader(catalog, folder)).read(experiment, forSchemes),
                Places.of(experiment));
    }

    /** Reads what {@link ExperimentWriter#plain} gave; {@code source} stands for the file in messages. */
    public Scheme scheme(Map<String, ?> plain, String source) {
        return scheme(Node.of(plain, Place.of(source)));
    }

    /** Reads one entry of {@code schemes} that needs no defaults from a top level. */
    public Scheme scheme(Node node) {
        return new SchemeReader(new ChoiceReader(catalog, Path.of(""))).read(SchemeList.checkedScheme(node), Map.of());
    }

    private static String title(String fileName) {
        String title = fileName.replaceFirst("^.*[/\\\\]", "").replaceFirst("(?i)(?<=.)\\.(ya?ml|json)$", "");
        return title.isBlank() ? "experiment" : title.substring(0, Math.min(title.length(), Limits.NAME_CHARACTERS));
    }

    private static StopRule stop(Node node) {
        Node.Mapping stop = Values.mapping(node, Keys.STOP, "{errors: 100, frames: 1e6}")
                .allowOnly(List.of(Keys.ERRORS, Keys.FRAMES), "stop key");
        return new StopRule(
                count(stop, Keys.ERRORS, Keys.DEFAULT_STOP.errors()),
                count(stop, Keys.FRAMES, Keys.DEFAULT_STOP.frames()));
    }

    private static long count(Node.Mapping stop, String key, long fallback) {
        return stop.get(key)
                .map(node -> Values.whole(node, Keys.STOP + "." + key, 1, Limits.FRAMES))
                .orElse(fallback);
    }

    private static List<String> bounds(Node node) {
        return Values.items(node).stream()
                .map(bound -> Values.oneOf(bound, Keys.BOUNDS, Keys.BOUND_NAMES))
                .distinct()
                .toList();
    }
}
