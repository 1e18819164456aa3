package io.polarshape.engine.modem.bicm;

import io.polarshape.api.Fields;
import io.polarshape.api.ModemDesign;
import io.polarshape.api.Tuning;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalLong;

/** What the searches may know of a scheme with a binary code. */
record BicmTuning(BicmModem modem) implements Tuning {
    /** The steps of the channel and the demapper, for each point at each symbol. */
    private static final int STEPS_A_POINT = 16;

    @Override
    public OptionalLong work(ModemDesign design) {
        long around =
                (long) STEPS_A_POINT * modem.mapping().order() * modem.format().length();
        return OptionalLong.of(around + modem.code().work(BicmFrame.shape(modem, design)));
    }

    @Override
    public Optional<String> difference(Fields first, Fields second) {
        int from = BicmState.of(first).inputs();
        int to = BicmState.of(second).inputs();
        return from == to
                ? Tuning.super.difference(first, second)
                : Optional.of("the code's inputs, from " + from + " to " + to);
    }

    /** Targets that are close give the same composition, or the same sphere. */
    @Override
    public boolean isNear(ModemDesign first, ModemDesign second) {
        return first.state().equals(second.state()) && Arrays.equals(first.realized(), second.realized());
    }
}
