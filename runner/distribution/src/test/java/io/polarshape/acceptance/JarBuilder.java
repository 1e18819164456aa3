package io.polarshape.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.tools.ToolProvider;

/** The files of a jar, to be varied and packed. */
record JarBuilder(Map<String, byte[]> files) {
    static final JarBuilder EMPTY = new JarBuilder(Map.of());

    /** Compiles sources, given by file name, against the assembled program's API and some libraries. */
    static JarBuilder compile(Path scratch, Map<String, String> sources, Path... libraries) throws IOException {
        Path work = Files.createTempDirectory(scratch, "javac");
        Path classes = work.resolve("classes");
        StringBuilder path = new StringBuilder(
                Program.home().resolve("lib/polarshape-api.jar").toString());
        Stream.of(libraries).forEach(jar -> path.append(File.pathSeparator).append(jar));
        List<String> arguments = new ArrayList<>(List.of("-proc:none", "-d", classes.toString()));
        arguments.addAll(List.of(sources.containsKey("module-info.java") ? "-p" : "-cp", path.toString()));
        for (Map.Entry<String, String> source : sources.entrySet()) {
            arguments.add(Files.writeString(work.resolve(source.getKey()), source.getValue())
                    .toString());
        }
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        int status = ToolProvider.getSystemJavaCompiler().run(null, log, log, arguments.toArray(String[]::new));
        assertEquals(0, status, log.toString(StandardCharsets.UTF_8));
        Map<String, byte[]> files = new TreeMap<>();
        try (Stream<Path> compiled = Files.walk(classes)) {
            for (Path file : compiled.filter(Files::isRegularFile).toList()) {
                files.put(classes.relativize(file).toString().replace('\\', '/'), Files.readAllBytes(file));
            }
        }
        return new JarBuilder(files);
    }

    JarBuilder with(String name, byte[] content) {
        Map<String, byte[]> changed = new TreeMap<>(files);
        changed.put(name, content);
        return new JarBuilder(changed);
    }

    JarBuilder without(String name) {
        Map<String, byte[]> changed = new TreeMap<>(files);
        changed.remove(name);
        return new JarBuilder(changed);
    }

    JarBuilder withServices(String provider) {
        return with("META-INF/services/io.polarshape.api.Plugin", provider.getBytes(StandardCharsets.UTF_8));
    }

    JarBuilder withManifest(String line) {
        return with("META-INF/MANIFEST.MF", ("Manifest-Version: 1.0\n" + line + "\n").getBytes(StandardCharsets.UTF_8));
    }

    Path writeTo(Path jar) throws IOException {
        Files.createDirectories(jar.getParent());
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                zip.write(file.getValue());
            }
        }
        return jar;
    }
}
