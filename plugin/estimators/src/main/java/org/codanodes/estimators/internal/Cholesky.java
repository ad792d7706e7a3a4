package org.codanodes.estimators.internal;

/**
 * A Cholesky factor with a reusable workspace, for the small systems in hot loops. Commons Math allocates on every
 * factorisation and solve, and reports a singular matrix by an exception.
 */
public final class Cholesky {
    private static final int QUICK_ROWS = 256;

    private final double[][] lower;
    private final double[] inverseDiagonal;
    private final Runnable cancellationCheck;
    private int size;

    /** A workspace for matrices of up to the given size. */
    public Cholesky(int capacity) {
        this(capacity, () -> {});
    }

    /** For matrices so large that factoring one must be open to cancellation. */
    public Cholesky(int capacity, Runnable cancellationCheck) {
        this.cancellationCheck = cancellationCheck;
        lower = new double[capacity][];
        for (int i = 0; i < capacity; i++) {
            lower[i] = new double[i + 1];
        }
        inverseDiagonal = new double[capacity];
    }

    /**
     * Factors the leading {@code order} rows and columns, of which it reads the lower triangle.
     *
     * @return false if a pivot is not above {@code tolerance} times its diagonal entry
     */
    public boolean factor(double[][] matrix, int order, double tolerance) {
        size = order;
        for (int i = 0; i < order; i++) {
            if (i >= QUICK_ROWS) {
                cancellationCheck.run();
            }
            double[] row = lower[i];
            for (int j = 0; j < i; j++) {
                row[j] = (matrix[i][j] - Blocks.dot(row, lower[j], 0, j)) * inverseDiagonal[j];
            }
            double pivot = matrix[i][i] - Blocks.dot(row, row, 0, i);
            if (!(pivot > tolerance * matrix[i][i] && pivot > 0)) {
                return false;
            }
            row[i] = Math.sqrt(pivot);
            inverseDiagonal[i] = 1 / row[i];
        }
        return true;
    }

    /** Replaces the leading entries of the vector with the solution of the factored system. */
    public void solve(double[] vector) {
        for (int i = 0; i < size; i++) {
            vector[i] = (vector[i] - Blocks.dot(lower[i], vector, 0, i)) * inverseDiagonal[i];
        }
        for (int i = size - 1; i >= 0; i--) {
            double[] row = lower[i];
            double value = vector[i] * inverseDiagonal[i];
            vector[i] = value;
            for (int j = 0; j < i; j++) {
                vector[j] -= value * row[j];
            }
        }
    }

    public double[][] inverse() {
        double[][] inverse = new double[size][size];
        for (int i = 0; i < size; i++) {
            inverse[i][i] = 1;
            solve(inverse[i]);
        }
        return inverse;
    }
}
