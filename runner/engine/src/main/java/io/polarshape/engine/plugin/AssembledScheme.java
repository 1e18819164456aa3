package io.polarshape.engine.plugin;

import io.polarshape.api.Channel;
import io.polarshape.api.Constellation;
import io.polarshape.api.FrameFormat;
import io.polarshape.api.Information;
import io.polarshape.api.Matcher;
import io.polarshape.api.Modem;
import io.polarshape.engine.Axes;
import io.polarshape.engine.config.Scheme;

/** A scheme with its plugins built and wired. It has a modem or, for rate loss, a matcher. */
public final class AssembledScheme {
    private final Catalog catalog;
    private final Scheme scheme;
    private final SchemeModule module;
    private final Constellation constellation;
    private final Channel channel;

    AssembledScheme(Catalog catalog, Scheme scheme, SchemeModule module) {
        this.catalog = catalog;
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

    /** The points as the plugins get them: of a large QAM, one axis. */
    public Constellation constellation() {
        return constellation;
    }

    /** The frame as the plugins get it. The user's is {@code scheme().format()}. */
    public FrameFormat format() {
        return axes().inPositions(scheme.format());
    }

    /** What the user sees of the points and the frame. */
    public Axes axes() {
        return new Axes(constellation);
    }

    public Channel channel() {
        return channel;
    }

    /** Whoever states a limit asks this first. The first call for a dropped-in channel tries it on a sample. */
    public ChannelVerdict channelVerdict() {
        return ChannelVerdict.of(catalog, this);
    }

    public Information information() {
        return part(Information.class);
    }
}
