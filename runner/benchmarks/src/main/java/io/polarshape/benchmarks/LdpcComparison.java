package io.polarshape.benchmarks;

import io.polarshape.api.support.Snr;
import io.polarshape.engine.modem.DesignedScheme;
import io.polarshape.engine.modem.Link;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.function.LongFunction;

/**
 * The LDPC decoder's time against AFF3CT's on the same matrix and at the same SNR, on one thread, as a Markdown table.
 * AFF3CT runs 20 iterations of whichever rule makes the fewest errors. Ours runs first with 20 too, and then with the fewest
 * iterations at which it makes no more errors than AFF3CT. The two take turns, and each side's best round counts.
 */
public final class LdpcComparison {
    private static final List<String> RULES = List.of(
            "NMS --dec-norm 0.625",
            "NMS --dec-norm 0.75",
            "NMS --dec-norm 0.875",
            "OMS --dec-off 2",
            "OMS --dec-off 4",
            "OMS --dec-off 7");

    private static final int ITERATIONS = 20;
    private static final int ROUNDS = 5;
    private static final long ROUND_NANOS = 600_000_000;
    private static final long WARM_UP_NANOS = 2_000_000_000L;

    /** Frames times length in one of AFF3CT's rounds: about a second. */
    private static final long PEER_BITS = 30_000_000;

    private final Aff3ct peer;
    private final Path matrix;
    private final int length;
    private final double ebn0Db;

    private LdpcComparison(Aff3ct peer, Path matrix, int length, double ebn0Db) {
        this.peer = peer;
        this.matrix = matrix;
        this.length = length;
        this.ebn0Db = ebn0Db;
    }

    public static void main(String[] arguments) throws IOException, InterruptedException {
        if (arguments.length < 4 || arguments.length % 3 != 1 || !Files.isExecutable(Path.of(arguments[0]))) {
            System.err.println("give an AFF3CT binary, and for each code its matrix, its length and Eb/N0 in dB:"
                    + " run ldpc /opt/aff3ct/bin/aff3ct WIMAX_288_576.alist 576 2.25");
            System.exit(2);
        }
        Aff3ct peer = new Aff3ct(Path.of(arguments[0]).toAbsolutePath());
        System.out.println("Java " + Runtime.version() + ", BPSK\n");
        System.out.println(
                "| Matrix | Eb/N0 | Ratio | Our µs | FER | Iterations | AFF3CT's µs | FER | Its best rule |");
        System.out.println("|---|--:|--:|--:|--:|--:|--:|--:|---|");
        for (int next = 1; next < arguments.length; next += 3) {
            new LdpcComparison(
                            peer,
                            Path.of(arguments[next]).toAbsolutePath(),
                            Integer.parseInt(arguments[next + 1]),
                            Double.parseDouble(arguments[next + 2]))
                    .print();
        }
    }

    private void print() throws IOException, InterruptedException {
        DesignedScheme full = code(ITERATIONS);
        TreeMap<Double, String> byErrors = new TreeMap<>();
        for (String rule : RULES) {
            byErrors.put(theirs(full, rule, 0).fer(), rule);
        }
        String rule = byErrors.firstEntry().getValue();
        int fewest = fewestIterations(byErrors.firstKey());
        List<LongFunction<Timing>> ours = List.of(timer(full), timer(code(fewest)));
        List<Timing> timings = new ArrayList<>(
                ours.stream().map(timer -> timer.apply(WARM_UP_NANOS)).toList());
        Timing theirs = theirs(full, rule, 1);
        for (int round = 1; round < ROUNDS; round++) {
            for (int side = 0; side < ours.size(); side++) {
                timings.set(side, timings.get(side).with(ours.get(side).apply(ROUND_NANOS)));
            }
            theirs = theirs.with(theirs(full, rule, round + 1));
        }
        row(timings.get(0), ITERATIONS, theirs);
        row(timings.get(1), fewest, theirs);
    }

    private int fewestIterations(double fer) {
        int failing = 0;
        int passing = 2 * ITERATIONS;
        while (passing - failing > 1) {
            int middle = (failing + passing) / 2;
            DesignedScheme code = code(middle);
            if (new Link(code)
                            .run(1, snrDb(code), 0, (int) (PEER_BITS / length))
                            .fer()
                    <= fer) {
                passing = middle;
            } else {
                failing = middle;
            }
        }
        return passing;
    }

    private Timing theirs(DesignedScheme code, String rule, int seed) throws IOException, InterruptedException {
        return peer.timeLdpc(matrix, code, ebn0Db, rule, PEER_BITS / length, seed)
                .orElseThrow(() -> new IOException(peer.binary() + " did not run " + rule + " on " + matrix));
    }

    private DesignedScheme code(int iterations) {
        return Cases.design(Cases.scheme("constellation: bpsk, length: " + length + ", code: {type: ldpc, iterations: "
                + iterations + ", path: '" + matrix.toString().replace("'", "''") + "'}"));
    }

    private LongFunction<Timing> timer(DesignedScheme code) {
        return new Stages(code, snrDb(code), code.modem().parallelFrames()).codeTimer();
    }

    private double snrDb(DesignedScheme code) {
        return ebn0Db + Snr.offsetDb(code.format().rate(), false);
    }

    private void row(Timing ours, int iterations, Timing theirs) {
        System.out.printf(
                Locale.ROOT,
                "| %s | %s dB | %.1f× | %.2f | %.1e | %d | %s |%n",
                matrix.getFileName(),
                ebn0Db,
                theirs.microseconds() / ours.microseconds(),
                ours.microseconds(),
                ours.fer(),
                iterations,
                theirs.cells());
    }
}
