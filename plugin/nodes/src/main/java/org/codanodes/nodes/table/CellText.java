package org.codanodes.nodes.table;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.regex.Pattern;

/** Numbers and ISO dates as text, and back. Text that is neither reads as NaN. */
public final class CellText {
    private static final Pattern DECIMAL = Pattern.compile("[+-]?(\\d++\\.?+\\d*+|\\.\\d++)([eE][+-]?\\d++)?");
    private static final double MILLISECONDS_A_DAY = 86_400_000;
    private static final int MONTH_LENGTH = "2000-01".length();
    private static final int DATE_LENGTH = "2000-01-01".length();

    private CellText() {}

    public static double number(String text) {
        String trimmed = text.strip();
        return DECIMAL.matcher(trimmed).matches() ? Double.parseDouble(trimmed) : Double.NaN;
    }

    /** The days since 1970 of an ISO month, date or date-time. A time without a zone counts as UTC. */
    public static double days(String text) {
        String iso = text.strip().replace(' ', 'T');
        try {
            if (iso.length() <= MONTH_LENGTH) {
                return YearMonth.parse(iso).atDay(1).toEpochDay();
            }
            if (iso.length() <= DATE_LENGTH) {
                return LocalDate.parse(iso).toEpochDay();
            }
            boolean zoned = iso.endsWith("Z") || iso.endsWith("]") || iso.indexOf('+') > 0;
            return days(
                    zoned || iso.lastIndexOf('-') > DATE_LENGTH
                            ? ZonedDateTime.parse(iso).toInstant()
                            : LocalDateTime.parse(iso).toInstant(ZoneOffset.UTC));
        } catch (DateTimeException | ArithmeticException notIso) {
            return Double.NaN;
        }
    }

    public static double days(Instant instant) {
        return instant.toEpochMilli() / MILLISECONDS_A_DAY;
    }

    /** The ISO date, with the time of day unless it is midnight. */
    public static String iso(double days) {
        LocalDateTime time =
                LocalDateTime.ofInstant(Instant.ofEpochMilli(Math.round(days * MILLISECONDS_A_DAY)), ZoneOffset.UTC);
        return days == Math.rint(days) ? time.toLocalDate().toString() : time.toString();
    }
}
