package io.polarshape.engine.tuning;

import io.polarshape.api.Layout;
import io.polarshape.engine.code.Code;
import io.polarshape.engine.experiment.ExperimentWriter;
import io.polarshape.engine.experiment.Scheme;
import io.polarshape.engine.text.Numbers;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Says how one code's scheme differs from another's. */
public final class Changes {
    private Changes() {}

    /** Each key that differs, as {@code key old -> new}. */
    public static List<String> between(Code before, Code after) {
        Map<String, String> old = keys(before.parts().scheme());
        List<String> changes = new ArrayList<>();
        keys(after.parts().scheme()).forEach((key, value) -> {
            if (!value.equals(old.get(key))) {
                changes.add(key + " " + old.getOrDefault(key, "unset") + " -> " + value);
            }
        });
        Layout from = before.design().layout();
        Layout to = after.design().layout();
        if (after.parts().scheme().roles().isPresent() && from.size() == to.size() && !from.equals(to)) {
            long moved = IntStream.range(0, to.size())
                    .filter(bit -> from.use(bit) != to.use(bit))
                    .count();
            changes.add("roles of " + moved + " bits");
        }
        return changes;
    }

    private static Map<String, String> keys(Scheme scheme) {
        Map<String, Object> plain = new LinkedHashMap<>(ExperimentWriter.plain(scheme.withRoles(Optional.empty())));
        plain.put("crc", scheme.crc().toString());
        plain.put("frozen", scheme.format().dynamicFrozen() ? "dynamic" : "zero");
        Map<String, String> keys = new LinkedHashMap<>();
        plain.forEach((key, value) -> flatten(key, value, keys));
        return keys;
    }

    private static void flatten(String key, Object value, Map<String, String> keys) {
        if (value instanceof Map<?, ?> settings) {
            settings.forEach((inner, setting) -> flatten(key + "." + inner, setting, keys));
        } else {
            keys.put(key, value instanceof Double number ? Numbers.text(number) : value.toString());
        }
    }
}
