package io.polarshape.engine.run.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.polarshape.engine.Json;
import io.polarshape.engine.modem.Codes;
import io.polarshape.engine.modem.DesignedScheme;
import io.polarshape.engine.modem.Ends;
import io.polarshape.engine.modem.Link;
import io.polarshape.engine.modem.rare.Descent;
import io.polarshape.engine.modem.rare.Start;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class RemoteWorkerTest {
    private static final String CODE = "constellation: bpsk, length: 16, rate: 0.5, design-snr: 2, decoder: sc,"
            + " construction: polarization-weight, channel: ";

    private static final Slice SLICE = new Slice(0, 1, 0, Shard.WHOLE, 64, 0, 128);

    private final DesignedScheme code = Codes.of(CODE + "awgn");

    @Test
    void anExecutorCountsWhatTheDriverWould() {
        assertEquals(
                SLICE.run(new Link(code)::run).failed(),
                run(RemotePlan.Code.of(code)).failed());
    }

    @Test
    void anExecutorFindsTheStartAndTheReplicasThatTheDriverWould() {
        RemoteWorker worker =
                new RemoteWorker(Path.of(""), Json.write(new RemotePlan(List.of(), List.of(RemotePlan.Code.of(code)))));
        Descent local = new Descent(code, Ends.of(code), 12);
        Start start = local.start(3);

        assertEquals(
                new Outcome.Found(start),
                Json.read(worker.apply(Json.write(new Work.Search(0, 3, 12))), Outcome.class));
        assertEquals(
                new Outcome.Descended(local.replica(start, 3, 1)),
                Json.read(worker.apply(Json.write(new Work.Replica(0, 3, 12, start, 1))), Outcome.class));
    }

    @Test
    void anExecutorWhoseChannelBehavesInAnotherWayRefusesTheCode() {
        RemotePlan.Code differing = new RemotePlan.Code(
                Codes.json(Codes.of(CODE + "rayleigh")),
                RemotePlan.Code.of(code).sample());
        String message = String.valueOf(
                assertThrows(IllegalStateException.class, () -> run(differing)).getMessage());
        assertTrue(message.contains("other counts on an executor than on the driver"), message);
    }

    private static Outcome.Counted run(RemotePlan.Code code) {
        RemoteWorker worker = new RemoteWorker(Path.of(""), Json.write(new RemotePlan(List.of(), List.of(code))));
        return (Outcome.Counted) Json.read(worker.apply(Json.write(SLICE)), Outcome.class);
    }
}
