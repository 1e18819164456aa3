package io.polarshape.engine.output;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CsvTableTest {
    private static String readBack(String cell) throws IOException {
        String text = new CsvTable(List.of("scheme", "frames"), Stream.empty())
                .row(Map.of(), cell, 1L)
                .text();
        return CSVParser.parse(text, CSVFormat.RFC4180).getRecords().get(1).get(0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "+SUM(A1)", "-2+3", "@cmd", " =1", "\uFF1D1+1"})
    void textThatLooksLikeAFormulaGetsAnApostrophe(String cell) throws IOException {
        assertEquals("'" + cell, readBack(cell));
    }

    @Test
    void aFormulaBehindAnotherSeparatorIsDefusedToo() throws IOException {
        assertEquals("a;'=1\t'@b", readBack("a;=1\t@b"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"MLHY", "PC-PAS", "-0.6", "-1e-3", "a, \"b\"", "κ = -1", "two\nlines"})
    void otherTextComesBackAsItWas(String cell) throws IOException {
        assertEquals(cell, readBack(cell));
    }

    @Test
    void numbersAreShortAndAnAbsentOneIsEmpty() {
        List<Object> cells = List.of(0.1 + 0.2, 300.0, -30.0, 2.5e-9, OptionalDouble.empty(), 1_000_000_000_000L);
        assertEquals(
                "a,b,c,d,e,f\n0.3,300,-30,2.5e-9,,1000000000000\n",
                new CsvTable(List.of("a", "b", "c", "d", "e", "f"), Stream.empty())
                        .row(Map.of(), cells.toArray())
                        .text());
    }
}
