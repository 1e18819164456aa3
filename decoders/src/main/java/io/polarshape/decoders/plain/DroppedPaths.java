package io.polarshape.decoders.plain;

import io.polarshape.api.BitRole;
import io.polarshape.api.DecodingTask;
import io.polarshape.api.support.Exponential;
import io.polarshape.api.support.Logarithm;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The paths that a list dropped in one frame. Each stands for the words that begin with it and keep the later frozen
 * bits, so its probability is multiplied by the chance of that (Yuan, Duffy and Médard's soft-output list decoding). Its
 * own bits are those of its ancestors, and its later bits count as fair.
 *
 * <p>There is a fork for each free bit. Child c of a fork is the path of lane c / 2 with the bit c % 2 appended.
 */
final class DroppedPaths {
    /**
     * A polar code is not random: some dropped paths lead to near neighbours of the list's words, and keep the frozen
     * bits as well as the list does. Without this share of them, bits said to be wrong less than once in 10,000 times
     * are wrong about 20 times as often as said at N = 512.
     */
    private static final double NEIGHBOURS = 0.02;

    /**
     * At which fork the sent word was dropped is known less well than whether it was. So for the bits' LLRs, a fork
     * makes up this share of the nats by which it lags behind the likeliest, as far as they rest on estimates.
     * Without that, the early bits of a long frame that fails its CRC are wrong up to 30 times as often as said.
     */
    private static final double HEDGE = 0.5;

    /** In nats. It keeps a fork's weight within a double. */
    private static final double MOST_LAG = 1000;

    private final int width;
    private final int[] freeBits;
    /** −ln P of each fork's children; +∞ for those that were kept. */
    private final double[][] costs;
    /** The child that each lane holds after each fork. */
    private final int[][] kept;

    /** For each fork, ln of the share of the list's probability that the frozen bits before it left. */
    private final double[] logSurvivals;
    /** For each fork, ln of the chance that a path dropped there keeps the later frozen bits. */
    private final double[] logChances;

    private final double[] uLlrs;
    private final double[][] byValue;
    private final double[] droppedAt;
    private final double[] descendants;
    private final double[] children;
    private int forks;
    private double logKept;

    DroppedPaths(DecodingTask task) {
        width = task.listSize();
        freeBits = IntStream.range(0, task.roles().length)
                .filter(bit -> task.roles()[bit] == BitRole.FREE)
                .toArray();
        costs = new double[freeBits.length][2 * width];
        kept = new int[freeBits.length][width];
        logSurvivals = new double[freeBits.length];
        logChances = new double[freeBits.length];
        uLlrs = new double[task.roles().length];
        byValue = new double[2][freeBits.length];
        droppedAt = new double[freeBits.length];
        descendants = new double[width];
        children = new double[2 * width];
    }

    void start() {
        forks = 0;
        logKept = 0;
    }

    /** Notes the next fork, from the costs of all its children and the child that each lane now holds. */
    void fork(double[] childCosts, int[] keptChildren) {
        System.arraycopy(childCosts, 0, costs[forks], 0, 2 * width);
        System.arraycopy(keptChildren, 0, kept[forks], 0, width);
        double least = least(childCosts);
        double all = 0;
        for (double cost : childCosts) {
            all += Exponential.of(least - cost);
        }
        double stays = 0;
        for (int child : keptChildren) {
            stays += Exponential.of(least - childCosts[child]);
            costs[forks][child] = Double.POSITIVE_INFINITY;
        }
        logSurvivals[forks++] = Logarithm.of(all) - least - logKept;
        logKept = Logarithm.of(stays) - least;
    }

    /**
     * Ends the frame, and gives the logarithm of the probability of all dropped words.
     *
     * @param logStrayChances for each bit of u, ln of the chance that a random path keeps the frozen bits after it
     */
    double sum(double[] logStrayChances) {
        double greatest = Double.NEGATIVE_INFINITY;
        int likeliest = 0;
        double asList = forks == 0 ? 0 : logStrayChances[freeBits[forks - 1]];
        for (int fork = forks - 1; fork >= 0; fork--) {
            double stray = logStrayChances[freeBits[fork]];
            double greater = Math.max(stray, asList);
            logChances[fork] = greater
                    + Logarithm.of((1 - NEIGHBOURS) * Exponential.of(stray - greater)
                            + NEIGHBOURS * Exponential.of(asList - greater));
            if (logChances[fork] - least(costs[fork]) > greatest) {
                greatest = logChances[fork] - least(costs[fork]);
                likeliest = fork;
            }
            asList += logSurvivals[fork];
        }
        Arrays.fill(descendants, 0);
        double total = 0;
        for (int fork = forks - 1; fork >= 0; fork--) {
            double estimated = Math.min(Math.abs(logChances[fork] - logChances[likeliest]), MOST_LAG);
            double lag = Math.min(greatest - logChances[fork] + least(costs[fork]), estimated);
            passBack(fork, logChances[fork] - greatest + HEDGE * lag);
            total += droppedAt[fork] * Exponential.of(-HEDGE * lag);
        }
        double earlier = 0;
        for (int fork = 0; fork < forks; fork++) {
            uLlrs[freeBits[fork]] =
                    Logarithm.of(byValue[0][fork] + earlier / 2) - Logarithm.of(byValue[1][fork] + earlier / 2);
            earlier += droppedAt[fork];
        }
        return greatest + Logarithm.of(total);
    }

    /** Hands the probability that was dropped at a fork or later to the paths from which it descends. */
    private void passBack(int fork, double logFactor) {
        droppedAt[fork] = 0;
        for (int child = 0; child < children.length; child++) {
            children[child] = Exponential.of(logFactor - costs[fork][child]);
            droppedAt[fork] += children[child];
        }
        for (int lane = 0; lane < width; lane++) {
            children[kept[fork][lane]] += descendants[lane];
        }
        byValue[0][fork] = 0;
        byValue[1][fork] = 0;
        for (int lane = 0; lane < width; lane++) {
            byValue[0][fork] += children[2 * lane];
            byValue[1][fork] += children[2 * lane + 1];
            descendants[lane] = children[2 * lane] + children[2 * lane + 1];
        }
    }

    private static double least(double[] values) {
        double least = Double.POSITIVE_INFINITY;
        for (double value : values) {
            least = Math.min(least, value);
        }
        return least;
    }

    /** After {@link #sum}, the LLR of each free bit of u among the dropped words. */
    double[] uLlrs() {
        return uLlrs;
    }
}
