package io.polarshape.constellations;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.polarshape.api.Constellation;
import io.polarshape.api.NumberTable;
import io.polarshape.api.SettingException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConstellationsTest {
    private static double[] reals(Constellation points) {
        return IntStream.range(0, points.order()).mapToDouble(points::real).toArray();
    }

    private static double[] imaginaries(Constellation points) {
        return IntStream.range(0, points.order()).mapToDouble(points::imaginary).toArray();
    }

    private static double[] of(double... numbers) {
        return numbers;
    }

    private static Points listed(double[]... values) {
        return new Points(new Points.Settings(Optional.of(values), Optional.empty(), Optional.empty()));
    }

    /** A file whose numbers start on line 2. */
    private static Points file(double[]... lines) {
        List<NumberTable.Row> rows = IntStream.range(0, lines.length)
                .mapToObj(row -> new NumberTable.Row(row + 2, lines[row]))
                .toList();
        return new Points(new Points.Settings(
                Optional.empty(), Optional.of(new NumberTable("p.csv", rows, List.of())), Optional.empty()));
    }

    private static void assertRefused(String key, String cause, Executable building) {
        SettingException refusal = assertThrows(SettingException.class, building);
        assertEquals(key, refusal.key());
        assertTrue(refusal.getMessage().contains(cause), refusal.getMessage());
    }

    @Test
    void realPointsAscend() {
        assertArrayEquals(of(-1, 1), reals(new Bpsk()));
        assertArrayEquals(of(0, 1), reals(new OnOffKeying()));
        assertArrayEquals(of(-7, -5, -3, -1, 1, 3, 5, 7), reals(new Ask(new Amplitudes(8))));
        assertArrayEquals(of(0, 1, 2, 3), reals(new Pam(new Amplitudes(4))));
    }

    @ParameterizedTest
    @CsvSource({"4, 2", "8, 6", "16, 10", "32, 20", "64, 42", "128, 82", "256, 170"})
    void qamHasTheTextbookMeanEnergy(int order, double energy) {
        Qam qam = new Qam(new Qam.Settings(order));
        assertEquals(order, qam.order());
        assertEquals(energy, Arrays.stream(qam.energies()).average().orElseThrow(), 1e-12);
    }

    @Test
    void pskIsExactOnTheAxesAndRealWithTwoPoints() {
        Psk qpsk = new Psk(new Psk.Settings(4, 0));
        assertArrayEquals(of(1, 0, -1, 0), reals(qpsk));
        assertArrayEquals(of(0, 1, 0, -1), imaginaries(qpsk));
        assertFalse(new Psk(new Psk.Settings(2, 0)).isComplex());
    }

    @Test
    void apskRingsStartAtHalfTheirSpacing() {
        Apsk apsk = new Apsk(new Apsk.Settings(new int[] {4, 12}, of(1, 3), Optional.empty()));
        for (int point = 0; point < 16; point++) {
            double angle = Math.toRadians(point < 4 ? 45 + 90 * point : 15 + 30 * (point - 4));
            assertEquals((point < 4 ? 1 : 3) * Math.cos(angle), apsk.real(point), 1e-12);
            assertEquals((point < 4 ? 1 : 3) * Math.sin(angle), apsk.imaginary(point), 1e-12);
        }
    }

    @Test
    void pointsKeepTheirOrderInEveryForm() {
        assertArrayEquals(of(3, 0, 1, 2), reals(listed(of(3), of(0), of(1), of(2))));
        assertArrayEquals(of(3, 0, 1, 2), reals(file(of(3, 0, 1, 2))));
        assertArrayEquals(of(0, 1, 2, 3), reals(file(of(0), of(1), of(2), of(3))));
        assertArrayEquals(of(5, -5), imaginaries(file(of(1, 5), of(2, -5))));
        assertArrayEquals(of(5, -5), imaginaries(file(of(0, 7, 5), of(1, 8, -5))));
        assertFalse(file(of(0, 0), of(1, 0), of(2, 0), of(3, 0)).isComplex());
    }

    @Test
    void anOrderThatIsNoPowerOfTwoIsRefusedWithTheNearest() {
        assertRefused("order", "4 and 8", () -> new Ask(new Amplitudes(6)));
        assertRefused("order", "are 256 and 1024", () -> new Qam(new Qam.Settings(512)));
        assertRefused("order", "are 1024 and 4096", () -> new Qam(new Qam.Settings(2048)));
        assertRefused("order", "is 4096", () -> new Qam(new Qam.Settings(16_384)));
        assertRefused("values", "2 and 4", () -> listed(of(0), of(1), of(2)));
        assertRefused(
                "rings", "not 12", () -> new Apsk(new Apsk.Settings(new int[] {4, 8}, of(1, 2), Optional.empty())));
    }

    @Test
    void unusablePointsAreRefusedWithTheirPlace() {
        assertRefused("values", "points 1 and 3", () -> listed(of(0), of(1), of(2), of(1)));
        assertRefused("values", "scale", () -> listed(of(0), of(1e200)));
        assertRefused("values", "point 1", () -> listed(of(0), of(1, 2, 3)));
        assertRefused("path", "p.csv:3", () -> file(of(0, 1), of(1)));
        assertRefused("path", "count the lines", () -> file(of(0, -1), of(1, 1), of(2, -1), of(3, 1)));
        assertRefused("path", "no numbers", () -> file());
        assertRefused(
                "values", "either", () -> new Points.Settings(Optional.empty(), Optional.empty(), Optional.empty()));
        assertRefused(
                "radii",
                "2 rings but 1",
                () -> new Apsk(new Apsk.Settings(new int[] {4, 12}, of(1), Optional.empty())));
    }
}
