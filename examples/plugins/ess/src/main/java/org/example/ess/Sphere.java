package org.example.ess;

import io.polarshape.api.Matcher;
import io.polarshape.api.SettingException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The sequences of bounded energy, numbered as in a dictionary whose letters go by rising energy. It starts empty. */
final class Sphere {
    /** About 64 MB. A count takes some 512 bits beside its digits. */
    private static final long MOST_BITS = 1L << 29;

    /** Energies are counted in whole steps of this part of a unit, which is exact for ASK, PAM and QAM. */
    private static final int STEPS_A_UNIT = 2;

    private final int length;

    /** The symbols that the target allows, by rising energy. */
    private final int[] letters;

    /** What each symbol has above the least energy, in steps. */
    private final long[] costs;

    private final double leastEnergy;
    private final double step;

    /** {@code counts.get(budget)[n]} sequences of n symbols cost at most the budget. */
    private final List<BigInteger[]> counts = new ArrayList<>();

    private long storedBits;

    Sphere(Matcher.Goal goal) {
        length = goal.length();
        double[] energies = goal.energies();
        List<Integer> allowed = new ArrayList<>(IntStream.range(0, energies.length).boxed().toList());
        allowed.removeIf(symbol -> goal.distribution()[symbol] == 0);
        allowed.sort(Comparator.comparing(symbol -> energies[symbol]));
        letters = allowed.stream().mapToInt(symbol -> symbol).toArray();
        leastEnergy = energies[letters[0]];
        costs = new long[energies.length];
        Arrays.fill(costs, Integer.MAX_VALUE);
        BigInteger divisor = BigInteger.ZERO;
        for (int letter : letters) {
            costs[letter] = Math.round((energies[letter] - leastEnergy) * STEPS_A_UNIT);
            divisor = divisor.gcd(BigInteger.valueOf(costs[letter]));
        }
        long common = Math.max(1, divisor.longValue());
        for (int letter : letters) {
            costs[letter] /= common;
        }
        step = (double) common / STEPS_A_UNIT;
    }

    /** Takes in all sequences of at most this energy. */
    void widenTo(double energy) {
        while (!isFull() && length * leastEnergy + counts.size() * step <= energy + 1e-6) {
            widen();
        }
    }

    /** Raises the bound until there are so many sequences, or all. */
    void widenUntil(BigInteger size) {
        while (!isFull() && size().compareTo(size) < 0) {
            widen();
        }
    }

    private boolean isFull() {
        return budget() >= length * costs[letters[letters.length - 1]];
    }

    /** A sequence is a first letter, and a shorter sequence within what that letter leaves. */
    private void widen() {
        BigInteger[] row = new BigInteger[length + 1];
        counts.add(row);
        row[0] = BigInteger.ONE;
        for (int n = 1; n <= length; n++) {
            row[n] = BigInteger.ZERO;
            for (int letter : letters) {
                row[n] = row[n].add(count(n - 1, budget() - costs[letter]));
            }
            storedBits += 512 + row[n].bitLength();
            if (storedBits > MOST_BITS) {
                throw new SettingException(
                        "length", "exact counts for " + length + " of these symbols take over 64 MB; use ess");
            }
        }
    }

    private long budget() {
        return counts.size() - 1;
    }

    private BigInteger count(int symbols, long budget) {
        return budget < 0 ? BigInteger.ZERO : counts.get((int) budget)[symbols];
    }

    BigInteger size() {
        return count(length, budget());
    }

    boolean contains(int[] symbols) {
        return Arrays.stream(symbols, 0, length).mapToLong(symbol -> costs[symbol]).sum() <= budget();
    }

    /** Writes the sequence that so many others precede. */
    void sequence(BigInteger number, int[] symbols) {
        BigInteger ahead = number;
        long left = budget();
        for (int position = 0; position < length; position++) {
            for (int letter : letters) {
                BigInteger withLetter = count(length - 1 - position, left - costs[letter]);
                if (ahead.compareTo(withLetter) < 0) {
                    symbols[position] = letter;
                    break;
                }
                ahead = ahead.subtract(withLetter);
            }
            left -= costs[symbols[position]];
        }
    }

    /** Returns how many sequences precede one that the sphere contains. */
    BigInteger number(int[] symbols) {
        BigInteger ahead = BigInteger.ZERO;
        long left = budget();
        for (int position = 0; position < length; position++) {
            for (int i = 0; letters[i] != symbols[position]; i++) {
                ahead = ahead.add(count(length - 1 - position, left - costs[letters[i]]));
            }
            left -= costs[symbols[position]];
        }
        return ahead;
    }
}
