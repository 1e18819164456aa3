package io.polarshape.spark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.apache.spark.SparkFiles;
import org.apache.spark.api.java.function.Function;
import org.apache.spark.broadcast.Broadcast;

/** Answers one request on an executor. It depends on the request alone, so Spark may repeat it anywhere. */
final class Task implements Function<String, String> {
    private static final long serialVersionUID = 1L;

    /** A worker outlives its tasks, and with it the compiled code and the decoders' memory. */
    private static final Map<Long, UnaryOperator<String>> WORKERS_BY_BROADCAST = new HashMap<>();

    private final Broadcast<Shipment> shipment;

    Task(Broadcast<Shipment> shipment) {
        this.shipment = shipment;
    }

    @Override
    public String call(String request) throws IOException, ReflectiveOperationException {
        return worker().apply(request);
    }

    private UnaryOperator<String> worker() throws IOException, ReflectiveOperationException {
        synchronized (WORKERS_BY_BROADCAST) {
            UnaryOperator<String> worker = WORKERS_BY_BROADCAST.get(shipment.id());
            if (worker == null) {
                Path folder = Files.createTempDirectory(Path.of(SparkFiles.getRootDirectory()), "polarshape");
                worker = shipment.value().unpack(folder);
                WORKERS_BY_BROADCAST.put(shipment.id(), worker);
            }
            return worker;
        }
    }
}
