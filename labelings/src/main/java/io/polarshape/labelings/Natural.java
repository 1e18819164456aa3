package io.polarshape.labelings;

import io.polarshape.api.Labeling;
import io.polarshape.api.Plugin;

/** The point's index in binary, most significant bit first. */
public final class Natural implements Labeling {
    @Override
    public int label(int point) {
        return point;
    }

    @Override
    public boolean mostSignificantFirst() {
        return true;
    }

    public static final class Provider extends Plugin {
        public Provider() {
            super("natural", "The point's index, most significant bit decoded first", Natural.class);
        }
    }
}
