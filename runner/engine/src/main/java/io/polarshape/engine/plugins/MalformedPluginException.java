package io.polarshape.engine.plugins;

/** A plugin's classes break a rule of {@link io.polarshape.api.Plugin}. Whoever knows the jar adds its name. */
final class MalformedPluginException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    MalformedPluginException(String rule) {
        super(rule);
    }
}
