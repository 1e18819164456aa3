package io.polarshape.engine.plugin;

import java.net.URISyntaxException;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The jar that a plugin comes from. */
public final class Origin {
    private static final String UNKNOWN_VERSION = "unknown";

    private final Path location;
    private final boolean builtIn;
    private final String version;
    private final List<Path> libraries;
    private @Nullable String fingerprint;

    Origin(Path location, boolean builtIn, Optional<String> version, List<Path> libraries) {
        this.location = location;
        this.builtIn = builtIn;
        this.version = version.orElse(UNKNOWN_VERSION);
        this.libraries = List.copyOf(libraries);
    }

    /** The origin of a class that is loaded already. */
    static Origin of(Class<?> type, boolean builtIn) {
        return new Origin(locationOf(type), builtIn, versionOf(type), List.of());
    }

    /** The version of polarshape itself. */
    public static String programVersion() {
        return versionOf(Origin.class).orElse(UNKNOWN_VERSION);
    }

    static Path locationOf(Class<?> type) {
        CodeSource source = type.getProtectionDomain().getCodeSource();
        try {
            if (source != null
                    && source.getLocation() != null
                    && source.getLocation().getProtocol().equals("file")) {
                return Path.of(source.getLocation().toURI());
            }
        } catch (URISyntaxException | IllegalArgumentException e) {
            return Path.of(type.getPackageName());
        }
        // Such as a jar within an application's jar.
        return Path.of(type.getPackageName());
    }

    private static Optional<String> versionOf(Class<?> type) {
        return Optional.ofNullable(type.getModule().getDescriptor())
                .flatMap(descriptor -> descriptor.rawVersion())
                .or(() -> Optional.ofNullable(type.getPackage().getImplementationVersion()));
    }

    /** The jar's file name. */
    public String name() {
        return String.valueOf(location.getFileName());
    }

    /** The jar, or in a build a folder of classes. */
    public Path location() {
        return location;
    }

    /** Whether it is on the program's own module path or class path, rather than dropped in. */
    public boolean builtIn() {
        return builtIn;
    }

    /** The module's version, else the manifest's {@code Implementation-Version}, else "unknown". */
    public String version() {
        return version;
    }

    /** The dropped-in jars that it may use. */
    public List<Path> libraries() {
        return libraries;
    }

    /** A SHA-256, in hexadecimal, of what the jar and its libraries hold. Packing the same files again keeps it. */
    public synchronized String fingerprint() {
        if (fingerprint == null) {
            fingerprint = Fingerprints.of(
                    Stream.concat(Stream.of(location), libraries.stream()).toList());
        }
        return fingerprint;
    }

    /** The jar as a message should name it. */
    @Override
    public String toString() {
        return builtIn ? name() : location.toString();
    }
}
