package org.codanodes.benchmarks;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;

/** One table of figures. */
record Section(String name, List<String> headings, List<Row> rows) {
    /** The name is the row's first cell. */
    record Row(String name, Measurement measurement) {}

    /** Gives the row's other cells. */
    interface Measurement {
        List<String> on(Bench bench) throws Exception;
    }

    /** To three digits. */
    static String figure(double value) {
        return BigDecimal.valueOf(value).round(new MathContext(3)).toPlainString();
    }

    static String time(double seconds) {
        return seconds < 1 ? figure(1000 * seconds) + " ms" : figure(seconds) + " s";
    }

    static String count(int count) {
        return String.format(Locale.ROOT, "%,d", count);
    }

    static String verdict(String target, boolean met) {
        return target + (met ? "" : ", MISSED");
    }
}
