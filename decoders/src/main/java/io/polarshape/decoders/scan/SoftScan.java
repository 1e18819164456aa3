package io.polarshape.decoders.scan;

import io.polarshape.api.Batch;
import io.polarshape.api.Beliefs;
import io.polarshape.api.BitRole;
import io.polarshape.api.Bits;
import io.polarshape.api.Decoder;
import io.polarshape.api.DecodingTask;
import io.polarshape.api.PolarTransform;
import io.polarshape.api.support.Exponential;
import io.polarshape.api.support.Logarithm;
import io.polarshape.decoders.plain.PlainMessages;
import java.util.Arrays;

/**
 * SCAN's soft output. Its own LLRs count the same evidence again in every loop of the graph: after 4 iterations, bits that
 * they give an error probability of 10⁻⁴ are wrong about a hundred times as often. So two questions are kept apart.
 *
 * <p><b>Is the word wrong?</b> Every other word leaves its path at some free bit. The chain rule gives the probability of
 * each such branch, which is multiplied by the chance that it keeps the later frozen bits, as for a list of one in Yuan,
 * Duffy and Médard's soft-output list decoding. This takes nothing from SCAN's LLRs.
 *
 * <p><b>If so, which bits?</b> Mostly those after the branch, and those whose LLRs from SCAN are near the weakest of the
 * level. The constants of this part and {@link #NEIGHBOURS} are rounded from a maximum-likelihood fit to simulated frames.
 */
public final class SoftScan implements Decoder.SoftSearch {
    /**
     * The share of branches that keep the frozen bits as well as the word does, since a polar code is not random. It is
     * smaller in a code with parities, and falls as 1/N beyond {@link #LONG_CODE}.
     */
    private static final double NEIGHBOURS = 0.03;

    private static final double NEIGHBOURS_WITH_PARITIES = 0.01;
    private static final double LONG_CODE = 400;

    /** The weight of a level's later branches for a bit, since the word may have gone astray before it shows. */
    private static final double LATER_BRANCHES = 0.4;

    private static final Spread U_ERRORS = new Spread(4, 2.2, 0.5, 0.25);
    private static final Spread X_ERRORS = new Spread(16, 10, 0.25, 0.02);

    /**
     * How errors spread over the bits of a wrong word.
     *
     * @param offset nats that are added to both of the LLRs that are compared
     * @param power how fast the chance of an error falls as a bit's LLR exceeds the level's weakest
     * @param growth that excess grows with this power of the number of iterations
     * @param carried the share of a level's bits that a wrong earlier level spoils, however sure they seem
     */
    private record Spread(double offset, double power, double growth, double carried) {
        double chance(double llr, double weakest, double shrink) {
            double ratio = 1 + Math.max(Math.abs(llr) - weakest, 0) * shrink / (offset + weakest);
            double against = Exponential.of(-power * Logarithm.of(ratio)) / 2;
            return llr < 0 ? 1 - against : against;
        }
    }

    private final DecodingTask task;
    private final ScanSearch search;
    private final ScanEvidence evidence;
    private final Decoder.Candidates keeper = this::keep;
    private final double logNeighbours;
    private final double uShrink;
    private final double xShrink;
    private final long[] word;
    private final long[] codeBits;
    /** For each bit, the probability that the sent word branches off there, given that it does somewhere. */
    private final double[] branches;

    private final double[] uLlrs;
    private final double[] xLlrs;

    public SoftScan(DecodingTask task, int iterations) {
        this.task = task;
        search = new ScanSearch(task, PlainMessages.exact(task), iterations);
        evidence = new ScanEvidence(task, search.tree);
        search.tree.reportTo(evidence);
        boolean parities = Arrays.asList(task.roles()).contains(BitRole.PARITY);
        logNeighbours = StrictMath.log(
                (parities ? NEIGHBOURS_WITH_PARITIES : NEIGHBOURS) * Math.min(1, LONG_CODE / task.length()));
        uShrink = StrictMath.pow(iterations, -U_ERRORS.growth());
        xShrink = StrictMath.pow(iterations, -X_ERRORS.growth());
        word = Bits.allocate(task.roles().length);
        codeBits = Bits.allocate(task.roles().length);
        branches = new double[task.roles().length];
        uLlrs = new double[branches.length];
        xLlrs = new double[branches.length];
    }

    @Override
    public void run(Batch batch, Beliefs beliefs) {
        search.run(batch, 1, keeper);
        double logOdds = weighBranches();
        double earlier = 0;
        for (int first = 0; first < branches.length; first += task.length()) {
            earlier += spread(first, earlier);
        }
        beliefs.candidate(word, 0);
        beliefs.leftOut(logOdds, uLlrs, xLlrs);
    }

    private boolean keep(int frame, int rank, long[] bits) {
        System.arraycopy(bits, 0, word, 0, word.length);
        System.arraycopy(bits, 0, codeBits, 0, codeBits.length);
        PolarTransform.apply(codeBits, task.length());
        return true;
    }

    /** Fills {@link #branches}, and gives ln of the odds that the word is wrong. */
    private double weighBranches() {
        // How much likelier a stray path is to keep the frozen bits from here on than the word is to take its own bits.
        double strayGain = 0;
        double greatest = -Double.MAX_VALUE;
        for (int bit = branches.length - 1; bit >= 0; bit--) {
            double llr = evidence.givenPast[bit];
            BitRole role = task.roles()[bit];
            branches[bit] = Double.NEGATIVE_INFINITY;
            if (role == BitRole.FREE) {
                double stray = strayGain - llr;
                branches[bit] = logSum(stray, logNeighbours - cost(-llr));
                greatest = Math.max(greatest, branches[bit]);
                strayGain += cost(llr);
            } else {
                // That chance is about 1/2, unless the channel alone tells the bit, as it does for shortened positions.
                strayGain += cost(llr) - cost(role == BitRole.KNOWN ? evidence.givenChannel[bit] : 0);
            }
        }
        double total = Double.MIN_NORMAL;
        double hedged = Double.MIN_NORMAL;
        for (int bit = 0; bit < branches.length; bit++) {
            branches[bit] = Exponential.of(branches[bit] - greatest);
            total += branches[bit];
            // Where the word went astray is known less well than whether it did, so the shares are drawn closer
            // together.
            branches[bit] = Math.sqrt(branches[bit]);
            hedged += branches[bit];
        }
        for (int bit = 0; bit < branches.length; bit++) {
            branches[bit] /= hedged;
        }
        return greatest + Logarithm.of(total);
    }

    /** Writes a level's LLRs among the other words, and gives the probability that they branch off in it. */
    private double spread(int first, double earlier) {
        int end = first + task.length();
        double here = 0;
        double weakest = Double.MAX_VALUE;
        for (int bit = first; bit < end; bit++) {
            here += branches[bit];
            if (task.roles()[bit] == BitRole.FREE) {
                weakest = Math.min(weakest, evidence.uBeliefs[bit]);
            }
        }
        double before = 0;
        for (int bit = first; bit < end; bit++) {
            before += branches[bit];
            double u = earlier * U_ERRORS.carried()
                    + (before + LATER_BRANCHES * (here - before))
                            * U_ERRORS.chance(evidence.uBeliefs[bit], weakest, uShrink);
            double x = earlier * X_ERRORS.carried()
                    + (here + earlier * (1 - X_ERRORS.carried()))
                            * X_ERRORS.chance(evidence.xBeliefs[bit], weakest, xShrink);
            uLlrs[bit] = llr(Bits.get(word, bit), u);
            xLlrs[bit] = llr(Bits.get(codeBits, bit), x);
        }
        return here;
    }

    private static double llr(int value, double errorChance) {
        return (1 - 2 * value) * (Logarithm.of(Math.max(1 - errorChance, 0)) - Logarithm.of(errorChance));
    }

    /** −ln P(0) of a bit with this LLR. */
    private static double cost(double llr) {
        return logSum(0, -llr);
    }

    private static double logSum(double a, double b) {
        return Math.max(a, b) + Logarithm.of(1 + Exponential.of(-Math.abs(a - b)));
    }
}
