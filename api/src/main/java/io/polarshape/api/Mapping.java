package io.polarshape.api;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * How the words of a multilevel code select points. Usually one word selects a point. A shaper may instead split each
 * point into several <em>parts</em>, as PAS splits square QAM into two ASK symbols: the code is then {@code parts}
 * times as long as the frame, and position {@code j} of the code is part {@code j % parts} of symbol {@code j / parts}.
 */
public final class Mapping {
    private final int parts;
    private final int levels;
    private final int[] labels;
    private final int[] points;

    /**
     * Builds a mapping from its table.
     *
     * @param parts the words that select one point: a power of two that divides the bits of a label
     * @param labels for each point its words side by side, the first part in the lowest bits
     * @throws IllegalArgumentException if the labels are no bijection, or do not split into that many parts
     */
    public Mapping(int parts, int[] labels) {
        int bits = Integer.numberOfTrailingZeros(labels.length);
        if (labels.length < 2 || Integer.bitCount(labels.length) != 1) {
            throw new IllegalArgumentException(labels.length + " points are not a power of two from 2 up");
        }
        if (Integer.bitCount(parts) != 1 || bits % parts != 0) {
            throw new IllegalArgumentException(bits + " bits do not split into " + parts + " parts");
        }
        this.parts = parts;
        this.levels = bits / parts;
        this.labels = labels.clone();
        this.points = invert(labels);
    }

    /**
     * {@return the mapping of one word to one point that a labeling gives}
     *
     * @param labeling the labels and the order of their levels
     * @param order the number of points
     * @throws IllegalArgumentException if the labeling is no bijection
     */
    public static Mapping of(Labeling labeling, int order) {
        Mapping plain =
                new Mapping(1, IntStream.range(0, order).map(labeling::label).toArray());
        if (!labeling.mostSignificantFirst()) {
            return plain;
        }
        int shift = Integer.SIZE - plain.levels;
        return new Mapping(
                1,
                Arrays.stream(plain.labels)
                        .map(label -> Integer.reverse(label) >>> shift)
                        .toArray());
    }

    private static int[] invert(int[] labels) {
        int[] points = new int[labels.length];
        Arrays.fill(points, -1);
        for (int point = 0; point < labels.length; point++) {
            int label = labels[point];
            if (label < 0 || label >= labels.length) {
                throw new IllegalArgumentException("a labeling must be a bijection, but point " + point
                        + " has the label " + label + ", outside 0 to " + (labels.length - 1));
            }
            if (points[label] >= 0) {
                throw new IllegalArgumentException("a labeling must be a bijection, but points " + points[label]
                        + " and " + point + " share the label " + label);
            }
            points[label] = point;
        }
        return points;
    }

    /** {@return the number of points} */
    public int order() {
        return labels.length;
    }

    /** {@return the words that select one point} */
    public int parts() {
        return parts;
    }

    /** {@return m, the bits of a word} */
    public int levels() {
        return levels;
    }

    /**
     * {@return a point's words side by side; with one part, its word}
     *
     * @param point an index into the constellation
     */
    public int label(int point) {
        return labels[point];
    }

    /**
     * {@return the point that words select}
     *
     * @param label the words side by side; with one part, the word
     */
    public int point(int label) {
        return points[label];
    }

    /**
     * {@return one of a point's words}
     *
     * @param point an index into the constellation
     * @param part from 0 to {@code parts() - 1}
     */
    public int word(int point, int part) {
        return (labels[point] >>> (part * levels)) & ((1 << levels) - 1);
    }

    /**
     * {@return the probability of each word, averaged over the parts}
     *
     * @param distribution the probability of each point
     */
    public double[] wordDistribution(double[] distribution) {
        double[] words = new double[1 << levels];
        for (int point = 0; point < labels.length; point++) {
            for (int part = 0; part < parts; part++) {
                words[word(point, part)] += distribution[point] / parts;
            }
        }
        return words;
    }
}
