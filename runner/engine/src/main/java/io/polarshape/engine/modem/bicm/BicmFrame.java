package io.polarshape.engine.modem.bicm;

import io.polarshape.api.Code;
import io.polarshape.api.ModemDesign;
import io.polarshape.api.SettingException;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * What both ends know of a designed frame.
 *
 * @param placement for each of the {@link Signals}' slots, its bit of the codeword
 * @param inputs makes one thread's way from the payload to the code's inputs
 */
record BicmFrame(Signals signals, Code.Shape shape, int[] placement, Supplier<CodeInputs> inputs) {
    static BicmFrame of(BicmModem modem, ModemDesign design) {
        BicmState state = BicmState.of(design.state());
        Code.Shape shape = shape(modem, design);
        Optional<Shaping> pas = modem.shaping();
        if (pas.isEmpty()) {
            Signals signals = Signals.of(modem, modem.mapping(), 0);
            int[] order = modem.settings().interleaver().order(shape, state.seed());
            return new BicmFrame(signals, shape, signals.placement(order), () -> new PlainInputs(shape.inputs()));
        }
        Shaping shaping = pas.get();
        int[] systematicBits = modem.code().systematicBits(shape);
        if (systematicBits.length != shape.length()
                || Arrays.stream(systematicBits).anyMatch(input -> input >= shape.inputs())) {
            throw new SettingException(
                    "code", "the code must name one of its inputs, or -1, for each bit that it sends");
        }
        int[] placement = shaping.placement(systematicBits);
        int[] amplitudeInputs = IntStream.range(0, placement.length)
                .filter(slot -> !shaping.isSign(slot))
                .map(slot -> systematicBits[placement[slot]])
                .toArray();
        return new BicmFrame(
                shaping.signals(),
                shape,
                placement,
                () -> new MatchedInputs(
                        shaping,
                        shaping.matcher(design.target(), state.seed(), state.matcher()),
                        shape.inputs(),
                        amplitudeInputs));
    }

    static Code.Shape shape(BicmModem modem, ModemDesign design) {
        int inputs = BicmState.of(design.state()).inputs();
        int payloadBits = modem.format().payloadBits();
        Optional<Shaping> pas = modem.shaping();
        int least = pas.map(Shaping::amplitudeBits).orElse(payloadBits);
        int most = pas.map(shaping -> Math.min(modem.codeBits(), shaping.counterpart(0)))
                .orElse(payloadBits);
        if (inputs < least || inputs > most) {
            throw design.state().fault(BicmState.INPUTS, "the scheme's code cannot take " + inputs + " bits");
        }
        return pas.map(shaping -> shaping.shape(inputs))
                .orElseGet(() -> Signals.of(modem, modem.mapping(), 0).shape(inputs, 0));
    }

    CodeInputs newInputs() {
        return inputs.get();
    }

    /** Whether each slot takes the bit of its own number. */
    boolean isInOrder() {
        return IntStream.range(0, placement.length).allMatch(slot -> placement[slot] == slot);
    }
}
