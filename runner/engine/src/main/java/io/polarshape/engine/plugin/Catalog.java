package io.polarshape.engine.plugin;

import com.google.common.base.Throwables;
import com.google.common.collect.Lists;
import io.polarshape.api.Plugin;
import io.polarshape.engine.InputException;
import io.polarshape.engine.Suggestions;
import io.polarshape.engine.TextFiles;
import io.polarshape.engine.config.settings.Choice;
import io.polarshape.engine.config.settings.Kind;
import io.polarshape.engine.config.settings.KnownPlugins;
import io.polarshape.engine.config.settings.SettingKey;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Every plugin that is at hand, built in or dropped in. It does not change once loaded. */
public final class Catalog implements KnownPlugins {
    private final Map<Kind, Map<String, PluginType>> byKind = new EnumMap<>(Kind.class);
    private final List<PluginJar> pluginJars = new ArrayList<>();
    private final List<Path> idleJars = new ArrayList<>();
    private final List<JarGroup> groups = new ArrayList<>();

    private final List<String> notices = new ArrayList<>();

    private Catalog() {
        Map<Path, Origin> origins = new HashMap<>();
        for (Plugin plugin : builtIns()) {
            Class<?> type = plugin.implementation();
            add(new PluginType(plugin, origins.computeIfAbsent(Origin.locationOf(type), at -> Origin.of(type, true))));
        }
    }

    /** The built-in plugins, and those of the jars in some folders. A jar in place of a folder is loaded alone. */
    public static Catalog load(List<Path> pluginFolders) {
        Map<Path, Path> distinct = new LinkedHashMap<>();
        pluginFolders.forEach(folder -> distinct.putIfAbsent(
                Files.exists(folder) ? TextFiles.reading(folder, folder::toRealPath) : folder, folder));
        Catalog catalog = new Catalog();
        for (Path folder : distinct.values()) {
            JarGroup group = Files.isRegularFile(folder)
                    ? new JarGroup(folder.resolveSibling(""), false, PluginFolders.readOne(folder))
                    : new JarGroup(folder, true, PluginFolders.read(folder));
            catalog.addJars(group.jars());
            if (group.jars().stream().anyMatch(JarContents::hasPlugins)) {
                catalog.groups.add(group);
            }
        }
        return catalog;
    }

    /** The built-in plugins and those of one jar, which may use the libraries beside it. */
    public static Catalog ofJar(Path jar) {
        if (Files.isDirectory(jar)) {
            throw new InputException(jar + ": this is a folder; name a jar");
        }
        List<JarContents> jars = PluginFolders.readOne(jar);
        if (!jars.get(0).hasPlugins()) {
            throw new InputException(declaresNoPlugin(jar));
        }
        return new Catalog().addJars(jars);
    }

    /** The built-in plugins and those of some jars, which all share the libraries among them. */
    public static Catalog ofJars(List<Path> jars) {
        return ofGroups(List.of(jars));
    }

    /** The built-in plugins and those of some groups of jars. A plugin has the libraries of its own group. */
    public static Catalog ofGroups(List<List<Path>> groups) {
        Catalog catalog = new Catalog();
        groups.forEach(
                jars -> catalog.addJars(jars.stream().map(JarContents::read).toList()));
        return catalog;
    }

    /** The built-in plugins and some more. One that is on the program's own path already is not added twice. */
    public static Catalog of(Plugin... plugins) {
        Catalog catalog = new Catalog();
        for (Plugin plugin : plugins) {
            PluginType type = new PluginType(plugin, Origin.of(plugin.implementation(), false));
            if (catalog.find(type.kind(), type.name())
                    .filter(known -> known.implementation() == type.implementation())
                    .isEmpty()) {
                catalog.add(type);
            }
        }
        return catalog;
    }

    /** The jar of the API, or in a build its folder of classes. */
    public static Path apiJar() {
        return Origin.locationOf(Plugin.class);
    }

    /** Why a jar gives no plugin. */
    public static String declaresNoPlugin(Path jar) {
        return jar + " declares no plugin: it should name its Plugin classes in module-info.java, with \"provides\","
                + " or in " + JarContents.SERVICES_FILE;
    }

    /** All plugins, by kind and then by name. */
    public List<PluginType> all() {
        return Arrays.stream(Kind.values()).flatMap(kind -> all(kind).stream()).toList();
    }

    @Override
    public List<PluginType> all(Kind kind) {
        return List.copyOf(byKind.getOrDefault(kind, Map.of()).values());
    }

    public List<String> names(Kind kind) {
        return List.copyOf(byKind.getOrDefault(kind, Map.of()).keySet());
    }

    @Override
    public Optional<PluginType> find(Kind kind, String name) {
        return Optional.ofNullable(byKind.getOrDefault(kind, Map.of()).get(name.toLowerCase(Locale.ROOT)));
    }

    @Override
    public PluginType get(Kind kind, String name) {
        return find(kind, name).orElseThrow(() -> new InputException(unknown(kind, name)));
    }

    /** The plugins of a scheme, with any nested matcher after its owner. */
    public List<PluginType> plugins(Map<Kind, Choice> choices) {
        List<PluginType> used = new ArrayList<>();
        new TreeMap<>(choices).forEach((kind, choice) -> {
            used.add(get(kind, choice.type()));
            choice.matchers().forEach(nested -> used.addAll(plugins(Map.of(Kind.MATCHER, nested))));
        });
        return used.stream().distinct().toList();
    }

    /** A plugin's settings, with those of a nested matcher under keys such as {@code matcher.list}. */
    public List<SettingKey> settings(Kind kind, Choice choice) {
        List<SettingKey> keys = new ArrayList<>();
        for (SettingKey setting : get(kind, choice.type()).settings().keys()) {
            keys.add(setting);
            if (choice.settings().get(setting.key()) instanceof Choice nested) {
                settings(Kind.MATCHER, nested).forEach(inner -> keys.add(inner.within(setting.key())));
            }
        }
        return keys;
    }

    /** The dropped-in jars with plugins, and their libraries. */
    public List<Path> jars() {
        return pluginJars.stream()
                .map(PluginJar::origin)
                .flatMap(origin -> Stream.concat(Stream.of(origin.location()), origin.libraries().stream()))
                .distinct()
                .toList();
    }

    /** The folders and single jars in which {@link #load} found plugins. */
    List<JarGroup> groups() {
        return List.copyOf(groups);
    }

    /** A line for each plugin that has taken the place of a built-in one. */
    public List<String> notices() {
        return List.copyOf(notices);
    }

    /** The dropped-in jars that declare no plugin: libraries, or plugins whose author forgot to. */
    public List<Path> idleJars() {
        return List.copyOf(idleJars);
    }

    /** The dropped-in jar whose code was running, nearest to where a failure began. */
    public Optional<Origin> blame(Throwable failure) {
        return Lists.reverse(Throwables.getCausalChain(failure)).stream()
                .flatMap(cause -> Arrays.stream(cause.getStackTrace()))
                .flatMap(frame -> pluginJars.stream().filter(jar -> jar.holds(frame.getClassName())))
                .map(PluginJar::origin)
                .findFirst();
    }

    @Override
    public String unknown(Kind kind, String name) {
        String otherKinds = Arrays.stream(Kind.values())
                .filter(other -> find(other, name).isPresent())
                .map(other -> ". " + Suggestions.quote(name) + " is a " + other.key()
                        + (kind == Kind.SHAPER && other == Kind.MATCHER
                                ? "; write {type: pas, matcher: " + name + "}"
                                : ""))
                .collect(Collectors.joining());
        String idle = idleJars.isEmpty() ? "" : ". " + declaresNoPlugin(idleJars.get(0));
        String hints = otherKinds + idle;
        if (hints.isEmpty()
                && pluginJars.isEmpty()
                && Suggestions.didYouMean(name, names(kind)).isEmpty()) {
            hints = ". If it is in a jar, name the jar's folder with --plugins";
        }
        return Suggestions.unknown(kind.key(), name, names(kind)) + hints;
    }

    private static ServiceLoader<Plugin> builtIns() {
        ModuleLayer layer = Catalog.class.getModule().getLayer();
        return layer == null || layer == ModuleLayer.boot()
                ? ServiceLoader.load(Plugin.class, Catalog.class.getClassLoader())
                : ServiceLoader.load(layer, Plugin.class);
    }

    private Catalog addJars(List<JarContents> jars) {
        // A copy of the API is of no use as a library: plugins must share the program's.
        List<JarContents> libraries = jars.stream()
                .filter(jar -> !jar.hasPlugins() && !jar.classes().isEmpty() && !jar.holdsApi())
                .toList();
        libraries.forEach(library -> idleJars.add(library.path()));
        for (JarContents contents : jars) {
            if (contents.hasPlugins()) {
                PluginJar jar = new PluginJar(contents, libraries);
                jar.load().forEach(this::add);
                pluginJars.add(jar);
            }
        }
        return this;
    }

    /** A user's plugin keeps its name even when a later release builds in one of the same name. */
    private void add(PluginType type) {
        byKind.computeIfAbsent(type.kind(), kind -> new TreeMap<>()).merge(type.name(), type, (first, second) -> {
            if (first.precedence() == second.precedence()) {
                throw new InputException(second.origin() + ": duplicate name: the " + second + " is also in "
                        + first.origin() + "; rename the plugin, or remove a jar");
            }
            PluginType winner = first.precedence() > second.precedence() ? first : second;
            notices.add(winner.origin() + ": its " + winner + " is used in place of the built-in one of that name.");
            return winner;
        });
    }
}
