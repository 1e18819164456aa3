package io.polarshape.decoders;

import io.polarshape.api.Plugin;

/** List decoding that takes the best candidate with a valid CRC, or the best of all if none has one. */
public final class CaSclDecoder extends SuccessiveCancellation {
    public CaSclDecoder(ListSettings settings) {
        super(settings.list(), settings.numerics());
    }

    public static final class Provider extends Plugin {
        public Provider() {
            super("ca-scl", "List decoding that takes the best candidate with a valid CRC", CaSclDecoder.class);
        }
    }
}
