package org.codanodes.nodes;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** How names, numbers and counts are worded in messages, the same in every host and locale. */
public final class Words {
    private static final int LONGEST_QUOTE = 80;
    private static final int MOST_LISTED = 8;
    private static final double EXACT_WHOLE = 1e15;

    private Words() {}

    /** A user's text in quotes, on one line and cut to a readable length. */
    public static String quote(String text) {
        String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
        StringBuilder quoted = new StringBuilder("\"");
        for (int i = 0; i < shown.length(); i++) {
            quoted.append(Character.isISOControl(shown.charAt(i)) ? ' ' : shown.charAt(i));
        }
        return quoted.append('"').toString();
    }

    /** The first few names in quotes, and how many more there are. */
    public static String list(List<String> names) {
        String first = names.stream().limit(MOST_LISTED).map(Words::quote).collect(Collectors.joining(", "));
        return names.size() > MOST_LISTED ? first + " and " + (names.size() - MOST_LISTED) + " more" : first;
    }

    /** The exact value, without a decimal point if it is whole. */
    public static String number(double value) {
        return value == Math.rint(value) && Math.abs(value) < EXACT_WHOLE
                ? Long.toString((long) value)
                : Double.toString(value);
    }

    /** The value to six digits, for a person to read. */
    public static String rounded(double value) {
        return Double.isFinite(value)
                ? number(Double.parseDouble(String.format(Locale.ROOT, "%.5e", value)))
                : number(value);
    }

    /** "1 row", "2 rows". */
    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }
}
