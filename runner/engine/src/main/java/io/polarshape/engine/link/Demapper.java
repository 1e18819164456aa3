package io.polarshape.engine.link;

import io.polarshape.api.Channel;
import io.polarshape.api.Mapping;
import java.util.Arrays;

/** From a channel's outputs to the log-likelihoods of a code's words. One thread uses it at a time. */
public final class Demapper {
    private final Channel channel;
    private final Mapping mapping;
    private final float[][] byPoint;

    /** Makes room for {@code capacity} symbols a call. */
    public Demapper(Channel channel, Mapping mapping, int capacity) {
        this.channel = channel;
        this.mapping = mapping;
        byPoint = new float[mapping.order()][mapping.parts() == 1 ? 0 : capacity];
    }

    /**
     * Demaps symbols.
     *
     * @param outputs {@code [number][symbol]}
     * @param byWord receives {@code [word][symbol * parts + part]}
     */
    public void demap(double[][] outputs, int symbols, double noiseVariance, float[][] byWord) {
        if (mapping.parts() == 1) {
            for (int point = 0; point < byPoint.length; point++) {
                byPoint[point] = byWord[mapping.label(point)];
            }
            channel.logLikelihoods(outputs, symbols, noiseVariance, byPoint);
        } else {
            channel.logLikelihoods(outputs, symbols, noiseVariance, byPoint);
            split(symbols, byWord);
        }
    }

    /** The maximum over the other parts is exact up to a common term where the parts see independent noise. */
    private void split(int symbols, float[][] byWord) {
        int parts = mapping.parts();
        for (float[] row : byWord) {
            Arrays.fill(row, 0, symbols * parts, Float.NEGATIVE_INFINITY);
        }
        for (int point = 0; point < byPoint.length; point++) {
            float[] source = byPoint[point];
            for (int part = 0; part < parts; part++) {
                float[] row = byWord[mapping.word(point, part)];
                for (int symbol = 0; symbol < symbols; symbol++) {
                    row[symbol * parts + part] = Math.max(row[symbol * parts + part], source[symbol]);
                }
            }
        }
    }
}
