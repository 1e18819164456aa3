package io.polarshape.engine;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;

/** Words for messages that quote a user: names that are not known, and the nearest ones that are. */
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

    /** The name that is a slip of the hand away, or else one that begins, ends or abbreviates the given one. */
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
                        .min(byDistance))
                .or(() -> known.stream()
                        .filter(name -> abbreviates(letters(name), given))
                        .findFirst());
    }

    /** A user's text in quotes, cut short and on one line. */
    public static String quote(String text) {
        String shown = text.length() > QUOTED_CHARACTERS ? text.substring(0, QUOTED_CHARACTERS) + "..." : text;
        return "\"" + printable(shown) + "\"";
    }

    private static boolean overlaps(String whole, String part) {
        return part.length() >= 3 && (whole.startsWith(part) || whole.endsWith(part));
    }

    /** Whether a short name is a text's initials or one of its words, or ends a short one, as hy does mlhy. */
    private static boolean abbreviates(String name, String text) {
        List<String> words = List.of(text.toLowerCase(Locale.ROOT).split("[-_ /]+"));
        String initials = words.stream()
                .filter(word -> !word.isEmpty())
                .map(word -> word.substring(0, 1))
                .collect(Collectors.joining());
        return name.length() > 1
                && (name.equals(initials)
                        || words.stream().anyMatch(word -> word.endsWith(name) && word.length() <= 2 * name.length()));
    }

    private static String letters(String name) {
        // The standard that everyone calls 5G names itself NR.
        return name.toLowerCase(Locale.ROOT).replaceAll("[-_ /]", "").replaceFirst("^5g(nr)?", "nr");
    }

    /** The edit distance, in which a swap of neighbours counts as one. */
    private static int distance(String from, String to) {
        return new DamerauLevenshteinDistance().apply(from, to);
    }

    /** A user's text without the characters that would steer a terminal. */
    public static String printable(String text) {
        return text.replaceAll("\\p{Cc}", " ");
    }
}
