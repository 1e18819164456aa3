package io.polarshape.engine.config.settings;

import io.polarshape.api.NumberTable;
import io.polarshape.api.SettingException;
import io.polarshape.api.TextFile;
import io.polarshape.engine.InputException;
import io.polarshape.engine.Suggestions;
import io.polarshape.engine.config.matlab.MatPath;
import io.polarshape.engine.config.matlab.MatTables;
import io.polarshape.engine.config.text.Node;
import io.polarshape.engine.config.text.NumberRows;
import io.polarshape.engine.config.text.Place;
import io.polarshape.engine.config.text.Values;
import io.polarshape.engine.config.text.YamlReader;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Reads a plugin's name and settings, and checks them against its settings record. One thread uses it at a time. */
public final class ChoiceReader {
    private final KnownPlugins known;
    private final Path folder;
    private final Map<Path, NumberTable> tables = new HashMap<>();
    private final Map<Path, TextFile> texts = new HashMap<>();
    private final List<String> notices = new ArrayList<>();

    /** Paths start at {@code folder}. */
    public ChoiceReader(KnownPlugins known, Path folder) {
        this.known = known;
        this.folder = folder;
    }

    /** A plugin as a map, whether it was written as one or as its bare name. */
    public static Node.Mapping asMapping(Node node) {
        return node instanceof Node.Mapping mapping
                ? mapping
                : Node.Mapping.empty(node.place()).with(Choice.TYPE_KEY, new Node.Entry(node.place(), node));
    }

    /** The plugin that a node names. */
    public KnownPlugins.Declaration typeOf(Kind kind, Node node) {
        Node.Mapping written = asMapping(node);
        Node name = written.get(Choice.TYPE_KEY).orElseThrow(() -> missingType(kind, written));
        String word = Values.word(name, kind.key());
        return known.find(kind, word).orElseThrow(() -> name.place().fault(known.unknown(kind, name.written())));
    }

    public Choice read(Kind kind, Node node) {
        KnownPlugins.Declaration type = typeOf(kind, node);
        Node.Mapping written = asMapping(node).without(Choice.TYPE_KEY);
        written.allowOnly(type.settings().names(), type.name() + " setting");
        Map<String, Object> given = new HashMap<>();
        for (SettingKey setting : type.settings().keys()) {
            written.get(setting.key())
                    .ifPresent(value ->
                            given.put(setting.key(), setting.type().parser().read(value, setting, this)));
        }
        return checked(type, given, written);
    }

    /** A line for each judgement on the files that were read so far. */
    public List<String> notices() {
        return List.copyOf(notices);
    }

    /** Adds a judgement, unless another scheme has brought the same. */
    public void notice(String notice) {
        if (!notices.contains(notice)) {
            notices.add(notice);
        }
    }

    public KnownPlugins known() {
        return known;
    }

    /**
     * A choice with one setting changed.
     *
     * @param dottedKey such as {@code list}, or {@code matcher.list} for a nested matcher
     * @param value a number, a boolean, a word, a list or an array
     * @param place where to report a refusal
     */
    public Choice with(Kind kind, Choice choice, String dottedKey, Object value, Place place) {
        KnownPlugins.Declaration type = known.get(kind, choice.type());
        String[] keys = dottedKey.split("\\.", 2);
        SettingKey setting = type.settings()
                .find(keys[0])
                .orElseThrow(() -> place.fault(Suggestions.unknown(
                        type.name() + " setting", keys[0], type.settings().names())));
        Map<String, Object> given = new HashMap<>(choice.settings());

        if (keys.length == 1) {
            given.put(setting.key(), setting.type().parser().read(Node.of(value, place), setting, this));
        } else if (given.get(setting.key()) instanceof Choice nested) {
            given.put(setting.key(), with(Kind.MATCHER, nested, keys[1], value, place));
        } else {
            throw place.fault(setting.key() + " has no keys of its own, so " + dottedKey + " cannot be set");
        }
        return checked(type, given, Node.Mapping.empty(place));
    }

    NumberTable table(Node node, String key) {
        return node instanceof Node.Mapping inline
                ? InlineTables.read(inline, key)
                : file(node, key, file -> tables.computeIfAbsent(file, this::readTable));
    }

    private NumberTable readTable(Path path) {
        return MatPath.matches(path) ? MatTables.table(path, notices::add) : NumberRows.table(path, notices::add);
    }

    /** The numbers of the {@code .mat} file that a node names, as if they had been written in its place. */
    Node list(Node node, String key, boolean nested) {
        return Node.of(file(node, key, file -> MatTables.list(file, nested, notices::add)), node.place());
    }

    TextFile text(Node node, String key) {
        return node instanceof Node.Mapping inline
                ? InlineTexts.read(inline, key)
                : file(node, key, file -> texts.computeIfAbsent(file, path -> InlineTexts.read(path, notices::add)));
    }

    /** Reads the file that a node names, and adds the node's place to a refusal. */
    public <T> T file(Node node, String key, Function<Path, T> reader) {
        String written = MatPath.portable(Values.text(node, key));
        try {
            Path file = folder.resolve(written);
            // A path that was typed on the command line may well start at the shell's folder.
            if (!exists(file) && node.place().line() == 0 && exists(Path.of(written))) {
                file = Path.of(written);
            } else if (!exists(file) && exists(folder.resolve(written.replace('\\', '/')))) {
                file = folder.resolve(written.replace('\\', '/'));
            }
            return reader.apply(file);
        } catch (InvalidPathException e) {
            throw node.place().fault(key + ": " + Suggestions.quote(written) + " is no path: " + e.getReason());
        } catch (InputException e) {
            throw new InputException(node.place() + ": " + key + ": " + e.getMessage(), e);
        }
    }

    private static boolean exists(Path path) {
        return Files.exists(MatPath.of(path).file());
    }

    private Choice checked(KnownPlugins.Declaration type, Map<String, Object> given, Node.Mapping written) {
        Choice choice = new Choice(type.name(), filled(type, given, written.place()));
        try {
            settings(type, choice);
        } catch (SettingException e) {
            Place place = written.get(e.key()).map(Node::place).orElse(written.place());
            throw new InputException(place + ": " + InputException.words(e), e);
        }
        return choice;
    }

    /** The settings record of a plugin that has one, for questions alone: its matchers cannot be made. */
    public Optional<Object> settings(Kind kind, Choice choice) {
        return settings(known.get(kind, choice.type()), choice);
    }

    private static Optional<Object> settings(KnownPlugins.Declaration type, Choice choice) {
        return type.settings().create(choice, nested -> goal -> {
            throw new IllegalStateException("a settings record must not create its matcher");
        });
    }

    private Map<String, Object> filled(KnownPlugins.Declaration type, Map<String, Object> given, Place place) {
        Map<String, Object> settings = new LinkedHashMap<>();
        for (SettingKey setting : type.settings().keys()) {
            Object value = given.get(setting.key());
            if (value != null) {
                settings.put(setting.key(), value);
            } else if (setting.required()) {
                throw place.fault(type + " needs the key \"" + setting.key() + "\" (" + setting.description()
                        + "); write {type: " + type.name() + ", " + setting.key() + ": ...}");
            } else {
                fallback(type, setting).ifPresent(fallback -> settings.put(setting.key(), fallback));
            }
        }
        return settings;
    }

    /** A setting's default as a plain value. */
    public Optional<Object> fallback(KnownPlugins.Declaration type, SettingKey setting) {
        String source = type.origin() + ": the default of " + type;
        return setting.fallback()
                .map(text -> setting.type().parser().read(YamlReader.value(text, source), setting, this));
    }

    private InputException missingType(Kind kind, Node.Mapping written) {
        written.entries().forEach((key, entry) -> {
            if (Suggestions.nearest(key, List.of(Choice.TYPE_KEY)).isPresent() && !key.equals(Choice.TYPE_KEY)) {
                throw entry.keyPlace().fault("unknown key " + Suggestions.quote(key) + "; did you mean \"type\"?");
            }
        });
        return written.place()
                .fault("the " + kind.key() + " needs the key \"type\", as it replaces a default whole. Known: "
                        + known.all(kind).stream()
                                .map(KnownPlugins.Declaration::name)
                                .collect(Collectors.joining(", ")));
    }
}
