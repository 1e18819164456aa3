package io.polarshape.engine.config;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * One way to understand a list or a mask that does not say what it means. Two facts tell the ways apart. The data bits
 * must be as many as the payload. And on every channel, setting a binary digit of an index gives a better bit, so a
 * sensible code does not freeze that bit while the worse one carries data.
 *
 * @param use the role of the marked bits: frozen or data
 * @param first the number of the first bit: 0 or 1
 * @param data the bits that then carry data, level after level
 * @param conflict of the pairs that differ in one digit and in their roles, the share that has data in the worse bit
 */
record RoleReading(String use, int first, int levels, BitSet data, double conflict) {
    /** A reading with more conflict than this is no clear one. */
    private static final double CLEAR = 0.1;

    private static final String EXPLICIT = "write {frozen: ...} or {data: ...}";

    /** The one reading that fits, with a notice unless it is the usual list of frozen indices. */
    static RoleReading choose(MarkedBits marks, RoleCode code, Consumer<String> notices) {
        List<RoleReading> all = Stream.of(Roles.FROZEN, Roles.DATA)
                .flatMap(use -> Stream.of(0, 1).flatMap(first -> of(marks, use, first, code).stream()))
                .sorted(Comparator.comparingDouble(RoleReading::conflict))
                .toList();
        List<RoleReading> fitting = all.stream()
                .filter(reading -> !code.isUniform() || reading.data.cardinality() == code.payloadBits())
                .toList();
        if (fitting.isEmpty()) {
            throw marks.place().fault("roles: " + misfit(marks, code, all));
        }
        RoleReading best = fitting.get(0);
        Optional<RoleReading> rival = fitting.stream()
                .filter(other -> other.levels != best.levels || !other.data.equals(best.data))
                .findFirst();
        String advice = "; to settle it, " + EXPLICIT + (marks.isMask() ? "" : ", with count-from: 1 if it applies");
        if (best.conflict > 0.5) {
            throw marks.place()
                    .fault("roles: the number of data bits fits only if " + best.words(marks)
                            + ", but then the worst bits would carry the data; check the rate and the CRC" + advice);
        } else if (rival.isPresent() && (best.conflict > CLEAR || rival.get().conflict <= 2 * best.conflict)) {
            throw marks.place()
                    .fault("roles: it is not clear whether " + best.words(marks) + ", or "
                            + rival.get().words(marks) + advice);
        } else if (marks.isMask() || best.first == 1 || best.use.equals(Roles.DATA) || best.conflict > CLEAR) {
            notices.accept(marks.place() + ": roles: assuming that " + best.words(marks) + ", since "
                    + (rival.isPresent()
                            ? "the better bits then carry the data"
                            : "the number of data bits then fits"));
        }
        return best;
    }

    /** Whether bits that are known to have this role make sense only if they count from 1. */
    static boolean countsFromOne(MarkedBits marks, String use, RoleCode code) {
        double asWritten = of(marks, use, 0, code).map(RoleReading::conflict).orElse(0.0);
        return of(marks, use, 1, code)
                .filter(shifted -> shifted.conflict <= CLEAR && 2 * shifted.conflict < asWritten)
                .isPresent();
    }

    private static Optional<RoleReading> of(MarkedBits written, String use, int first, RoleCode code) {
        if (first == 1 && (written.isMask() || written.has(0))) {
            return Optional.empty();
        }
        MarkedBits marks = written.countedFrom(first);
        boolean isSplit = marks.rows().size() > 1;
        int length = isSplit && marks.reach() > code.length() ? 2 * code.length() : code.length();
        long levels = Roles.levels(marks, use, code);
        if (levels > MarkedBits.MOST_LEVELS || (isSplit && marks.reach() > length)) {
            return Optional.empty();
        }
        BitSet data = new BitSet();
        int start = 0;
        for (List<MarkedBits.Index> level : marks.byLevel(length, (int) levels)) {
            for (MarkedBits.Index index : level) {
                data.set(start + (int) index.value());
            }
            start += length;
        }
        if (use.equals(Roles.FROZEN)) {
            data.flip(0, start);
        }
        int sent = code.sent() * (length / code.length());
        return Optional.of(new RoleReading(use, first, (int) levels, data, conflict(data, start, length, sent)));
    }

    /** A shortened code must freeze its last bits, good as they are, so freezing those is no conflict. */
    private static double conflict(BitSet data, int bits, int length, int sent) {
        long pairs = 0;
        long against = 0;
        for (int bit = 0; bit < bits; bit++) {
            for (int digit = 1; digit < length; digit *= 2) {
                int better = bit | digit;
                if (data.get(bit) != data.get(better) && (data.get(better) || better % length < sent)) {
                    pairs++;
                    against += data.get(bit) ? 1 : 0;
                }
            }
        }
        return against / (double) Math.max(1, pairs);
    }

    private static String misfit(MarkedBits marks, RoleCode code, List<RoleReading> all) {
        if (!marks.isMask() && marks.count() >= code.length() && marks.reach() <= marks.count() + 1) {
            return "the list has every index, so it is a reliability order; give it as construction: {type: file, path: ...}";
        } else if (all.isEmpty()) {
            return "the index " + (marks.reach() - 1) + " is beyond the code, which has " + code.length()
                    + " bits a level";
        }
        RoleReading likeliest = all.get(0);
        return "if " + likeliest.words(marks) + ", then " + likeliest.data.cardinality()
                + " bits carry data, but the data and the CRC are " + code.payloadBits()
                + " bits, and no other reading fits; change the rate, the CRC or the roles";
    }

    private String words(MarkedBits marks) {
        return marks.isMask()
                ? "1 marks a " + use + " bit"
                : "the list gives the " + use + " bits, counted from " + first;
    }
}
