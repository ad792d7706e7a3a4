package org.codanodes.cli.csv;

/**
 * Keeps a spreadsheet from running text as a formula, by an apostrophe in front. Text that already looks guarded gets
 * one more, so that removing the guard always restores the text.
 */
final class FormulaGuard {
    private static final String FORMULA_STARTS = "=+-@\t\r\uFF1D\uFF0B\uFF0D\uFF20";

    private FormulaGuard() {}

    static String add(String text) {
        return isNeeded(text) ? "'" + text : text;
    }

    static String remove(String text) {
        return text.startsWith("'") && isNeeded(text) ? text.substring(1) : text;
    }

    private static boolean isNeeded(String text) {
        int at = 0;
        while (at < text.length() && (text.charAt(at) == '\'' || text.charAt(at) == ' ' || text.charAt(at) == '\n')) {
            at++;
        }
        return at < text.length() && FORMULA_STARTS.indexOf(text.charAt(at)) >= 0;
    }
}
