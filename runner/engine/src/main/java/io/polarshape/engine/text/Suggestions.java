package io.polarshape.engine.text;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;

/** Words for messages about names that are not known. */
public final class Suggestions {
    private static final int QUOTED_CHARACTERS = 60;

    private Suggestions() {}

    /** Such as {@code unknown shaper "hv"; did you mean "hy"? Known: ccdm, hy}. */
    public static String unknown(String what, String given, Collection<String> known) {
        String hint = didYouMean(given, known);
        return "unknown " + what + " " + quote(given) + (hint.isEmpty() ? "." : hint) + " Known: "
                + (known.isEmpty() ? "none" : String.join(", ", known));
    }

    /** Such as {@code ; did you mean "hy"?}, or nothing if no name is near. */
    public static String didYouMean(String given, Collection<String> known) {
        return nearest(given, known)
                .map(name -> "; did you mean \"" + name + "\"?")
                .orElse("");
    }

    /** The name that is a slip of the hand away, or else one that begins or ends like the given one. */
    public static Optional<String> nearest(String given, Collection<String> known) {
        String letters = letters(given);
        if (letters.isEmpty() || letters.length() > QUOTED_CHARACTERS) {
            return Optional.empty();
        }
        Comparator<String> byDistance = Comparator.comparingInt(name -> distance(letters, letters(name)));
        return known.stream()
                .filter(name -> distance(letters, letters(name)) <= Math.max(1, letters.length() / 3))
                .min(byDistance.thenComparing(name -> !letters(name).startsWith(letters)))
                .or(() -> known.stream()
                        .filter(name -> overlaps(letters, letters(name)) || overlaps(letters(name), letters))
                        .min(byDistance));
    }

    /** A user's text in quotes, cut short and on one line. */
    public static String quote(String text) {
        String shown = text.length() > QUOTED_CHARACTERS ? text.substring(0, QUOTED_CHARACTERS) + "..." : text;
        return "\"" + shown.replaceAll("\\p{Cc}", " ") + "\"";
    }

    private static boolean overlaps(String whole, String part) {
        return part.length() >= 3 && (whole.startsWith(part) || whole.endsWith(part));
    }

    private static String letters(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[-_ /]", "");
    }

    /** The edit distance, in which a swap of neighbours counts as one. */
    private static int distance(String from, String to) {
        int[][] cost = new int[from.length() + 1][to.length() + 1];
        for (int i = 0; i <= from.length(); i++) {
            for (int j = 0; j <= to.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int change = from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1;
                cost[i][j] = Math.min(cost[i - 1][j - 1] + change, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1
                        && j > 1
                        && from.charAt(i - 1) == to.charAt(j - 2)
                        && from.charAt(i - 2) == to.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[from.length()][to.length()];
    }
}
