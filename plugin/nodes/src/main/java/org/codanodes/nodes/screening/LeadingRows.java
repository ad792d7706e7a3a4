package org.codanodes.nodes.screening;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.codanodes.nodes.table.Frame;
import org.jspecify.annotations.Nullable;

/** A copy of a composition's first rows, with NaN for whatever is no amount. */
final class LeadingRows {
    private static final int MOST_ROWS = 1024;
    private static final int FEWEST_ROWS = 16;
    private static final int MOST_CELLS = 1 << 15;

    private final List<String> parts;
    private final int capacity;
    private final double[][] columns;
    private final @Nullable Rounding[] roundings;
    private final List<Frame> rowNames = new ArrayList<>();
    private double[] rowSums = {};
    private int rows;
    private boolean wholeTable = true;

    LeadingRows(List<String> parts) {
        this.parts = parts;
        capacity = Math.max(FEWEST_ROWS, Math.min(MOST_ROWS, MOST_CELLS / parts.size()));
        columns = new double[parts.size()][0];
        roundings = new Rounding[parts.size()];
    }

    void add(Frame batch) {
        int added = Math.min(batch.rows(), capacity - rows);
        wholeTable &= added == batch.rows();
        if (added == 0) {
            return;
        }
        for (int part = 0; part < columns.length; part++) {
            double[] values = batch.column(parts.get(part)).numbers();
            columns[part] = rows == 0 ? Arrays.copyOf(values, added) : appended(columns[part], values, added);
            roundings[part] = null;
        }
        rowNames.add(batch);
        rows += added;
        rowSums = sums();
    }

    private static double[] appended(double[] column, double[] values, int count) {
        double[] longer = Arrays.copyOf(column, column.length + count);
        System.arraycopy(values, 0, longer, column.length, count);
        return longer;
    }

    /** The sums of sizes show whether any cell needs a look of its own. */
    private double[] sums() {
        double[] sums = new double[rows];
        double[] sizes = new double[rows];
        for (double[] column : columns) {
            addTo(column, sums, sizes);
        }
        for (int row = 0; row < rows; row++) {
            if (sums[row] != sizes[row] || sizes[row] >= Double.MAX_VALUE) {
                sums[row] = blankNonAmounts(row);
            }
        }
        return sums;
    }

    private static void addTo(double[] column, double[] sums, double[] sizes) {
        for (int row = 0; row < sums.length; row++) {
            sums[row] += column[row];
            sizes[row] += Math.abs(column[row]);
        }
    }

    /** Gives the row's new sum. */
    private double blankNonAmounts(int row) {
        double sum = 0;
        for (double[] column : columns) {
            if (column[row] < 0 || column[row] >= Double.MAX_VALUE) {
                column[row] = Double.NaN;
            }
            sum += column[row];
        }
        return sum;
    }

    List<String> parts() {
        return parts;
    }

    int rows() {
        return rows;
    }

    boolean isWholeTable() {
        return wholeTable;
    }

    double[] column(int part) {
        return columns[part];
    }

    String rowName(int row) {
        int batch = 0;
        int inBatch = row;
        for (; inBatch >= rowNames.get(batch).rows(); batch++) {
            inBatch -= rowNames.get(batch).rows();
        }
        return rowNames.get(batch).rowName(inBatch);
    }

    /** NaN for a row with a missing part. Not to be changed. */
    double[] rowSums() {
        return rowSums;
    }

    /** The first rows that have no missing part. */
    int[] completeRows(int most) {
        int[] complete = new int[Math.min(most, rows)];
        int found = 0;
        for (int row = 0; row < rows && found < most; row++) {
            if (rowSums[row] > 0) {
                complete[found++] = row;
            }
        }
        return Arrays.copyOf(complete, found);
    }

    /** The step to which the cell seems to have been rounded. */
    double step(int part, int row) {
        return rounding(part).step(columns[part][row]);
    }

    Rounding rounding(int part) {
        Rounding rounding = roundings[part];
        if (rounding == null) {
            rounding = Rounding.of(columns[part]);
            roundings[part] = rounding;
        }
        return rounding;
    }
}
