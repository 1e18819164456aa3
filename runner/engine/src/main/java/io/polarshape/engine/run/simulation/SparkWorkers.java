package io.polarshape.engine.run.simulation;

import io.polarshape.engine.InputException;
import io.polarshape.engine.Json;
import io.polarshape.engine.WorkerPool;
import io.polarshape.engine.modem.DesignedScheme;
import io.polarshape.engine.plugin.Catalog;
import io.polarshape.engine.plugin.PluginBundle;
import java.lang.reflect.InvocationTargetException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import java.util.function.ObjIntConsumer;

/**
 * The executors of a Spark cluster. Spark lives on the class path, with its own versions of our libraries, and no
 * module can name its types. So the optional Spark module is found by name and spoken to through the JDK's interfaces.
 */
public final class SparkWorkers implements Workers {
    private static final String CLUSTER_CLASS = "io.polarshape.spark.SparkCluster";

    /** Each job has a slice for every core. While one job's last tasks run, the next ones keep the other cores busy. */
    private static final int JOBS_UNDER_WAY = 3;

    private final BiConsumer<List<String>, ObjIntConsumer<String>> jobs;
    private final IntSupplier cores;
    private final AutoCloseable connection;

    @SuppressWarnings("unchecked")
    private SparkWorkers(Object cluster) {
        jobs = (BiConsumer<List<String>, ObjIntConsumer<String>>) cluster;
        cores = (IntSupplier) cluster;
        connection = (AutoCloseable) cluster;
    }

    /** Refuses early if this process was started without the Spark module. */
    public static void checkInstalled() {
        clusterClass();
    }

    /** Starts an application on a master, and gives its executors the codes and the dropped-in plugins. */
    public static SparkWorkers connect(
            String master, String name, Catalog catalog, List<DesignedScheme> codes, Consumer<String> notices) {
        PluginBundle plugins = PluginBundle.of(catalog, notices);
        RemotePlan plan = new RemotePlan(
                plugins.groups(), codes.stream().map(RemotePlan.Code::of).toList());
        try {
            return new SparkWorkers(clusterClass()
                    .getConstructor(String.class, String.class, Map.class, String.class, Consumer.class)
                    .newInstance(master, name, plugins.files(), Json.write(plan), notices));
        } catch (InvocationTargetException failed) {
            Throwable cause = Objects.requireNonNullElse(failed.getCause(), failed);
            if (cause instanceof IllegalArgumentException) {
                throw new InputException("--spark " + master + ": " + cause.getMessage(), cause);
            }
            throw WorkerPool.unchecked(cause);
        } catch (ReflectiveOperationException mismatch) {
            throw new InputException(
                    "the Spark module is from another release of polarshape. Build it again", mismatch);
        }
    }

    @Override
    public int threads() {
        return JOBS_UNDER_WAY;
    }

    @Override
    public int width() {
        return Math.max(1, cores.getAsInt());
    }

    @Override
    public Duration sliceTime() {
        return Duration.ofSeconds(4);
    }

    @Override
    public String path(int code) {
        CompletableFuture<String> path = new CompletableFuture<>();
        jobs.accept(List.of(RemoteWorker.PATH_REQUEST + code), (reply, place) -> path.complete(reply));
        return path.join();
    }

    @Override
    public Worker newWorker() {
        return (works, outcomes) -> jobs.accept(
                works.stream().map(Json::write).toList(),
                (reply, place) -> outcomes.accept(Json.read(reply, Outcome.class), place));
    }

    @Override
    public void close() {
        try {
            connection.close();
        } catch (Exception failed) {
            throw new IllegalStateException("Spark did not stop: " + failed.getMessage(), failed);
        }
    }

    private static Class<?> clusterClass() {
        try {
            return Class.forName(CLUSTER_CLASS, false, Thread.currentThread().getContextClassLoader());
        } catch (ClassNotFoundException missing) {
            throw new InputException(
                    "--spark needs the Spark module, and this process was started without it. Use the polarshape launcher"
                            + " or spark-submit, as docs/runs.md describes",
                    missing);
        }
    }
}
