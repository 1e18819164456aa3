package io.polarshape.engine.plugin;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.common.hash.Hashing;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Run folders hold these hashes, so the formula must stay. */
class FingerprintsTest {
    @ParameterizedTest
    @ValueSource(strings = {"table.txt", "./table.txt", "/table.txt", "a/../table.txt"})
    void anEntryCountsUnderTheNameThatTheJarGivesIt(String name, @TempDir Path folder) throws IOException {
        Path jar = folder.resolve("odd.jar");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
            zip.putNextEntry(new ZipEntry(name));
            zip.write('1');
        }

        assertEquals(sha256(name + "\0" + sha256("1")), Fingerprints.of(List.of(jar)));
    }

    private static String sha256(String text) {
        return Hashing.sha256().hashString(text, StandardCharsets.UTF_8).toString();
    }
}
