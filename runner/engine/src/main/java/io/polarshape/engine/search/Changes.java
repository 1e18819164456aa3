package io.polarshape.engine.search;

import io.polarshape.api.GivenRoles;
import io.polarshape.engine.config.Difference;
import io.polarshape.engine.config.ExperimentWriter;
import io.polarshape.engine.config.Keys;
import io.polarshape.engine.config.Scheme;
import io.polarshape.engine.modem.DesignedScheme;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Says how one code differs from another. */
public final class Changes {
    private Changes() {}

    /** Each key that differs, as {@code key old -> new}. The modem puts a change of the roles into words. */
    public static List<String> between(DesignedScheme before, DesignedScheme after) {
        List<String> changes = new ArrayList<>();
        for (Difference key : Difference.between(keys(before.scheme()), keys(after.scheme()))) {
            changes.add(key.path() + " " + Difference.text(key.first()) + " -> " + Difference.text(key.second()));
        }
        if (!after.scheme().roles().equals(before.scheme().roles())) {
            after.modem()
                    .tuning()
                    .difference(before.design().state(), after.design().state())
                    .ifPresent(changes::add);
        }
        return changes;
    }

    private static Map<String, Object> keys(Scheme scheme) {
        Map<String, Object> plain = ExperimentWriter.plain(scheme);
        plain.remove(GivenRoles.KEY);
        plain.replace(Keys.CRC, scheme.crc().toString());
        return plain;
    }
}
