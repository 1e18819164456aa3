package io.polarshape.decoders;

import io.polarshape.api.Batch;
import io.polarshape.api.BitRole;
import io.polarshape.api.Bits;
import io.polarshape.api.Decoder;
import io.polarshape.api.DecodingTask;
import io.polarshape.api.Distributions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** Seeded tasks and frames for the decoders' tests. */
final class RandomCodes {
    private RandomCodes() {}

    /** Roles that polarize roughly as real ones do, so that the tree has subtrees of every kind. */
    static DecodingTask task(SplittableRandom random, int levels, int length, int listSize, boolean parities) {
        BitRole[] roles = new BitRole[levels * length];
        long[] taps = new long[roles.length];
        int stages = Integer.numberOfTrailingZeros(length);
        long tapBits = random.nextBoolean() ? 0xFFFF : -1;
        for (int level = 0; level < levels; level++) {
            double threshold = random.nextDouble(-0.5, stages + 0.5);
            double blur = random.nextDouble(2);
            for (int i = 0; i < length; i++) {
                boolean free = Integer.bitCount(i) + blur * random.nextDouble(-1, 1) > threshold;
                BitRole frozen = parities && random.nextInt(4) > 0 ? BitRole.PARITY : BitRole.KNOWN;
                roles[level * length + i] = free ? BitRole.FREE : frozen;
                taps[level * length + i] = parities ? random.nextLong() & tapBits : 0;
            }
        }
        double[] weights = random.doubles(1 << levels, 0.05, 1).toArray();
        return new DecodingTask(length, roles, taps, Distributions.normalized(weights), listSize);
    }

    /** The same task, in which the parities change the register too. */
    static DecodingTask withFeedback(SplittableRandom random, DecodingTask task) {
        long[] taps = Arrays.copyOf(task.taps(), 2 * task.roles().length);
        for (int bit = task.roles().length; bit < taps.length; bit++) {
            taps[bit] = random.nextLong();
        }
        return new DecodingTask(task.length(), task.roles(), taps, task.prior(), task.listSize());
    }

    /** Frames with random known bits, and log-likelihoods of about this size that no codeword explains. */
    static Batch frames(SplittableRandom random, DecodingTask task, int count, double nats) {
        Batch batch = nats > 0 ? Batch.received(task, count) : Batch.priorOnly(task, count);
        for (float[] row : batch.logLikelihoods()) {
            for (int i = 0; i < row.length; i++) {
                row[i] = (float) (-nats * random.nextDouble());
            }
        }
        for (int frame = 0; frame < count; frame++) {
            batch.seeds()[frame] = random.nextLong();
            boolean zeros = random.nextBoolean();
            for (int bit = 0; bit < task.roles().length && !zeros; bit++) {
                Bits.set(batch.known(frame), bit, task.roles()[bit] == BitRole.KNOWN ? random.nextInt(2) : 0);
            }
        }
        return batch;
    }

    /** Every candidate of every frame, in the order offered. */
    static List<List<BitSet>> candidates(Decoder.Search search, Batch batch, int frames) {
        List<List<BitSet>> all =
                Stream.<List<BitSet>>generate(ArrayList::new).limit(frames).toList();
        search.run(batch, frames, (frame, rank, bits) -> !all.get(frame).add(BitSet.valueOf(bits)));
        return all;
    }

    /** ln P(u) + ln p(y | u), from the generator matrix: x_j is the parity of the u_i whose index covers j. */
    static double logProbability(DecodingTask task, Batch batch, int frame, BitSet bits) {
        int length = task.length();
        double sum = 0;
        for (int position = 0; position < length; position++) {
            int word = 0;
            for (int bit = bits.nextSetBit(0); bit >= 0; bit = bits.nextSetBit(bit + 1)) {
                word ^= (bit % length & position) == position ? 1 << (bit / length) : 0;
            }
            sum += Math.log(task.prior()[word]);
            sum += batch.hasLikelihoods() ? batch.logLikelihoods()[word][frame * length + position] : 0;
        }
        return sum;
    }
}
