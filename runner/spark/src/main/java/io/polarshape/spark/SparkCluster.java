package io.polarshape.spark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntSupplier;
import java.util.function.UnaryOperator;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;

/** A Spark application that answers lists of requests, each as one job. The engine creates it by name. Thread-safe. */
public final class SparkCluster implements UnaryOperator<List<String>>, IntSupplier, AutoCloseable {
    private static final String SCALAR_PROPERTY = "polarshape.scalar";

    private final JavaSparkContext context;
    private final Task task;

    /** Connects to a master. Throws {@link IllegalArgumentException} if Spark does not take it for one. */
    public SparkCluster(String master, String name, List<Path> pluginJars, List<String> codesJson) {
        try {
            Shipment shipment = new Shipment(Program.library(), pluginJars, codesJson);
            context = new JavaSparkContext(configuration(master, name));
            task = new Task(context.broadcast(shipment));
        } catch (Exception failed) {
            if (String.valueOf(failed.getMessage()).matches("(?si).*(parse|invalid) master URL.*")) {
                throw new IllegalArgumentException(
                        "Spark knows no such master. Write local[2], local-cluster[2,1,1024] or spark://HOST:7077",
                        failed);
            }
            throw failure("cannot start on Spark master " + master, failed);
        }
    }

    /** Runs a task for each request, and gives the replies in the same order. */
    @Override
    public List<String> apply(List<String> requests) {
        try {
            return context.parallelize(new ArrayList<>(requests), requests.size())
                    .map(task)
                    .collect();
        } catch (Exception failed) {
            throw failure("Spark gave up a job", failed);
        }
    }

    /** The executors' cores at this moment. */
    @Override
    public int getAsInt() {
        return context.sc().isStopped() ? 1 : context.defaultParallelism();
    }

    @Override
    public void close() {
        context.stop();
    }

    /** Defaults only: spark-submit's settings, and system properties that start with "spark.", come first. */
    private static SparkConf configuration(String master, String name) throws Exception {
        SparkConf configuration = new SparkConf()
                .setMaster(master)
                .setIfMissing("spark.app.name", "polarshape: " + name)
                .setIfMissing(
                        "spark.jars",
                        SparkCluster.class
                                .getProtectionDomain()
                                .getCodeSource()
                                .getLocation()
                                .toURI()
                                .toString())
                .setIfMissing("spark.ui.enabled", "false")
                // The driver remembers this many jobs, of the millions in a long run.
                .setIfMissing("spark.ui.retainedJobs", "100")
                .setIfMissing("spark.ui.retainedStages", "100");
        String options = "spark.executor.extraJavaOptions";
        return configuration.set(options, executorOptions() + " " + configuration.get(options, ""));
    }

    /** Executors take the vector path if the driver would. */
    private static String executorOptions() {
        return "--add-modules=jdk.incubator.vector -D" + SCALAR_PROPERTY + "=" + Boolean.getBoolean(SCALAR_PROPERTY);
    }

    /** Spark's checked exceptions come undeclared from Scala, with stack traces inside their messages. */
    private static UncheckedIOException failure(String what, Exception cause) {
        String reason = String.valueOf(cause.getMessage()).lines().findFirst().orElse("");
        return new UncheckedIOException(what + ": " + reason, new IOException(reason, cause));
    }
}
