package io.polarshape.decoders;

import io.polarshape.api.Setting;

/** The settings of a list decoder. */
public record ListSettings(
        @Setting(value = "The paths that are kept", fallback = "32", min = 1, max = 256)
        int list,

        Numerics numerics) {}
