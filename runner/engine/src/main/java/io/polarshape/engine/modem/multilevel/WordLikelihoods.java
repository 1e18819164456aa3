package io.polarshape.engine.modem.multilevel;

import io.polarshape.api.Mapping;
import java.util.Arrays;

/** Gives the log-likelihoods of a code's words from those of the points. One thread uses it at a time. */
final class WordLikelihoods {
    private final Mapping mapping;
    private final float[][] byPoint;
    private final float[][] byWord;

    /** {@code byPoint} is {@code [point][symbol]}. Where one word selects a point, its rows serve the words as they are. */
    WordLikelihoods(Mapping mapping, float[][] byPoint) {
        this.mapping = mapping;
        this.byPoint = byPoint;
        byWord = new float[1 << mapping.levels()][];
        Arrays.setAll(
                byWord,
                word -> mapping.parts() == 1
                        ? byPoint[mapping.point(word)]
                        : new float[byPoint[0].length * mapping.parts()]);
    }

    /** As {@code [word][symbol * parts + part]}. */
    float[][] byWord() {
        return byWord;
    }

    /**
     * Follows a change of the points' log-likelihoods. A word of a split point takes the maximum over the other parts,
     * which is exact up to a common term where the parts see independent noise.
     */
    void update(int symbols) {
        int parts = mapping.parts();
        if (parts == 1) {
            return;
        }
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
