package io.polarshape.engine.modem;

import io.polarshape.api.Bits;
import io.polarshape.api.DesignPlot;
import io.polarshape.api.DesignSnr;
import io.polarshape.api.DesignSummary;
import io.polarshape.api.Distributions;
import io.polarshape.api.Fields;
import io.polarshape.api.FrameFormat;
import io.polarshape.api.Modem;
import io.polarshape.api.ModemContext;
import io.polarshape.api.ModemDesign;
import io.polarshape.api.Plugin;
import io.polarshape.api.Setting;
import io.polarshape.api.SettingException;
import io.polarshape.api.Tunable;
import io.polarshape.engine.plugin.Catalog;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * A modem with nothing polar in it, whose error rate has a closed form. It sends each data bit on two points several
 * times. Its first guess at how often is once, although the frame has room for more.
 */
public record Repetition(Settings settings, FrameFormat format, DesignSnr designSnr) implements Modem {
    public static final Catalog CATALOG = Catalog.of(new Plugin("repetition", "Repeats each bit", Repetition.class) {});

    public record Settings(
            @Setting(value = "How often a bit is sent", min = 1) @Tunable
            OptionalInt copies) {}

    public Repetition {
        if (settings.copies().orElse(1) * format.dataBits() > format.length()) {
            throw new SettingException("copies", "so many copies do not fit");
        }
    }

    @Override
    public ModemDesign design(ModemContext context) {
        if (designSnr.db().isEmpty()) {
            context.choose(DesignSnr.KEY, 3);
        }
        if (settings.copies().isEmpty()) {
            context.choose("modem.copies", 1);
        }
        // Where the copies go is drawn at random, so only the saved state can tell.
        List<Integer> places =
                new ArrayList<>(IntStream.range(0, format.length()).boxed().toList());
        Collections.shuffle(places, new Random(context.random(0).nextLong()));
        List<Integer> used = places.subList(0, settings.copies().orElse(1) * format.dataBits());
        return ModemDesign.of(Distributions.uniform(2), Fields.of(Map.of("places", used)));
    }

    @Override
    public Transmitter transmitter(ModemDesign design) {
        int[] places = design.state().integers("places");
        return (data, seed, points) -> {
            Arrays.fill(points, 0);
            for (int copy = 0; copy < places.length; copy++) {
                points[places[copy]] = Bits.get(data, copy % format.dataBits());
            }
        };
    }

    @Override
    public Receiver receiver(ModemDesign design) {
        int[] places = design.state().integers("places");
        return (logLikelihoods, seed, data) -> {
            for (int bit = 0; bit < format.dataBits(); bit++) {
                double llr = 0;
                for (int copy = bit; copy < places.length; copy += format.dataBits()) {
                    llr += logLikelihoods[0][places[copy]] - logLikelihoods[1][places[copy]];
                }
                Bits.set(data, bit, llr < 0 ? 1 : 0);
            }
            return true;
        };
    }

    @Override
    public DesignSummary summary(ModemDesign design) {
        double[] places = design.state().numbers("places");
        double[] copies = IntStream.range(0, places.length).asDoubleStream().toArray();
        DesignPlot.Trace trace = new DesignPlot.Trace("<i>copies</i>", "", false, copies, places, List.of());
        return new DesignSummary(
                List.of(List.of("<b>used</b>"), List.of(Integer.toString(places.length))),
                List.of(new DesignPlot(
                        "places", "places of the copies", "Copy", "Position", List.of(trace), List.of())));
    }
}
