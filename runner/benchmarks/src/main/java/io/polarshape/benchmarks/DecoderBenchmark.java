package io.polarshape.benchmarks;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** The decoder alone, on BPSK at rate 1/2. */
public class DecoderBenchmark extends Timed {
    @Param({"1", "8", "32", "128"})
    public int list;

    @Param({"64", "256", "1024"})
    public int length;

    @Param({"8", "16"})
    public int laneBits;

    private Stages stages;

    @Setup
    public void design() {
        stages = new Stages(Cases.design(Cases.binary(length, list, laneBits)), Cases.binarySnrDb(), FRAMES);
    }

    /** On repeated frames the processor would learn the decoder's branches. */
    @Setup(Level.Invocation)
    public void freshFrames() {
        stages.prepare();
    }

    @Benchmark
    @OperationsPerInvocation(FRAMES)
    public void decode() {
        stages.decode();
    }
}
