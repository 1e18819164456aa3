package io.polarshape.engine.run.simulation;

import io.polarshape.engine.Json;
import io.polarshape.engine.modem.DesignedScheme;
import io.polarshape.engine.plugin.Catalog;
import io.polarshape.engine.plugin.PluginBundle;
import java.nio.file.Path;
import java.util.Deque;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.UnaryOperator;

/**
 * Answers the requests of {@link SparkWorkers} in an executor's process. The Spark module creates it by name, and sees
 * only the JDK's types. Thread-safe.
 */
public final class RemoteWorker implements UnaryOperator<String> {
    /** With a code's place after it, this asks for the decoder's path. Any other request is {@link Work}, as JSON. */
    static final String PATH_REQUEST = "path ";

    private final Catalog catalog;
    private final RemotePlan plan;
    private final Map<Integer, DesignedScheme> codes = new ConcurrentHashMap<>();

    /** Not thread-local, since an executor's threads come and go. */
    private final Deque<LinkKeeper> idle = new ConcurrentLinkedDeque<>();

    /** Starts from a folder with the driver's files, and a {@link RemotePlan} as JSON. */
    public RemoteWorker(Path folder, String planJson) {
        plan = Json.read(planJson, RemotePlan.class);
        catalog = PluginBundle.open(folder, plan.jarGroups());
    }

    @Override
    public String apply(String request) {
        LinkKeeper links = Objects.requireNonNullElseGet(idle.pollFirst(), () -> new LinkKeeper(this::code));
        String reply = request.startsWith(PATH_REQUEST)
                ? links.link(Integer.parseInt(request.substring(PATH_REQUEST.length())))
                        .path()
                : Json.write(links.run(Json.read(request, Work.class)));
        idle.addFirst(links);
        return reply;
    }

    private DesignedScheme code(int place) {
        return codes.computeIfAbsent(place, unused -> plan.codes().get(place).open(catalog));
    }
}
