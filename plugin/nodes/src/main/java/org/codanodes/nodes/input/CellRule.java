package org.codanodes.nodes.input;

import org.codanodes.nodes.Words;
import org.codanodes.nodes.screening.SumRange;
import org.codanodes.nodes.table.BelowLimit;
import org.codanodes.nodes.table.Column;

/** What the cells of one column must be. */
public enum CellRule {
    /** Any value that is not missing. */
    LABEL(-Double.MAX_VALUE, Double.MAX_VALUE),
    NUMBER(-CellRule.LARGEST_NUMBER, CellRule.LARGEST_NUMBER),
    /** A number, a date, or text that spells a date or a period. */
    TIME(-CellRule.LARGEST_NUMBER, CellRule.LARGEST_NUMBER),
    LATITUDE(-90, 90),
    WEIGHT(0, CellRule.LARGEST_NUMBER),
    PART(0, CellRule.LARGEST_PART),
    /** A part that goes under a logarithm or a negative power. */
    POSITIVE_PART(Double.MIN_VALUE, CellRule.LARGEST_PART);

    /** Sums of squares of such numbers stay finite. */
    private static final double LARGEST_NUMBER = 1e140;
    /** Row sums of such parts stay finite. */
    private static final double LARGEST_PART = 1e300;

    private final double lowest;
    private final double highest;

    CellRule(double lowest, double highest) {
        this.lowest = lowest;
        this.highest = highest;
    }

    /** The cells as numbers that are NaN wherever the cell is missing or unreadable. */
    double[] values(Column column) {
        if (this != LABEL) {
            return this == TIME ? column.times() : column.numbers();
        }
        double[] present = new double[column.size()];
        for (int row = 0; row < present.length; row++) {
            present[row] = column.isMissing(row) ? Double.NaN : 0;
        }
        return present;
    }

    /** The first row from {@code from} on whose value is NaN or out of range, or {@code to} if there is none. */
    int firstSuspect(double[] values, int from, int to) {
        double low = lowest;
        double high = highest;
        for (int row = from; row < to; row++) {
            if (!(values[row] >= low && values[row] <= high)) {
                return row;
            }
        }
        return to;
    }

    double lowest() {
        return lowest;
    }

    boolean allowsAll(SumRange sums) {
        return sums.isWithin(lowest, highest);
    }

    boolean allows(double value) {
        return value >= lowest && value <= highest;
    }

    record Fault(String cause, String remedy) {}

    /** Why a cell that is neither missing nor allowed cannot be used, and what to do. */
    Fault fault(double value, String text) {
        if (Double.isNaN(value)) {
            return unreadable(text);
        }
        String number = Words.number(value);
        if (Double.isInfinite(value)) {
            return new Fault(number + " is infinite.", "Correct the cell or remove the row.");
        }
        if (this == LATITUDE) {
            return new Fault(
                    number + " is no latitude, which lies from -90 to 90.",
                    "Put latitude before longitude, or choose the plane geometry.");
        }
        if (value == 0) {
            return new Fault(
                    number + " is a zero, and a zero has no logarithm or negative power.",
                    "Choose a method, a distance or an alpha above 0 that takes zeros, or run Zero Replacement first.");
        }
        if (value < 0 && lowest >= 0) {
            return new Fault(
                    number + " is negative, and " + (isPart() ? "a part of a whole" : "a weight") + " cannot be.",
                    "Correct the cell, or leave it empty if it stands for a missing value."
                            + (isPart()
                                    ? " If it marks a detection limit, run Zero Replacement with negative-limits first."
                                    : ""));
        }
        return new Fault(number + " is beyond the limit of " + highest + " in size.", "Rescale the column.");
    }

    private Fault unreadable(String text) {
        String cell = Words.quote(text);
        if (BelowLimit.marks(text)) {
            // Emptying such cells would drop the lowest samples.
            return new Fault(
                    cell + " is not a number, but a value below a detection limit.",
                    isPart()
                            ? "Run Zero Replacement first, which reads such cells."
                            : "Put a number in its place, such as 0.65 times the limit. Zero Replacement does that for"
                                    + " the parts of a composition.");
        }
        if (text.strip().startsWith("<") || text.strip().startsWith(">")) {
            return new Fault(
                    cell + " is not a number, but a bound.",
                    "Put a number in its place. Zero Replacement reads a detection limit that is written as <0.5.");
        }
        if (this == TIME) {
            return new Fault(
                    cell + " is not a number or a date.",
                    "Write dates as 2024-12-31, and periods as 2024-12, Dec-24, 2024-Q4 or 2024-W52.");
        }
        return new Fault(
                cell + " is not a number.",
                "Correct the cell, or leave it empty to mark it as missing. If the column holds labels, choose another.");
    }

    private boolean isPart() {
        return this == PART || this == POSITIVE_PART;
    }
}
