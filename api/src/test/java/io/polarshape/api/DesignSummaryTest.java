package io.polarshape.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DesignSummaryTest {
    @ParameterizedTest
    @ValueSource(doubles = {Double.NaN, Double.NEGATIVE_INFINITY})
    void aNumberThatCannotBeSavedIsRefusedWhereTheModemMakesIt(double number) {
        double[] good = {1};
        double[] bad = {number};

        assertThrows(IllegalArgumentException.class, () -> new DesignPlot.Trace("", "", true, good, bad, List.of()));
        assertThrows(IllegalArgumentException.class, () -> new DesignPlot.Trace("", "", true, bad, good, List.of()));
        assertThrows(IllegalArgumentException.class, () -> new DesignPlot.Section("", 0, number));
    }

    @Test
    void twoPlotsCannotShareAFile() {
        DesignPlot plot = new DesignPlot("spectrum", "", "", "", List.of(), List.of());

        assertEquals(List.of(plot), new DesignSummary(List.of(), List.of(plot)).plots());
        assertThrows(IllegalArgumentException.class, () -> new DesignSummary(List.of(), List.of(plot, plot)));
    }
}
