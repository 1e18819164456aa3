package io.polarshape.codes.propagation;

/**
 * The fast rule, in integers. The exact magnitude for two variables is their minimum less a correction, which is here one
 * straight line. A check combines all its magnitudes but the least, and that is its message to the least. The message to
 * each other variable lies between this and the combination of all.
 */
final class SoftMinimum implements CheckRule {
    private final Quantizer quantizer;
    private int reach;

    SoftMinimum(Quantizer quantizer) {
        this.quantizer = quantizer;
    }

    @Override
    public void start(float[] llrs, int first, int count, double[] beliefs) {
        float scale = quantizer.scale(llrs, first);
        reach = Quantizer.reach(scale);
        for (int variable = 0; variable < count; variable++) {
            beliefs[variable] = quantizer.steps(llrs[first + variable], scale);
        }
    }

    @Override
    public void answer(double[] messages, int degree) {
        int least = quantizer.bound();
        int rest = least;
        int signs = 0;
        for (int i = 0; i < degree; i++) {
            int size = Math.abs((int) messages[i]);
            signs ^= (int) messages[i];
            rest = combined(rest, Math.max(least, size));
            least = Math.min(least, size);
        }
        int all = combined(rest, least);
        for (int i = 0; i < degree; i++) {
            int size = Math.max(all, rest + least - Math.abs((int) messages[i]));
            messages[i] = (signs ^ (int) messages[i]) < 0 ? -size : size;
        }
    }

    /** The correction never takes more than half of the minimum, which keeps weak messages alive. */
    private int combined(int first, int second) {
        int low = Math.min(first, second);
        return Math.min(low, Math.max(low, first + second - reach) >> 1);
    }
}
