package io.polarshape.engine.plugin;

import com.google.common.base.Joiner;
import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import com.google.common.io.MoreFiles;
import io.polarshape.engine.TextFiles;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.JarFile;
import java.util.stream.Stream;

/** Hashes the files in jars, leaving out their order, their times, and the notes that a build tool adds. */
final class Fingerprints {
    private Fingerprints() {}

    static String of(List<Path> jars) {
        Hasher all = Hashing.sha256().newHasher();
        for (Path jar : jars) {
            TextFiles.reading(jar, () -> hashes(jar)).forEach((name, hash) -> {
                if (!name.equals(JarFile.MANIFEST_NAME) && !name.startsWith("META-INF/maven/")) {
                    all.putString(name + "\0" + hash, StandardCharsets.UTF_8);
                }
            });
        }
        return all.hash().toString();
    }

    private static Map<String, String> hashes(Path location) throws IOException {
        if (Files.isRegularFile(location)) {
            try (FileSystem jar = FileSystems.newFileSystem(location)) {
                return hashes(jar.getPath("/"));
            }
        }
        Map<String, String> hashes = new TreeMap<>();
        try (Stream<Path> files = Files.exists(location) ? Files.walk(location) : Stream.empty()) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                String name = Joiner.on('/').join(location.relativize(file));
                hashes.put(
                        name,
                        MoreFiles.asByteSource(file).hash(Hashing.sha256()).toString());
            }
        }
        return hashes;
    }
}
