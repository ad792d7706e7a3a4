package org.codanodes.estimators.linear;

import org.codanodes.estimators.matrix.Matrix;

/**
 * Brings a range of rows into the cache. Memory gives several columns at once twice as fast as it gives short copies of
 * one after the other. It serves one thread.
 */
final class Prefetch {
    /** Of a tile, so many columns and their copies fit the first-level cache. */
    static final int COLUMNS = 5;

    private static final int NUMBERS_PER_LINE = 8;

    /** Keeps the JIT from dropping the loads. */
    private final double[] sink = new double[1];

    void allColumns(Matrix source, int from, int to) {
        for (int first = 0; first < source.columns(); first += COLUMNS) {
            someColumns(source, first, from, to);
        }
    }

    /** Up to {@link #COLUMNS} columns, from the first on. */
    void someColumns(Matrix source, int first, int from, int to) {
        int last = source.columns() - 1;
        double[] a = source.column(first);
        double[] b = source.column(Math.min(first + 1, last));
        double[] c = source.column(Math.min(first + 2, last));
        double[] d = source.column(Math.min(first + 3, last));
        double[] e = source.column(Math.min(first + 4, last));
        double sum = 0;
        for (int i = from; i < to; i += NUMBERS_PER_LINE) {
            sum += (a[i] + b[i]) + (c[i] + d[i]) + e[i];
        }
        sink[0] = sum;
    }
}
