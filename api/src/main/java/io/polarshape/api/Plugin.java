package io.polarshape.api;

import java.util.Objects;

/**
 * Announces a plugin to {@link java.util.ServiceLoader}: its name, a one-line description, and the class that does the
 * work.
 *
 * <pre>{@code
 * public record Reversed(Constellation points) implements Labeling {
 *     public int label(int point) {
 *         return points.order() - 1 - point;
 *     }
 *
 *     public static final class Provider extends Plugin {
 *         public Provider() {
 *             super("reversed", "Counts the points from the last", Reversed.class);
 *         }
 *     }
 * }
 * }</pre>
 *
 * <p>The implementation has one public constructor and implements one of {@link Modem}, {@link Constellation},
 * {@link Labeling}, {@link Channel}, {@link Decoder}, {@link Shaper}, {@link Matcher}, {@link Construction} and {@link Code}, which
 * gives its kind. The constructor may ask, in any order, for:
 *
 * <ul>
 *   <li>one record whose components carry {@link Setting}: the plugin's settings;
 *   <li>the scheme's constellation, labeling, channel, decoder or construction, so long as no circle results;
 *   <li>the scheme's {@link FrameFormat}, {@link Crc}, {@link Mapping} or {@link Information};
 *   <li>in a modem, also the scheme's {@link Shaper}, {@link AmplitudeShaper}, {@link Code}, {@link DesignSnr},
 *       {@link GivenRoles} or {@link PolarKeys};
 *   <li>in a shaper, also the {@link DesignSnr} or {@link Systematic};
 *   <li>in a matcher, its {@link Matcher.Goal}.
 * </ul>
 *
 * <p>Constructors run whenever an experiment is checked. They should be quick, and refuse what cannot work with a
 * {@link SettingException}.
 */
public abstract class Plugin {
    /** The version of this API. A jar may state the one that it needs as {@code Polarshape-Api} in its manifest. */
    public static final int API_VERSION = 2;

    private final String name;
    private final String description;
    private final Class<?> implementation;

    /**
     * Describes a plugin.
     *
     * @param name what experiment files call it: lower-case letters, digits and hyphens
     * @param description one line for {@code polarshape list}
     * @param implementation the class that does the work
     */
    protected Plugin(String name, String description, Class<?> implementation) {
        this.name = Objects.requireNonNull(name, "name");
        this.description = Objects.requireNonNull(description, "description");
        this.implementation = Objects.requireNonNull(implementation, "implementation");
    }

    /** {@return what experiment files call the plugin} */
    public final String name() {
        return name;
    }

    /** {@return one line that says what the plugin is} */
    public final String description() {
        return description;
    }

    /** {@return the class that does the work} */
    public final Class<?> implementation() {
        return implementation;
    }
}
