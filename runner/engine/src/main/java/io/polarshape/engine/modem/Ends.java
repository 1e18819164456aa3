package io.polarshape.engine.modem;

import io.polarshape.api.Modem;

/**
 * Both ends of a code, which take the same number of frames in a call. One thread uses them at a time.
 *
 * @param receiver gives no verdicts, since error rates count wrong data alone
 */
public record Ends(TransmitterEnd transmitter, ReceiverEnd receiver) {
    public static Ends of(DesignedScheme code) {
        Modem.Transmitter sending = code.transmitter();
        Modem.Receiver receiving = code.receiver();
        return new Ends(
                new TransmitterEnd(code, sending, receiving.batchSize()),
                new ReceiverEnd(code, receiving, sending.batchSize(), false));
    }
}
