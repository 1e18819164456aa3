package io.polarshape.benchmarks;

import io.polarshape.engine.Counts;
import io.polarshape.engine.modem.DesignedScheme;
import io.polarshape.engine.modem.Link;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** The paper's cases: each stage of a frame, and the whole chain as a simulation runs it. */
public class ChainBenchmark extends Timed {
    @Param({"ask8-mlhy", "ask8-pas", "pam4-mlhy", "pam4-pas"})
    public String scheme;

    private Stages stages;
    private Link link;
    private long sent;

    @Setup
    public void design() {
        DesignedScheme code = Cases.design(Cases.paper(scheme));
        stages = new Stages(code, Cases.paperSnrDb(scheme), FRAMES);
        stages.encode();
        link = new Link(code);
    }

    @Benchmark
    @OperationsPerInvocation(FRAMES)
    public void encoder() {
        stages.encode();
    }

    @Benchmark
    @OperationsPerInvocation(FRAMES)
    public void channel() {
        stages.send();
    }

    @Benchmark
    @OperationsPerInvocation(FRAMES)
    public void channelAndReceiver() {
        stages.send();
        stages.decode();
    }

    @Benchmark
    @OperationsPerInvocation(FRAMES)
    public Counts whole() {
        sent += FRAMES;
        return link.run(1, Cases.paperSnrDb(scheme), sent, FRAMES);
    }
}
