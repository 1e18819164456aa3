package io.polarshape.engine.plugin;

import com.google.common.cache.CacheBuilder;
import io.polarshape.engine.InputException;
import io.polarshape.engine.config.Scheme;
import io.polarshape.engine.config.settings.Kind;
import java.util.List;
import java.util.Map;

/** Builds a scheme's plugins, each scheme in a Guice injector of its own. It serves all threads. */
public final class Assembler {
    private final Catalog catalog;

    /** Plugins are immutable, so schemes share those that they would build alike, and with them what those remember. */
    private final Map<List<Object>, Object> built = CacheBuilder.newBuilder()
            .maximumSize(256)
            .<List<Object>, Object>build()
            .asMap();

    public Assembler(Catalog catalog) {
        this.catalog = catalog;
    }

    /**
     * Builds and checks a scheme's plugins.
     *
     * @throws InputException if one refuses the scheme, with the place of the key at fault
     * @throws PluginFailure if one fails in another way
     */
    public AssembledScheme assemble(Scheme scheme) {
        SchemeModule module = new SchemeModule(catalog, scheme, built, true);
        module.requireChannelForPoints();
        scheme.plugins().keySet().forEach(module::plugin);
        return new AssembledScheme(catalog, scheme, module);
    }

    /** One plugin of a scheme, or a matcher's factory, without the checks that {@link #assemble} makes on it. */
    public Object build(Scheme scheme, Kind kind) {
        return new SchemeModule(catalog, scheme, built, false).plugin(kind);
    }
}
