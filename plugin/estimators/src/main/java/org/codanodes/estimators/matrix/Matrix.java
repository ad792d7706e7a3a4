package org.codanodes.estimators.matrix;

import java.util.Arrays;
import java.util.List;
import org.codanodes.estimators.BadArgumentException;
import org.codanodes.estimators.internal.Arguments;
import org.codanodes.estimators.internal.Blocks;
import org.codanodes.estimators.internal.Grids;
import org.codanodes.estimators.internal.Vectors;

/**
 * A dense matrix held as one array per column: the layout of a table, and the one whose loops the JIT vectorises.
 *
 * <p>The columns are shared, not copied. Whoever makes a matrix fills it; after that, treat it as immutable.
 *
 * <p>Shapes and ranges are checked. {@link #get} and {@link #column} are array accesses, and fail as those do.
 */
public final class Matrix {
    private final int rows;
    private final double[][] columns;

    private Matrix(int rows, double[][] columns) {
        for (double[] column : columns) {
            if (column.length != rows) {
                throw new BadArgumentException("A column has " + column.length + " rows, not " + rows + ".");
            }
        }
        this.rows = rows;
        this.columns = columns;
    }

    /** A matrix of zeros, for its maker to fill. */
    public static Matrix zeros(int rows, int columns) {
        Arguments.atLeast("The number of rows", rows, 0);
        Arguments.atLeast("The number of columns", columns, 0);
        return new Matrix(rows, Grids.zeros(columns, rows));
    }

    /** Wraps the arrays without copying them. */
    public static Matrix ofColumns(double[]... columns) {
        return new Matrix(columns.length == 0 ? 0 : columns[0].length, columns);
    }

    /** Wraps the arrays without copying them; unlike the other form, it keeps the row count of an empty list. */
    public static Matrix ofColumns(int rows, List<double[]> columns) {
        Arguments.atLeast("The number of rows", rows, 0);
        return new Matrix(rows, columns.toArray(new double[0][]));
    }

    /** A copy of the rows, which must be equally long. */
    public static Matrix ofRows(double[]... rows) {
        for (double[] row : rows) {
            Arguments.count("The length of each row", row.length, rows[0].length);
        }
        return ofColumns(rows).transpose();
    }

    /** The number of rows. */
    public int rows() {
        return rows;
    }

    /** The number of columns. */
    public int columns() {
        return columns.length;
    }

    /** One cell. Rows and columns are counted from 0. */
    public double get(int row, int column) {
        return columns[column][row];
    }

    /** The column's own array. */
    public double[] column(int column) {
        return columns[column];
    }

    /** The columns' own arrays. */
    public double[][] columnArrays() {
        return columns.clone();
    }

    /** A copy of the row. */
    public double[] row(int row) {
        return row(row, new double[columns.length]);
    }

    /** Copies the row into the given array and returns it. */
    public double[] row(int row, double[] into) {
        Arguments.index("The row", row, rows);
        Arguments.atLeast("The length of the array", into.length, columns.length);
        for (int j = 0; j < columns.length; j++) {
            into[j] = columns[j][row];
        }
        return into;
    }

    /** Fills a row of a matrix that is still being made. */
    public void setRow(int row, double[] values) {
        Arguments.index("The row", row, rows);
        Arguments.count("The number of values", values.length, columns.length);
        for (int j = 0; j < columns.length; j++) {
            columns[j][row] = values[j];
        }
    }

    /** A copy, as one array per row. */
    public double[][] toRows() {
        return transpose().columns;
    }

    /** A copy that shares no array. */
    public Matrix copy() {
        return rowRange(0, rows);
    }

    /** A copy with the rows as columns. */
    public Matrix transpose() {
        double[][] result = new double[rows][];
        for (int i = 0; i < rows; i++) {
            result[i] = row(i);
        }
        return new Matrix(columns.length, result);
    }

    /** A copy of the given rows, in the given order; a row may repeat. */
    public Matrix selectRows(int[] picked) {
        Arguments.indices("Each picked row", picked, rows);
        double[][] result = Grids.zeros(columns.length, picked.length);
        for (int j = 0; j < columns.length; j++) {
            double[] from = columns[j];
            double[] to = result[j];
            for (int i = 0; i < picked.length; i++) {
                to[i] = from[picked[i]];
            }
        }
        return new Matrix(picked.length, result);
    }

    /** A copy of the rows from {@code from} up to, but without, {@code to}. */
    public Matrix rowRange(int from, int to) {
        Arguments.range("The rows", from, to, rows);
        double[][] result = new double[columns.length][];
        for (int j = 0; j < columns.length; j++) {
            result[j] = Arrays.copyOfRange(columns[j], from, to);
        }
        return new Matrix(to - from, result);
    }

    /** The given columns, sharing their arrays. */
    public Matrix selectColumns(int... picked) {
        Arguments.indices("Each picked column", picked, columns.length);
        double[][] result = new double[picked.length][];
        for (int j = 0; j < picked.length; j++) {
            result[j] = columns[picked[j]];
        }
        return new Matrix(rows, result);
    }

    /** The columns from {@code from} up to, but without, {@code to}, sharing their arrays. */
    public Matrix columnRange(int from, int to) {
        Arguments.range("The columns", from, to, columns.length);
        return new Matrix(rows, Arrays.copyOfRange(columns, from, to));
    }

    /** This matrix with the other's columns on its right, sharing their arrays. */
    public Matrix beside(Matrix other) {
        Arguments.count("The other matrix's number of rows", other.rows, rows);
        double[][] result = Arrays.copyOf(columns, columns.length + other.columns.length);
        System.arraycopy(other.columns, 0, result, columns.length, other.columns.length);
        return new Matrix(rows, result);
    }

    /** A copy of this matrix with the other's rows below it. */
    public Matrix above(Matrix other) {
        Arguments.count("The other matrix's number of columns", other.columns.length, columns.length);
        double[][] result = new double[columns.length][];
        for (int j = 0; j < columns.length; j++) {
            result[j] = Arrays.copyOf(columns[j], rows + other.rows);
            System.arraycopy(other.columns[j], 0, result[j], rows, other.rows);
        }
        return new Matrix(rows + other.rows, result);
    }

    /** This matrix plus a multiple of another of its shape. */
    public Matrix plus(double factor, Matrix other) {
        if (rows != other.rows || columns.length != other.columns.length) {
            throw new BadArgumentException("Cannot add matrices of different shapes.");
        }
        Matrix sum = copy();
        for (int j = 0; j < columns.length; j++) {
            Vectors.addMultiple(factor, other.columns[j], sum.columns[j]);
        }
        return sum;
    }

    /** The matrix product. */
    public Matrix times(Matrix right) {
        if (columns.length != right.rows) {
            throw new BadArgumentException(
                    "Cannot multiply " + columns.length + " columns by " + right.rows + " rows.");
        }
        Matrix product = zeros(rows, right.columns());
        for (int from = 0; from < rows; from += Blocks.ROWS) {
            int to = Math.min(rows, from + Blocks.ROWS);
            for (int k = 0; k < right.columns(); k++) {
                Blocks.addCombination(columns, right.columns[k], from, to, product.columns[k]);
            }
        }
        return product;
    }

    /** The product of this matrix's transpose with the other: the sums over rows of all pairs of columns. */
    public Matrix transposeTimes(Matrix right) {
        if (rows != right.rows) {
            throw new BadArgumentException("Cannot pair " + rows + " rows with " + right.rows + " rows.");
        }
        Matrix product = zeros(columns.length, right.columns());
        for (int from = 0; from < rows; from += Blocks.ROWS) {
            Blocks.addProducts(right.columns, columns, from, Math.min(rows, from + Blocks.ROWS), product.columns);
        }
        return product;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Matrix matrix && rows == matrix.rows && Arrays.deepEquals(columns, matrix.columns);
    }

    @Override
    public int hashCode() {
        return Arrays.deepHashCode(columns);
    }

    @Override
    public String toString() {
        return (long) rows * columns.length <= 100 ? Arrays.deepToString(toRows()) : rows + " x " + columns.length;
    }
}
