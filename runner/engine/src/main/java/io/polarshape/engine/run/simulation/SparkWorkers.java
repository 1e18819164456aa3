package io.polarshape.engine.run.simulation;

import io.polarshape.engine.InputException;
import io.polarshape.engine.Json;
import io.polarshape.engine.WorkerPool;
import io.polarshape.engine.modem.DesignedScheme;
import io.polarshape.engine.modem.SavedCode;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.function.IntSupplier;
import java.util.function.UnaryOperator;

/**
 * The executors of a Spark cluster. Spark lives on the class path, with its own versions of our libraries, and no
 * module can name its types. So the optional Spark module is found by name and spoken to through the JDK's interfaces.
 */
public final class SparkWorkers implements Workers {
    private static final String CLUSTER_CLASS = "io.polarshape.spark.SparkCluster";

    /** Each job has a slice for every core. While one job's last tasks run, the next ones keep the other cores busy. */
    private static final int JOBS_UNDER_WAY = 3;

    private final UnaryOperator<List<String>> jobs;
    private final IntSupplier cores;
    private final AutoCloseable connection;

    @SuppressWarnings("unchecked")
    private SparkWorkers(Object cluster) {
        jobs = (UnaryOperator<List<String>>) cluster;
        cores = (IntSupplier) cluster;
        connection = (AutoCloseable) cluster;
    }

    /** Refuses early if this process was started without the Spark module. */
    public static void checkInstalled() {
        clusterClass();
    }

    /** Starts an application on a master, and gives its executors the codes and the dropped-in plugins. */
    public static SparkWorkers connect(String master, String name, List<Path> pluginJars, List<DesignedScheme> codes) {
        List<String> codesJson =
                codes.stream().map(code -> SavedCode.of(code).toJson()).toList();
        try {
            return new SparkWorkers(clusterClass()
                    .getConstructor(String.class, String.class, List.class, List.class)
                    .newInstance(master, name, pluginJars, codesJson));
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
        return jobs.apply(List.of(RemoteWorker.PATH_REQUEST + code)).get(0);
    }

    @Override
    public Worker newWorker() {
        return slices -> jobs.apply(slices.stream().map(Json::write).toList()).stream()
                .map(reply -> Json.read(reply, Outcome.class))
                .toList();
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
