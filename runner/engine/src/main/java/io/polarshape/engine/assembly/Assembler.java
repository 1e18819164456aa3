package io.polarshape.engine.assembly;

import com.google.inject.Guice;
import com.google.inject.Injector;
import io.polarshape.engine.experiment.Scheme;
import io.polarshape.engine.plugins.Catalog;
import io.polarshape.engine.plugins.Kind;

/** Builds a scheme's plugins, each scheme in a child injector of its own. It serves all threads. */
public final class Assembler {
    private static final Injector ROOT = root();

    private final Catalog catalog;

    public Assembler(Catalog catalog) {
        this.catalog = catalog;
    }

    /**
     * Builds and checks a scheme's plugins.
     *
     * @throws io.polarshape.engine.text.InputException if one refuses the scheme, with the place of the key at fault
     * @throws io.polarshape.engine.plugins.PluginFailure if one fails in another way
     */
    public Parts assemble(Scheme scheme) {
        return new SchemeWiring(catalog, scheme, ROOT).parts();
    }

    /** One plugin of a scheme, or a matcher's factory, without the checks that {@link #assemble} makes on it. */
    public Object build(Scheme scheme, Kind kind) {
        return new SchemeWiring(catalog, scheme, ROOT).unchecked(kind);
    }

    private static Injector root() {
        // Guice reads these once. Generated classes and recorded stack traces would only slow its start.
        System.getProperties().putIfAbsent("guice_bytecode_gen_option", "DISABLED");
        System.getProperties().putIfAbsent("guice_include_stack_traces", "OFF");
        return Guice.createInjector(binder -> {
            binder.requireExplicitBindings();
            binder.disableCircularProxies();
        });
    }
}
