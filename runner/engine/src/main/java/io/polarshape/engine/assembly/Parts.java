package io.polarshape.engine.assembly;

import io.polarshape.api.Channel;
import io.polarshape.api.Constellation;
import io.polarshape.api.Construction;
import io.polarshape.api.Decoder;
import io.polarshape.api.Labeling;
import io.polarshape.api.Mapping;
import io.polarshape.api.Matcher;
import io.polarshape.api.Shaper;
import io.polarshape.engine.experiment.Scheme;
import io.polarshape.engine.information.ChannelInformation;
import java.util.Optional;

/** A scheme with its plugins built and wired. It has a shaper or, for rate loss, a matcher. */
public record Parts(
        Scheme scheme,
        Constellation constellation,
        Labeling labeling,
        Mapping mapping,
        Channel channel,
        ChannelInformation information,
        Decoder decoder,
        Construction construction,
        Optional<Shaper> shaper,
        Optional<Matcher.Factory> matcher) {}
