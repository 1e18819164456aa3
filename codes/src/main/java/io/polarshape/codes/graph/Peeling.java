package io.polarshape.codes.graph;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Orders the checks so that each gives one more variable from those before it. Where none does, one more variable is
 * declared to be known (Richardson and Urbanke 2001). The checks that are left over then bind the declared variables.
 *
 * @param solved variables, in the order in which they follow
 * @param solvers the check that gives each of them
 * @param declared the variables that were given, and then those that had to be declared
 * @param leftovers the other checks
 */
record Peeling(int[] solved, int[] solvers, int[] declared, int[] leftovers) {
    static Peeling of(TannerGraph graph, int[] given) {
        return new Peeler(graph).peel(given);
    }

    private static final class Peeler {
        private final TannerGraph graph;
        private final TannerGraph checksOf;
        private final BitSet known = new BitSet();
        private final int[] unknowns;

        /** For each number of unknowns, the checks that had it when they were put there. */
        private final List<Deque<Integer>> byUnknowns;

        private int fewest = 1;

        Peeler(TannerGraph graph) {
            this.graph = graph;
            checksOf = graph.transposed();
            unknowns = IntStream.range(0, graph.checks()).map(graph::degree).toArray();
            byUnknowns = Stream.<Deque<Integer>>generate(ArrayDeque::new)
                    .limit(graph.greatestDegree() + 1L)
                    .toList();
        }

        Peeling peel(int[] given) {
            IntStream.Builder solved = IntStream.builder();
            IntStream.Builder solvers = IntStream.builder();
            IntStream.Builder declared = IntStream.builder();
            BitSet leftovers = new BitSet();
            leftovers.set(0, graph.checks());
            for (int variable : given) {
                declared.add(variable);
                known.set(variable);
                checksOf.row(variable).forEach(check -> unknowns[check]--);
            }
            IntStream.range(0, graph.checks()).forEach(this::file);
            for (int check = easiestCheck(); check >= 0; check = easiestCheck()) {
                int variable = busiestUnknown(check);
                if (unknowns[check] == 1) {
                    solved.add(variable);
                    solvers.add(check);
                    leftovers.clear(check);
                } else {
                    declared.add(variable);
                }
                known.set(variable);
                checksOf.row(variable).forEach(other -> {
                    unknowns[other]--;
                    file(other);
                });
            }
            IntStream.range(0, graph.variables())
                    .filter(variable -> !known.get(variable))
                    .forEach(declared);
            return new Peeling(
                    solved.build().toArray(),
                    solvers.build().toArray(),
                    declared.build().toArray(),
                    leftovers.stream().toArray());
        }

        private void file(int check) {
            if (unknowns[check] > 0) {
                byUnknowns.get(unknowns[check]).add(check);
                fewest = Math.min(fewest, unknowns[check]);
            }
        }

        /** A check with the fewest unknowns but at least one, or −1 if there is none. */
        private int easiestCheck() {
            while (fewest < byUnknowns.size()) {
                Integer check = byUnknowns.get(fewest).poll();
                if (check == null) {
                    fewest++;
                } else if (unknowns[check] == fewest) {
                    return check;
                }
            }
            return -1;
        }

        private int busiestUnknown(int check) {
            return graph.row(check)
                    .filter(variable -> !known.get(variable))
                    .reduce((first, second) -> checksOf.degree(second) >= checksOf.degree(first) ? second : first)
                    .orElseThrow();
        }
    }
}
