package io.polarshape.labelings;

import io.polarshape.api.Constellation;
import io.polarshape.api.Labeling;
import io.polarshape.api.Mapping;
import io.polarshape.api.Plugin;
import io.polarshape.api.Setting;
import io.polarshape.api.SettingException;

/** Labels that the user lists in the order of the points. The least significant bit is decoded first. */
public record Table(Settings settings, Constellation points) implements Labeling {
    public record Settings(
            @Setting(value = "Each point's label, from 0 to order - 1", min = 0)
            int[] labels) {}

    public Table {
        int count = settings.labels().length;
        if (count != points.order()) {
            throw new SettingException(
                    "labels", "there are " + count + " labels; give one for each of " + points.order() + " points");
        }
        try {
            Mapping.of(point -> settings.labels()[point], count);
        } catch (IllegalArgumentException noBijection) {
            throw new SettingException(
                    "labels", noBijection.getMessage() + "; use each of 0 to " + (count - 1) + " once, in decimal");
        }
    }

    @Override
    public int label(int point) {
        return settings.labels()[point];
    }

    public static final class Provider extends Plugin {
        public Provider() {
            super("table", "Listed labels, least significant bit decoded first", Table.class);
        }
    }
}
