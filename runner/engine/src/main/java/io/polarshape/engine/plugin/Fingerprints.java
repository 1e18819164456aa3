package io.polarshape.engine.plugin;

import com.google.common.base.Joiner;
import com.google.common.hash.Funnels;
import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import io.polarshape.engine.TextFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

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

    /** Names count as the jar spells them. The JDK's zip file system would tidy some and refuse others. */
    private static Map<String, String> hashes(Path location) throws IOException {
        Map<String, String> hashes = new TreeMap<>();
        if (Files.isDirectory(location)) {
            try (Stream<Path> files = Files.walk(location)) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    hashes.put(Joiner.on('/').join(location.relativize(file)), hash(Files.newInputStream(file)));
                }
            }
        } else if (Files.exists(location)) {
            try (ZipFile zip = new ZipFile(location.toFile())) {
                for (ZipEntry entry : zip.stream().filter(e -> !e.isDirectory()).toList()) {
                    hashes.put(entry.getName(), hash(zip.getInputStream(entry)));
                }
            }
        }
        return hashes;
    }

    private static String hash(InputStream content) throws IOException {
        try (content) {
            Hasher hasher = Hashing.sha256().newHasher();
            content.transferTo(Funnels.asOutputStream(hasher));
            return hasher.hash().toString();
        }
    }
}
