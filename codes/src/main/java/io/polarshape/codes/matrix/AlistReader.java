package io.polarshape.codes.matrix;

import io.polarshape.codes.graph.TannerGraph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Reads MacKay's alist: the numbers of columns and rows, the greatest degree of each, the degree of each column and of each
 * row, and then the rows of each column and the columns of each row, counted from 1.
 *
 * <p>The degrees say where each list ends, so line breaks and the zeros that pad a list play no part. The two sets of lists
 * must agree, which shows any damage to one of them.
 */
final class AlistReader {
    private final MatrixText text;
    private final List<MatrixText.Line> lines;
    private int line;
    private int place;

    /** The line of the number that was read last. */
    private int lastLine;

    /** A side of the matrix, with the line at which each of its lists starts. */
    private record Lists(TannerGraph graph, int[] lines) {}

    private AlistReader(MatrixText text) {
        this.text = text;
        lines = text.lines();
    }

    /** The matrix whose columns are what the file lists first. */
    static TannerGraph read(MatrixText text) {
        return new AlistReader(text).read();
    }

    private TannerGraph read() {
        int first = text.size(next("the number of columns"), ParityMatrix.MOST_BITS, "columns", lastLine);
        int second = text.size(next("the number of rows"), ParityMatrix.MOST_BITS, "rows", lastLine);
        // Some programs write the rows first. For the words of a message, that is the likely cause of more rows than
        // columns.
        boolean rowsFirst = first < second;
        String firstName = rowsFirst ? "row" : "column";
        String secondName = rowsFirst ? "column" : "row";
        next("the greatest degrees");
        next("the greatest degrees");
        int[] firstDegrees = degrees(first, firstName, second);
        int[] secondDegrees = degrees(second, secondName, first);
        if (Arrays.stream(firstDegrees).sum() != Arrays.stream(secondDegrees).sum()) {
            throw text.fault(
                    lastLine,
                    "the degrees of the " + firstName + "s sum to "
                            + Arrays.stream(firstDegrees).sum() + " and those of the "
                            + secondName + "s to "
                            + Arrays.stream(secondDegrees).sum() + "; both count the ones of the"
                            + " matrix, so check them and the sizes in line "
                            + lines.get(0).number());
        }
        Lists firsts = lists(firstDegrees, firstName, second, secondName);
        Lists seconds = lists(secondDegrees, secondName, first, firstName);
        requireAgreement(firsts, firstName, seconds, secondName);
        while (line < lines.size()) {
            if (next("") != 0) {
                throw text.fault(lastLine, "more numbers follow the list of the last " + secondName + "; remove them");
            }
        }
        // The order within a list is no part of the matrix, and so must not reach the decoder's rounding.
        return firsts.graph().transposed();
    }

    private int[] degrees(int count, String name, int others) {
        int most = Math.min(others, ParityMatrix.MOST_DEGREE);
        int[] degrees = new int[count];
        String wanted = "the degree of each of " + count + " " + name + "s";
        for (int index = 0; index < count; index++) {
            degrees[index] = next(wanted);
            if (degrees[index] < 0 || degrees[index] > most) {
                throw text.fault(
                        lastLine,
                        name + " " + (index + 1) + " has the degree " + degrees[index] + "; it must be from 0 to "
                                + most);
            }
        }
        return degrees;
    }

    private Lists lists(int[] degrees, String name, int others, String otherName) {
        List<int[]> lists = new ArrayList<>();
        int[] starts = new int[degrees.length];
        int[] listedBy = new int[others];
        String wanted = "the lists of all " + degrees.length + " " + name + "s";
        for (int index = 1; index <= degrees.length; index++) {
            int[] list = new int[degrees[index - 1]];
            starts[index - 1] = lastLine;
            for (int entry = 0; entry < list.length; entry++) {
                int other = next(wanted);
                while (other == 0 && entry == 0) {
                    other = next(wanted);
                }
                if (other < 1 || other > others) {
                    throw text.fault(
                            lastLine,
                            name + " " + index + " has the degree " + list.length + ", but lists " + other + " as "
                                    + otherName + " number " + (entry + 1) + "; they count from 1 to " + others
                                    + (other == 0 ? ", so add 1 to each index if the file counts from 0" : ""));
                } else if (listedBy[other - 1] == index) {
                    throw text.fault(lastLine, name + " " + index + " lists " + otherName + " " + other + " twice");
                }
                listedBy[other - 1] = index;
                list[entry] = other - 1;
                starts[index - 1] = entry == 0 ? lastLine : starts[index - 1];
            }
            lists.add(list);
        }
        return new Lists(TannerGraph.of(others, lists), starts);
    }

    /** Both have equally many entries, so it is enough that each of the first is among the second. */
    private void requireAgreement(Lists firsts, String name, Lists seconds, String otherName) {
        TannerGraph mirrored = seconds.graph().transposed();
        for (int index = 0; index < mirrored.checks(); index++) {
            int[] starts = mirrored.starts();
            for (int other : firsts.graph().row(index).toArray()) {
                if (Arrays.binarySearch(mirrored.edges(), starts[index], starts[index + 1], other) < 0) {
                    throw text.fault(
                            firsts.lines()[index],
                            name + " " + (index + 1) + " lists " + otherName + " " + (other + 1)
                                    + ", whose own list in line "
                                    + seconds.lines()[other] + " lacks " + name + " " + (index + 1)
                                    + "; one of the two is damaged");
                }
            }
        }
    }

    private int next(String wanted) {
        if (line == lines.size()) {
            throw text.atEnd("the file ends before it has given " + wanted + "; it may be cut short");
        }
        MatrixText.Line present = lines.get(line);
        int value = present.values()[place++];
        lastLine = present.number();
        if (place == present.values().length) {
            line++;
            place = 0;
        }
        return value;
    }
}
