package io.polarshape.benchmarks;

import io.polarshape.engine.Counts;
import io.polarshape.engine.modem.DesignedScheme;
import io.polarshape.engine.modem.Link;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;

/**
 * Decoder time against AFF3CT's on the same code, list, CRC and SNR, on one thread, as a Markdown table. The two take
 * turns, and each side's best round counts. AFF3CT runs in whichever variant a first round shows to be its fastest.
 */
public final class PeerComparison {
    private static final int[] LENGTHS = {64, 256, 1024};
    private static final int ROUNDS = 3;
    private static final int FRAMES_A_CALL = 32;
    private static final long ROUND_NANOS = 400_000_000;
    private static final long WARM_UP_NANOS = 2_000_000_000;
    /** Frames times length times list in one of AFF3CT's rounds: about half a second. */
    private static final long PEER_WORK = 30_000_000;

    private final Aff3ct peer;

    private PeerComparison(Aff3ct peer) {
        this.peer = peer;
    }

    public static void main(String[] arguments) throws IOException, InterruptedException {
        if (arguments.length != 1 || !Files.isExecutable(Path.of(arguments[0]))) {
            System.err.println("give the path of an AFF3CT binary: run aff3ct /opt/aff3ct/bin/aff3ct");
            System.exit(2);
        }
        new PeerComparison(new Aff3ct(Path.of(arguments[0]).toAbsolutePath())).print();
    }

    private void print() throws IOException, InterruptedException {
        System.out.println("Java " + Runtime.version() + ", BPSK at rate 1/2, Eb/N0 " + Cases.BINARY_EBN0_DB + " dB\n");
        System.out.println("| Decoder | N | Ratio | Our µs | FER | Lanes | AFF3CT's µs | FER | Its fastest |");
        System.out.println("|---|--:|--:|--:|--:|---|--:|--:|---|");
        Timing shortestList = compare("List 32", 32, 0, Aff3ct.variants(32));
        compare("List 32, 16-bit lanes", 32, 16, Aff3ct.variants(32));
        compare("List 8", 8, 0, Aff3ct.variants(8));
        compare("SC", 1, 0, Aff3ct.variants(1));
        compare("SC, AFF3CT inter-frame", 1, 0, Aff3ct.interFrameVariants());
        row("A whole 8-ASK MLHY frame", LENGTHS[0], wholeChain(), shortestList);
    }

    /** Prints a row for each length, and gives AFF3CT's result at the first. */
    private Timing compare(String name, int list, int laneBits, List<Aff3ct.Variant> variants)
            throws IOException, InterruptedException {
        List<Timing> peerTimings = new ArrayList<>();
        for (int length : LENGTHS) {
            DesignedScheme code = Cases.design(Cases.binary(length, list, laneBits));
            long frames = PEER_WORK / length / Math.max(list, 4);
            Aff3ct.Variant fastest = fastest(code, variants, frames / 8);
            Stages stages = new Stages(code, Cases.binarySnrDb(), FRAMES_A_CALL);
            Timing ours = stages.timeDecoder(WARM_UP_NANOS);
            Timing theirs = peer.time(code, fastest, frames, 0).orElseThrow();
            for (int round = 1; round <= ROUNDS; round++) {
                ours = ours.with(stages.timeDecoder(ROUND_NANOS));
                theirs = theirs.with(peer.time(code, fastest, frames, round).orElseThrow());
            }
            row(name, length, ours, theirs);
            peerTimings.add(theirs);
        }
        return peerTimings.get(0);
    }

    private Aff3ct.Variant fastest(DesignedScheme code, List<Aff3ct.Variant> variants, long frames)
            throws IOException, InterruptedException {
        TreeMap<Timing, Aff3ct.Variant> bySpeed = new TreeMap<>(Timing.FASTEST);
        for (Aff3ct.Variant variant : variants) {
            peer.time(code, variant, frames, 0).ifPresent(timing -> bySpeed.put(timing, variant));
        }
        if (bySpeed.isEmpty()) {
            throw new IOException(peer.binary() + " ran none of " + variants + "; is it AFF3CT 3.0.2 or later?");
        }
        return bySpeed.firstEntry().getValue();
    }

    private static Timing wholeChain() {
        DesignedScheme code = Cases.design(Cases.paper("ask8-mlhy"));
        Link link = new Link(code);
        List<Timing> rounds = new ArrayList<>();
        for (int round = 0; round < 4 * ROUNDS; round++) {
            long start = System.nanoTime();
            Counts counts = link.run(round, Cases.paperSnrDb("ask8-mlhy"), 0, 1 << 15);
            double microseconds = (System.nanoTime() - start) / 1e3 / counts.frames();
            rounds.add(new Timing(
                    code.design().precision().bits() + "-bit", microseconds, counts.frames(), counts.frameErrors()));
        }
        return rounds.stream().reduce(Timing::with).orElseThrow();
    }

    private static void row(String name, int length, Timing ours, Timing theirs) {
        double ratio = theirs.microseconds() / ours.microseconds();
        System.out.printf(
                Locale.ROOT, "| %s | %d | %.1f× | %s | %s |%n", name, length, ratio, ours.cells(), theirs.cells());
    }
}
