package io.polarshape.benchmarks;

import io.polarshape.api.Bits;
import io.polarshape.api.Distributions;
import io.polarshape.api.Matcher;
import io.polarshape.engine.SeededRandom;
import io.polarshape.engine.config.Scheme;
import java.util.Arrays;
import java.util.Map;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** CCDM on four amplitudes, there and back. */
public class MatcherBenchmark extends Timed {
    private static final double[] ENERGIES = {1, 9, 25, 49};

    @Param({"64", "1024"})
    public int length;

    private final SeededRandom random = new SeededRandom(1);
    private Matcher matcher;
    private long[] bits;
    private int[] symbols;

    @Setup
    public void build() {
        Scheme scheme =
                Cases.scheme("constellation: {type: ask, order: 4}, rate: 1.25, matcher: ccdm, length: " + length);
        Matcher.Goal goal = new Matcher.Goal(length, Distributions.boltzmann(ENERGIES, 0.085), ENERGIES, 1, Map.of());
        matcher = Cases.assemble(scheme).part(Matcher.Factory.class).create(goal);
        bits = Bits.allocate(matcher.bits());
        symbols = new int[length];
    }

    @Benchmark
    public long[] matchAndDematch() {
        Bits.randomize(bits, matcher.bits(), random);
        matcher.match(bits, symbols);
        Arrays.fill(bits, 0);
        matcher.dematch(symbols, bits);
        return bits;
    }
}
