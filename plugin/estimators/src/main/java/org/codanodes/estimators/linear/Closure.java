package org.codanodes.estimators.linear;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.codanodes.estimators.internal.AlignedColumns;
import org.codanodes.estimators.internal.Arguments;
import org.codanodes.estimators.internal.Vectors;
import org.codanodes.estimators.matrix.Matrix;

/** Closes and checks the rows of a tile while they are in the cache. It has a workspace, and serves one thread. */
final class Closure {
    private final double[] factors;
    private final double[] scales;
    private final double[] faults;

    Closure(int capacity) {
        AlignedColumns columns = new AlignedColumns(3, capacity);
        factors = columns.take();
        scales = columns.take();
        faults = columns.take();
        Arrays.fill(factors, 1);
    }

    /** What each row is closed to: 1, until the caller writes something else here. */
    double[] factors() {
        return factors;
    }

    /** Closes the rows in place, or refuses one under its number in the table. */
    void close(String name, double[][] parts, int rows, IntUnaryOperator numbers) {
        if (!closeQuickly(parts, rows)) {
            for (int i = 0; i < rows; i++) {
                closeWithCare(name, numbers.applyAsInt(i), parts, i, factors[i]);
            }
        }
    }

    /** Copies and closes some rows for a prediction, where one with a NaN, or of zeros, becomes NaN. */
    void closeOrMiss(Matrix source, int from, int rows, double[][] into) {
        for (int j = 0; j < into.length; j++) {
            System.arraycopy(source.column(j), from, into[j], 0, rows);
        }
        if (closeQuickly(into, rows)) {
            return;
        }
        for (int i = 0; i < rows; i++) {
            double[] row = source.row(from + i);
            if (Arrays.stream(row).anyMatch(Double::isNaN) || Arrays.stream(row).allMatch(part -> part == 0)) {
                into[0][i] = Double.NaN;
            } else {
                closeWithCare("A predictor", from + i, into, i, factors[i]);
            }
        }
    }

    /**
     * The loops have no branch, and are vectorised.
     *
     * @return false, with nothing changed, if some row is no composition, or is too large or too small for this way
     */
    private boolean closeQuickly(double[][] parts, int rows) {
        Arrays.fill(scales, 0, rows, 0);
        Arrays.fill(faults, 0, rows, 0);
        int j = 0;
        for (; j + 1 < parts.length; j += 2) {
            addTwo(parts[j], parts[j + 1], scales, faults, rows);
        }
        if (j < parts.length) {
            addOne(parts[j], scales, faults, rows);
        }
        invert(factors, scales, faults, rows);
        if (Vectors.sum(faults, rows) != 0) {
            return false;
        }
        for (double[] column : parts) {
            Vectors.multiply(column, scales, column, rows);
        }
        return true;
    }

    /** |x| − x is exactly 0 for an amount, and positive or NaN for anything else. */
    private static void addTwo(double[] first, double[] second, double[] totals, double[] faults, int rows) {
        for (int i = 0; i < rows; i++) {
            double a = first[i];
            double b = second[i];
            totals[i] += a + b;
            faults[i] += (Math.abs(a) - a) + (Math.abs(b) - b);
        }
    }

    private static void addOne(double[] part, double[] totals, double[] faults, int rows) {
        for (int i = 0; i < rows; i++) {
            double a = part[i];
            totals[i] += a;
            faults[i] += Math.abs(a) - a;
        }
    }

    /** A total or a scale that is infinite makes the fault NaN. */
    private static void invert(double[] factors, double[] totals, double[] faults, int rows) {
        for (int i = 0; i < rows; i++) {
            double total = totals[i];
            double scale = factors[i] / total;
            totals[i] = scale;
            faults[i] += 0 * scale * total;
        }
    }

    private static void closeWithCare(String name, int number, double[][] parts, int row, double factor) {
        double largest = 0;
        for (int j = 0; j < parts.length; j++) {
            double part = parts[j][row];
            if (!(part >= 0 && part <= Double.MAX_VALUE)) {
                throw Arguments.bad(
                        "%s must be finite and not negative, but row %s has %s in column %s.",
                        name, number + 1, part, j + 1);
            }
            largest = Math.max(largest, part);
        }
        if (largest == 0) {
            throw Arguments.bad("%s must have a part above zero in each row, but row %s has none.", name, number + 1);
        }
        double total = 0;
        for (double[] part : parts) {
            total += part[row] / largest;
        }
        for (double[] part : parts) {
            part[row] = part[row] / largest / total * factor;
        }
    }
}
