package io.polarshape.engine.config.settings;

/** A plugin's classes break a rule of {@link io.polarshape.api.Plugin}. Whoever knows the jar adds its name. */
public final class MalformedPluginException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public MalformedPluginException(String rule) {
        super(rule);
    }
}
