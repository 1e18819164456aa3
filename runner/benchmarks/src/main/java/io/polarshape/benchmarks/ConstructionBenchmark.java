package io.polarshape.benchmarks;

import io.polarshape.engine.config.Scheme;
import io.polarshape.engine.modem.DesignedScheme;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** A design of uniform 8-ASK in exact arithmetic, which has no trials to run and so is all construction. */
public class ConstructionBenchmark extends Timed {
    @Param({"monte-carlo", "gaussian"})
    public String construction;

    @Param({"64", "4096"})
    public int length;

    private Scheme scheme;

    @Setup
    public void read() {
        scheme = Cases.scheme("constellation: {type: ask, order: 8}, rate: 1.75, shaper: uniform, design-snr: 13"
                + ", decoder: {type: sc, arithmetic: exact}, length: " + length + ", construction: " + construction);
    }

    @Benchmark
    public DesignedScheme design() {
        return Cases.design(scheme);
    }
}
