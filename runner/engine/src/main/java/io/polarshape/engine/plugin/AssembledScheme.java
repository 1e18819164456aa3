package io.polarshape.engine.plugin;

import io.polarshape.api.Channel;
import io.polarshape.api.Constellation;
import io.polarshape.api.Information;
import io.polarshape.api.Matcher;
import io.polarshape.api.Modem;
import io.polarshape.engine.config.Scheme;

/** A scheme with its plugins built and wired. It has a modem or, for rate loss, a matcher. */
public final class AssembledScheme {
    private final Scheme scheme;
    private final SchemeModule module;
    private final Constellation constellation;
    private final Channel channel;

    AssembledScheme(Scheme scheme, SchemeModule module) {
        this.scheme = scheme;
        this.module = module;
        constellation = module.get(Constellation.class);
        channel = module.get(Channel.class);
    }

    public Scheme scheme() {
        return scheme;
    }

    /** Whatever a plugin of the scheme could ask for, or its {@link Modem} or {@link Matcher.Factory}.  */
    public <T> T part(Class<T> type) {
        return module.get(type);
    }

    public Constellation constellation() {
        return constellation;
    }

    public Channel channel() {
        return channel;
    }

    public Information information() {
        return part(Information.class);
    }
}
