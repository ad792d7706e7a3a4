package org.codanodes.cli.csv;

import java.nio.charset.Charset;
import java.util.Collection;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the user says about a file's form. Whatever is null is detected.
 *
 * @param headerLine the line, counted from 1, that holds the column names
 * @param textColumns the columns to read as text even where they look like numbers or dates
 */
public record CsvOptions(
        @Nullable Charset encoding,
        @Nullable Separator separator,
        @Nullable DecimalMark decimal,
        @Nullable DateOrder dates,
        @Nullable Integer headerLine,
        Set<String> textColumns) {
    public static final CsvOptions DETECTED = new CsvOptions(null, null, null, null, null, Set.of());

    public static final String ENCODING = "--csv-encoding";
    public static final String SEPARATOR = "--csv-separator";
    public static final String DECIMAL = "--csv-decimal";
    public static final String DATES = "--csv-dates";
    public static final String HEADER_LINE = "--csv-header-line";
    public static final String TEXT = "--csv-text";

    public CsvOptions withText(Collection<String> columns) {
        Set<String> all = new HashSet<>(textColumns);
        all.addAll(columns);
        return new CsvOptions(encoding, separator, decimal, dates, headerLine, all);
    }

    /** In the order that settles a tie: a comma is the likeliest to stand inside a cell. */
    public enum Separator {
        TAB('\t'),
        SEMICOLON(';'),
        BAR('|'),
        COMMA(','),
        SPACE(' ');

        final char mark;

        Separator(char mark) {
            this.mark = mark;
        }
    }

    public enum DecimalMark {
        POINT,
        COMMA
    }

    public enum DateOrder {
        DAY_FIRST,
        MONTH_FIRST
    }
}
