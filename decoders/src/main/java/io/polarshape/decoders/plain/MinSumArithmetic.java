package io.polarshape.decoders.plain;

import io.polarshape.api.Batch;
import io.polarshape.api.DecodingTask;
import io.polarshape.decoders.list.FixedPoint;
import io.polarshape.decoders.list.MaxLogDemapper;

/**
 * Integer min-sum with max-log demapping, as the vector decoder computes it. Minima and clamps are written with
 * magnitudes, which for whole numbers is exact and needs no branch.
 */
final class MinSumArithmetic implements LlrArithmetic {
    private final MaxLogDemapper demapper;
    private final int limit;
    private final boolean corrected;

    MinSumArithmetic(DecodingTask task, FixedPoint format) {
        demapper = new MaxLogDemapper(task, format);
        limit = format.limit();
        corrected = format.corrected();
    }

    @Override
    public void load(Batch batch, int frames) {
        demapper.load(batch, frames);
    }

    @Override
    public void demap(Batch batch, int level, int frame, int position, double[] llrs) {
        for (int earlier = 0; earlier < 1 << level; earlier++) {
            llrs[earlier] = MaxLogDemapper.llr(demapper.row(level, earlier)[demapper.column(frame) + position]);
        }
    }

    @Override
    public double check(double a, double b) {
        double alike = Math.abs(a + b);
        double unlike = Math.abs(a - b);
        return (alike - unlike) / 2 + (corrected ? FixedPoint.correction((int) alike, (int) unlike) : 0);
    }

    @Override
    public double sum(double a, double b) {
        return (Math.abs(a + b + limit) - Math.abs(a + b - limit)) / 2;
    }

    @Override
    public double penalty(double llr) {
        return (Math.abs(llr) - llr) / 2 + (corrected ? FixedPoint.correction((int) Math.abs(llr), limit) : 0);
    }

    @Override
    public double metricCap() {
        return FixedPoint.METRIC_CAP;
    }
}
