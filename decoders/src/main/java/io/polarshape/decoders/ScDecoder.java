package io.polarshape.decoders;

import io.polarshape.api.Plugin;

/** Successive cancellation (Arıkan, arXiv 0807.3917): one path. */
public final class ScDecoder extends SuccessiveCancellation {
    public ScDecoder(Numerics numerics) {
        super(1, numerics);
    }

    public static final class Provider extends Plugin {
        public Provider() {
            super("sc", "Successive cancellation, level after level", ScDecoder.class);
        }
    }
}
