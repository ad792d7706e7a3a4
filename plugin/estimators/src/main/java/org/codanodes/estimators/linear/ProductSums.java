package org.codanodes.estimators.linear;

import java.util.Arrays;
import org.codanodes.estimators.internal.AlignedColumns;
import org.codanodes.estimators.internal.Blocks;

/**
 * Adds the products of tiles' columns to a table. The JIT vectorises no sum down a column, but it does vectorise adding
 * the four quarters of a tile to an array of partial sums, which is twice as fast over many tiles. It serves one thread.
 */
final class ProductSums {
    /** Beyond this the partial sums outgrow the second-level cache. */
    private static final int MOST_SUMS = 700;

    /** Fewer do not repay clearing and adding up the partial sums. */
    private static final int FEWEST_ROWS = 7 * Tile.ROWS / 4;

    private static final int LANES = Tile.ROWS / 4;

    /** So many columns stay in the first-level cache. */
    private static final int COLUMNS_AT_ONCE = 5;

    private final double[][] columns;
    private final int[] widths;
    private final boolean pays;
    private final double[][][] partials;

    /** Where the partial sums are too many to keep, these few are emptied after each use. */
    private final double[][] passing;

    /**
     * @param columns how many {@linkplain #columns columns} to offer
     * @param widths for each row of the table, how many of its leading entries are sums of products
     * @param rows about how many are added before each {@link #finish}
     */
    ProductSums(int columns, int[] widths, int rows) {
        pays = rows >= Tile.ROWS;
        this.widths = widths;
        boolean keeps =
                rows >= FEWEST_ROWS && Arrays.stream(widths).asLongStream().sum() <= MOST_SUMS;
        this.columns = new double[columns][];
        partials = new double[keeps ? widths.length : 0][][];
        passing = new double[pays && !keeps ? COLUMNS_AT_ONCE : 0][];
        Arrays.setAll(partials, row -> new double[widths[row]][]);
        // Nothing else is allocated from here on, so that all are aligned alike.
        for (int j = 0; j < columns; j++) {
            this.columns[j] = new double[AlignedColumns.padded(Math.min(rows, Tile.ROWS))];
        }
        allocate(passing);
        for (double[][] row : partials) {
            allocate(row);
        }
    }

    private static void allocate(double[][] sums) {
        for (int k = 0; k < sums.length; k++) {
            sums[k] = new double[AlignedColumns.padded(LANES)];
        }
    }

    /** Arrays for a tile's rows. Any others will do as factors, but these are read a third faster. */
    double[][] columns(int from, int to) {
        return Arrays.copyOfRange(columns, from, to);
    }

    /** The tile with its predictors in the given {@linkplain #columns columns}, if that repays copying them. */
    Tile aligned(Tile tile, double[][] into) {
        if (!pays) {
            return tile;
        }
        for (int j = 0; j < into.length; j++) {
            System.arraycopy(tile.predictors()[j], 0, into[j], 0, tile.rows());
        }
        return new Tile(tile.rows(), into, tile.response());
    }

    /** Adds Σᵢ left[j][i] × right[k][i] to table[first + j][k]. If both sides are one array, only k ≤ j is needed. */
    void add(double[][] left, double[][] right, int rows, double[][] table, int first) {
        if (!(makeFull(left, rows) && makeFull(right, rows))) {
            double[][] sums = Arrays.copyOfRange(table, first, first + left.length);
            if (left == right) {
                Blocks.addLowerProducts(left, 0, rows, sums);
            } else {
                Blocks.addProducts(left, right, 0, rows, sums);
            }
            return;
        }
        for (int from = 0; from < right.length; from += COLUMNS_AT_ONCE) {
            for (int j = 0; j < left.length; j++) {
                int to = Math.min(from + COLUMNS_AT_ONCE, widths[first + j]);
                for (int k = from; k < to; k++) {
                    addQuarters(left[j], right[k], passing.length == 0 ? partials[first + j][k] : passing[k - from]);
                }
                for (int k = from; k < to && passing.length > 0; k++) {
                    table[first + j][k] += empty(passing[k - from]);
                }
            }
        }
    }

    /** Adds the sum of all squares to table[row][0]. */
    void addSquares(double[][] values, int rows, double[][] table, int row) {
        boolean full = partials.length > 0 && makeFull(values, rows);
        for (double[] column : values) {
            if (!full) {
                table[row][0] += Blocks.dot(column, column, 0, rows);
            } else {
                addQuarters(column, column, partials[row][0]);
            }
        }
    }

    /** Whether the partial sums can take the columns. A tile that is nearly full is filled up with zeros for that. */
    private boolean makeFull(double[][] factors, int rows) {
        if (!pays || 4 * rows < 3 * Tile.ROWS || factors[0].length < Tile.ROWS) {
            return false;
        }
        for (int j = 0; j < factors.length && rows < Tile.ROWS; j++) {
            Arrays.fill(factors[j], rows, Tile.ROWS, 0);
        }
        return true;
    }

    private static void addQuarters(double[] left, double[] right, double[] sums) {
        for (int i = 0; i < LANES; i++) {
            sums[i] += (left[i] * right[i] + left[i + LANES] * right[i + LANES])
                    + (left[i + 2 * LANES] * right[i + 2 * LANES] + left[i + 3 * LANES] * right[i + 3 * LANES]);
        }
    }

    /** Moves what is still held here to the table, and starts afresh. */
    void finish(double[][] table) {
        for (int row = 0; row < partials.length; row++) {
            for (int k = 0; k < partials[row].length; k++) {
                table[row][k] += empty(partials[row][k]);
            }
        }
    }

    /** Gives their total, summed in eighths so that the additions do not wait for each other. */
    private static double empty(double[] sums) {
        int step = LANES / 8;
        double total = 0;
        for (int i = 0; i < step; i++) {
            total += ((sums[i] + sums[i + step]) + (sums[i + 2 * step] + sums[i + 3 * step]))
                    + ((sums[i + 4 * step] + sums[i + 5 * step]) + (sums[i + 6 * step] + sums[i + 7 * step]));
        }
        Arrays.fill(sums, 0);
        return total;
    }
}
