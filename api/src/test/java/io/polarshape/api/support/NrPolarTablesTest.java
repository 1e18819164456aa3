package io.polarshape.api.support;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class NrPolarTablesTest {
    private static final Path FOLDER = Path.of(System.getProperty("polarshape.root", "."), "../shared/outside");

    @Test
    void theOrderIsThatOfAff3ctsFile() throws IOException {
        assumeTrue(Files.isDirectory(FOLDER), () -> FOLDER + " is absent");
        int[] listed = Arrays.stream(
                        Files.readString(FOLDER.resolve("5G_N1024.pc")).split("\\s+"))
                .skip(3)
                .mapToInt(Integer::parseInt)
                .toArray();
        assertArrayEquals(listed, NrPolarTables.mostReliableFirst(1024));
    }

    @Test
    void aBitWithOneMoreOneInItsIndexIsMoreReliable() {
        for (int length = 1; length <= NrPolarTables.LONGEST; length *= 2) {
            int[] order = NrPolarTables.mostReliableFirst(length);
            assertArrayEquals(
                    IntStream.range(0, length).toArray(),
                    Arrays.stream(order).sorted().toArray());
            boolean[] ranked = new boolean[length];
            for (int bit : order) {
                ranked[bit] = true;
                for (int one = 1; one < length; one *= 2) {
                    assertTrue(ranked[bit | one], bit + " comes before " + (bit | one));
                }
            }
        }
    }

    @Test
    void sizesBeyondTheTablesAreRefused() {
        assertThrows(IllegalArgumentException.class, () -> NrPolarTables.mostReliableFirst(2048));
        assertThrows(IllegalArgumentException.class, () -> NrPolarTables.mostReliableFirst(96));
        assertThrows(IllegalArgumentException.class, () -> NrPolarTables.inputOrder(165));
    }
}
