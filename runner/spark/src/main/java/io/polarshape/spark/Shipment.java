package io.polarshape.spark;

import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * All that an executor needs, so that nothing but Spark has to be installed there. It travels as one broadcast, since
 * Spark's shared files must all differ in name, and jars from several plugin folders need not.
 */
final class Shipment implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final String LIBRARY = "lib";

    private final Map<String, byte[]> library = new LinkedHashMap<>();
    private final Map<String, byte[]> plugins = new LinkedHashMap<>();
    private final List<String> codesJson;

    Shipment(Path libraryFolder, List<Path> pluginJars, List<String> codesJson) throws IOException {
        this.codesJson = new ArrayList<>(codesJson);
        try (Stream<Path> files = Files.list(libraryFolder)) {
            for (Path jar :
                    files.filter(file -> file.toString().endsWith(".jar")).toList()) {
                library.put(LIBRARY + "/" + jar.getFileName(), Files.readAllBytes(jar));
            }
        }
        // Jars that were neighbours stay neighbours, which is how a plugin finds its libraries.
        List<Path> folders =
                pluginJars.stream().map(Shipment::folderOf).distinct().toList();
        for (Path jar : pluginJars) {
            plugins.put("plugins-" + folders.indexOf(folderOf(jar)) + "/" + jar.getFileName(), Files.readAllBytes(jar));
        }
    }

    /** Writes the jars into an empty folder, and starts polarshape's worker from them. */
    @SuppressWarnings("unchecked")
    UnaryOperator<String> unpack(Path folder) throws IOException, ReflectiveOperationException {
        write(library, folder);
        return (UnaryOperator<String>) new Program(folder.resolve(LIBRARY))
                .open("io.polarshape.engine", "io.polarshape.engine.run.simulation.RemoteWorker")
                .getConstructor(List.class, List.class)
                .newInstance(write(plugins, folder), codesJson);
    }

    private static List<Path> write(Map<String, byte[]> jars, Path folder) throws IOException {
        List<Path> written = new ArrayList<>();
        for (Map.Entry<String, byte[]> jar : jars.entrySet()) {
            Path file = folder.resolve(jar.getKey());
            Files.createDirectories(folderOf(file));
            written.add(Files.write(file, jar.getValue()));
        }
        return written;
    }

    private static Path folderOf(Path file) {
        return file.toAbsolutePath().resolveSibling("");
    }
}
