package io.polarshape.cli;

import com.samskivert.mustache.Mustache;
import io.polarshape.api.Plugin;
import io.polarshape.engine.AtomicFiles;
import io.polarshape.engine.InputException;
import io.polarshape.engine.TextFiles;
import io.polarshape.engine.config.settings.Kind;
import io.polarshape.engine.plugin.Origin;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A Maven project for a new plugin, made from the templates beside this class and the installation's own jars. */
final class PluginProject {
    /** The project compiles against these two jars, and needs the others only to run its test. */
    private static final Set<String> DEPENDENCIES = Set.of("polarshape-api.jar", "polarshape-testkit.jar");

    private final Kind kind;
    private final String name;
    private final Path apiJar;
    private final String className;
    private final String packageName;

    PluginProject(Kind kind, String name, Path apiJar) {
        this.kind = kind;
        this.name = name;
        this.apiJar = apiJar;
        // The kind is part of every class name, so no name can be a keyword, hide a type or start with a digit.
        String suffix = kind.spi().getSimpleName();
        String words = Arrays.stream(name.split("-"))
                .map(word -> word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1))
                .collect(Collectors.joining());
        if (Character.isDigit(name.charAt(0))) {
            className = suffix + words;
        } else {
            className = name.endsWith("-" + kind.key()) ? words : words + suffix;
        }
        packageName = "org.example." + className.toLowerCase(Locale.ROOT);
    }

    /** The plugin's source file, within the project. */
    Path source() {
        return Path.of("src/main/java", packageFolder(), className + ".java");
    }

    void write(Path folder) {
        try {
            requireEmpty(folder);
            List<Path> jars = installedJars();
            Map<String, Object> values = values(jars);
            Files.createDirectories(folder.resolve("lib"));
            for (Path jar : jars) {
                Files.copy(jar, folder.resolve("lib").resolve(jar.getFileName()));
            }
            Path test = Path.of("src/test/java", packageFolder(), className + "Test.java");
            AtomicFiles.write(folder.resolve(source()), fill(kind.key() + ".java", values));
            AtomicFiles.write(folder.resolve(test), fill("test.java", values));
            AtomicFiles.write(
                    folder.resolve("src/main/resources/META-INF/services/" + Plugin.class.getName()),
                    packageName + "." + className + "$Provider\n");
            AtomicFiles.write(folder.resolve(".gitignore"), fill("gitignore", values));
            for (String file : List.of("experiment.yaml", "README.md", "pom.xml")) {
                AtomicFiles.write(folder.resolve(file), fill(file, values));
            }
        } catch (IOException failure) {
            throw new InputException(folder + ": cannot write the project: " + TextFiles.reason(failure), failure);
        }
    }

    private static void requireEmpty(Path folder) throws IOException {
        if (Files.isDirectory(folder)) {
            try (Stream<Path> files = Files.list(folder)) {
                if (files.anyMatch(file -> !file.endsWith(".git"))) {
                    throw new InputException(folder + ": the folder is not empty; give --out a new or empty one");
                }
            }
        } else if (Files.exists(folder)) {
            throw new InputException(folder + ": this is a file; give --out a new or empty folder");
        }
    }

    private List<Path> installedJars() throws IOException {
        try (Stream<Path> files = Files.list(apiJar.toAbsolutePath().resolveSibling(""))) {
            return files.filter(file -> file.toString().endsWith(".jar"))
                    .sorted()
                    .toList();
        }
    }

    private Map<String, Object> values(List<Path> jars) {
        Map<String, Object> values = new HashMap<>(Map.of(
                "name", name,
                "kind", kind.key(),
                "class", className,
                "package", packageName,
                "folder", packageFolder(),
                "version", Origin.programVersion(),
                "api-version", String.valueOf(Plugin.API_VERSION)));
        values.put("isMatcher", kind == Kind.MATCHER);
        values.put("isCode", kind == Kind.CODE);
        values.put("lastSnr", kind == Kind.MODEM || kind == Kind.CODE ? 18 : 14);
        values.put(
                "jars",
                jars.stream()
                        .map(jar -> jar.getFileName().toString())
                        .filter(jar -> !DEPENDENCIES.contains(jar))
                        .toList());
        return values;
    }

    private String packageFolder() {
        return packageName.replace('.', '/');
    }

    private static String fill(String template, Map<String, Object> values) throws IOException {
        try (InputStream in = PluginProject.class.getResourceAsStream("templates/" + template + ".txt")) {
            String text = new String(Objects.requireNonNull(in, template).readAllBytes(), StandardCharsets.UTF_8);
            return Mustache.compiler().escapeHTML(false).compile(text).execute(values);
        }
    }
}
