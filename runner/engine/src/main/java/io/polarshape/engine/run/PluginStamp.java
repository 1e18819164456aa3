package io.polarshape.engine.run;

import io.polarshape.engine.config.Scheme;
import io.polarshape.engine.plugin.Catalog;
import io.polarshape.engine.plugin.Origin;
import io.polarshape.engine.plugin.PluginType;
import java.util.List;

/**
 * Which build of a plugin a scheme ran with.
 *
 * @param plugin its kind and name, such as "shaper hy"
 * @param jar the file's name; empty for a built-in plugin
 * @param sha256 the jar's fingerprint; empty for a built-in plugin, which any later release may replace
 */
record PluginStamp(String plugin, String version, String jar, String sha256) {
    private static final int SHOWN_DIGITS = 12;

    static List<PluginStamp> of(Scheme scheme, Catalog catalog) {
        return catalog.plugins(scheme.plugins()).stream().map(PluginStamp::of).toList();
    }

    private static PluginStamp of(PluginType type) {
        String plugin = type.kind().key() + " " + type.name();
        Origin origin = type.origin();
        return origin.builtIn()
                ? new PluginStamp(plugin, origin.version(), "", "")
                : new PluginStamp(plugin, origin.version(), origin.name(), origin.fingerprint());
    }

    String origin() {
        return sha256.isEmpty()
                ? "built in"
                : jar + " (SHA-256 " + sha256.substring(0, Math.min(sha256.length(), SHOWN_DIGITS)) + ")";
    }

    String description() {
        return version + ", " + origin();
    }
}
