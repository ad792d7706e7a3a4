package org.codanodes.cli.csv;

import java.util.function.Function;

/** How much of a file is read to learn the types of its columns. */
public enum Survey {
    LEADING_ROWS,
    ALL_ROWS;

    /**
     * Does the work on the leading rows' word, and starts it again if a later row proves them misleading. So the result
     * never depends on where in a file a cell stands.
     */
    public static <T> T leadingRowsFirst(Function<Survey, T> work) {
        try {
            return work.apply(LEADING_ROWS);
        } catch (Misled misled) {
            return work.apply(ALL_ROWS);
        }
    }

    /** A cell contradicts what the leading rows suggested. */
    static final class Misled extends RuntimeException {
        private static final long serialVersionUID = 1;
    }
}
