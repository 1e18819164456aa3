package io.polarshape.testkit;

import io.polarshape.api.Plugin;
import java.util.List;

/** Stands for an author's subclass of the contract. */
final class Contracts {
    private Contracts() {}

    static PluginContract of(Plugin plugin, List<String> settings) {
        return new PluginContract() {
            @Override
            protected Plugin plugin() {
                return plugin;
            }

            @Override
            protected List<String> settings() {
                return settings;
            }
        };
    }
}
