package io.polarshape.library;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Codes and symbol files that the first release wrote. A shaping encoder's every tie is part of the format, since the
 * re-encoding check repeats it. Never write these files again: add new ones for a new format.
 */
class StoredFilesTest {
    private static final String LETTER = "Dear receiver, this was sent in format 1.";

    @ParameterizedTest
    @ValueSource(strings = {"hy", "ccdm"})
    void storedSymbolsDecodeAndTheirTextEncodesToThemAgain(String name, @TempDir Path folder) throws Exception {
        Path stored = Path.of(getClass().getResource("format-1").toURI());
        PolarCode code = Polarshape.create().load(stored.resolve(name + ".json"));

        code.decodeFile(stored.resolve(name + ".txt"), folder.resolve("letter"), 17);
        assertEquals(LETTER, Files.readString(folder.resolve("letter")));

        code.encodeFile(folder.resolve("letter"), folder.resolve("again.txt"));
        assertEquals(
                Files.readAllLines(stored.resolve(name + ".txt")), Files.readAllLines(folder.resolve("again.txt")));
    }
}
