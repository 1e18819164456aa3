package io.polarshape.api;

import java.util.List;

/**
 * The key {@code roles}, for a modem that lets the user lay out the bits of its code. The modem checks that they fit.
 *
 * @param levels for each level the rising index lists {@code frozen}, {@code data} and {@code shaping}; none if the user
 *     gave no roles
 */
public record GivenRoles(List<Fields> levels) {
    /** The key's name. */
    public static final String KEY = "roles";

    /** The key was left out. */
    public static final GivenRoles NONE = new GivenRoles(List.of());

    /** {@return whether the user gave roles} */
    public boolean isPresent() {
        return !levels.isEmpty();
    }
}
