package io.polarshape.api;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class FieldsTest {
    private static final Fields SOME = Fields.of(Map.of(
            "seed",
            Long.MIN_VALUE,
            "rows",
            new int[][] {{1, 2}, {}},
            "inner",
            Map.of("scale", 0.1, "words", List.of("a", "b"), "on", true)));

    @Test
    void valuesComeBackAsTheyWentIn() {
        assertEquals(Long.MIN_VALUE, SOME.whole("seed"));
        assertArrayEquals(
                new int[][] {{1, 2}, {}}, SOME.list("rows", Fields::integers).toArray(int[][]::new));
        assertArrayEquals(
                new double[] {1, 2}, SOME.list("rows", Fields::numbers).get(0));
        assertEquals(0.1, SOME.group("inner").number("scale"));
        assertEquals(List.of("a", "b"), SOME.group("inner").list("words", Fields::text));
        assertTrue(SOME.group("inner").flag("on"));
    }

    @Test
    void aMapWithoutAnOrderIsSortedAndOneWithAnOrderKeepsIt() {
        Map<String, Object> ordered = new LinkedHashMap<>();
        List.of("z", "a", "m").forEach(key -> ordered.put(key, 1));

        assertEquals(List.of("inner", "rows", "seed"), List.copyOf(SOME.asMap().keySet()));
        assertEquals(
                List.of("z", "a", "m"),
                List.copyOf(Fields.of(Fields.of(ordered).asMap()).asMap().keySet()));
    }

    @Test
    void fieldsAreACopyAndAreEqualByValue() {
        int[] table = {1, 2};
        Fields fields = Fields.of(Map.of("table", table));
        table[0] = 9;
        fields.wholes("table")[1] = 9;

        assertEquals(Fields.of(Map.of("table", List.of(1L, 2L))), fields);
        assertNotEquals(Fields.of(Map.of("table", table)), fields);
    }

    @Test
    void aFaultNamesTheWholePathAndNothingIsRounded() {
        assertEquals(
                "inner.scale: expected a whole number",
                refusal(() -> SOME.group("inner").integer("scale")));
        assertEquals(
                "inner.words[0]: expected a finite number",
                refusal(() -> SOME.group("inner").list("words", Fields::number)));
        assertEquals("other: this field is missing", refusal(() -> SOME.text("other")));
        assertTrue(refusal(() -> SOME.integer("seed")).endsWith("is out of range"));
    }

    @Test
    void whatAFileCannotHoldIsRefusedAtOnce() {
        for (Object value : List.of(Double.NaN, new double[] {Double.NEGATIVE_INFINITY}, new Object())) {
            assertThrows(IllegalArgumentException.class, () -> Fields.of(Map.of("value", value)));
        }
    }

    private static String refusal(Executable step) {
        return assertThrows(SettingException.class, step).getMessage();
    }
}
