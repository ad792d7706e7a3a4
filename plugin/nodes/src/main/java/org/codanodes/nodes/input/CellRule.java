package org.codanodes.nodes.input;

import java.util.Optional;
import org.codanodes.nodes.Words;
import org.codanodes.nodes.table.Column;

/** What the cells of one column must be. */
public enum CellRule {
    /** Any value that is not missing. */
    LABEL(-Double.MAX_VALUE, Double.MAX_VALUE),
    NUMBER(-CellRule.LARGEST_NUMBER, CellRule.LARGEST_NUMBER),
    /** A number, a date or ISO text. */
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

    /** Why a cell that is not missing cannot be used, and what to do. */
    Optional<String> fault(double value, Column column, int row) {
        if (value >= lowest && value <= highest) {
            return Optional.empty();
        }
        if (Double.isNaN(value)) {
            return Optional.of(Words.quote(column.text(row))
                    + (this == TIME
                            ? " is not a number or a date. Write dates as 2024-12-31."
                            : " is not a number. Correct the cell, or leave it empty to mark it as missing."
                                    + " If the column holds labels, choose another."));
        }
        return Optional.of(Words.number(value) + reason(value));
    }

    private String reason(double value) {
        if (Double.isInfinite(value)) {
            return " is infinite. Correct the cell or remove the row.";
        }
        if (this == LATITUDE) {
            return " is no latitude, which lies from -90 to 90. Put latitude before longitude, or choose the plane"
                    + " geometry.";
        }
        if (value == 0) {
            return " is a zero, and a zero has no logarithm or negative power. Choose a method or an alpha above 0 that"
                    + " takes zeros, or run Zero Replacement first.";
        }
        if (value < 0 && lowest >= 0) {
            return " is negative, and " + (this == WEIGHT ? "a weight" : "a part of a whole")
                    + " cannot be. Correct the cell, or leave it empty if it stands for a missing value.";
        }
        return " is beyond the limit of " + highest + " in size. Rescale the column.";
    }
}
