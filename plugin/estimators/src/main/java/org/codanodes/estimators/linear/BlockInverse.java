package org.codanodes.estimators.linear;

import java.util.Arrays;
import org.codanodes.estimators.internal.Blocks;

/** The inverse of one response part's Hessian block on its free cells, with zeros for the others. */
final class BlockInverse {
    /** Up to this variance inflation, a rank-one update of the inverse keeps ten digits. */
    private static final double UPDATABLE = 1e5;

    private static final double LEAST_PIVOT = 1e-15;

    private final double[][] inverse;
    private final boolean[] free;
    private boolean known;
    private boolean updatable;

    BlockInverse(int terms) {
        inverse = new double[terms][terms];
        free = new boolean[terms];
    }

    double[][] matrix() {
        return inverse;
    }

    void forget() {
        known = false;
    }

    boolean isKnown() {
        return known;
    }

    boolean isFor(boolean[] cells) {
        return known && Arrays.equals(free, cells);
    }

    /** Becomes the inverse on the given cells by fixing some of the other's, if that is accurate and cheap. */
    boolean deriveFrom(BlockInverse other, boolean[] cells) {
        if (!other.known || !other.updatable) {
            return false;
        }
        int balance = 0;
        for (int j = 0; j < cells.length; j++) {
            if (cells[j] && !other.free[j]) {
                return false;
            }
            balance += cells[j] ? 1 : other.free[j] ? -1 : 0;
        }
        if (balance < 0) {
            return false;
        }
        for (int j = 0; j < cells.length; j++) {
            System.arraycopy(other.inverse[j], 0, inverse[j], 0, cells.length);
            free[j] = other.free[j];
        }
        for (int j = 0; j < cells.length; j++) {
            if (free[j] && !cells[j]) {
                fix(j);
            }
        }
        known = true;
        updatable = true;
        return true;
    }

    private void fix(int cell) {
        double[] pivot = inverse[cell];
        free[cell] = false;
        for (int j = 0; j < free.length; j++) {
            if (free[j]) {
                Cells.addScaled(inverse[j], -pivot[j] / pivot[cell], pivot);
                inverse[j][cell] = 0;
            }
        }
        Arrays.fill(pivot, 0);
    }

    /**
     * Inverts the Hessian plus a diagonal on the given cells. A pivot that rounding has used up is raised, which only
     * damps the step in a direction that the data do not determine.
     */
    void invert(double[][] hessian, double[] diagonal, boolean[] cells, double[][] workspace) {
        int[] picked = new int[cells.length];
        int size = 0;
        for (int j = 0; j < cells.length; j++) {
            Arrays.fill(inverse[j], 0);
            if (cells[j]) {
                picked[size++] = j;
            }
        }
        // The workspace's lower triangle takes the Cholesky factor L, with reciprocals on the diagonal.
        for (int a = 0; a < size; a++) {
            double[] row = workspace[a];
            double[] source = hessian[picked[a]];
            for (int b = 0; b < a; b++) {
                row[b] = (source[picked[b]] - Blocks.dot(row, workspace[b], 0, b)) * workspace[b][b];
            }
            double entry = source[picked[a]] + diagonal[picked[a]];
            double pivot = entry - Blocks.dot(row, row, 0, a);
            row[a] = 1
                    / Math.sqrt(pivot > LEAST_PIVOT * entry ? pivot : Math.abs(pivot) + Math.sqrt(LEAST_PIVOT) * entry);
        }
        // Its upper triangle takes the transpose of L⁻¹, which has the same diagonal.
        for (int a = 0; a < size; a++) {
            double[] row = workspace[a];
            for (int b = a + 1; b < size; b++) {
                row[b] = -Blocks.dot(workspace[b], row, a, b) * workspace[b][b];
            }
        }
        updatable = true;
        for (int a = 0; a < size; a++) {
            int j = picked[a];
            for (int b = 0; b <= a; b++) {
                double value = Blocks.dot(workspace[a], workspace[b], a, size);
                inverse[j][picked[b]] = value;
                inverse[picked[b]][j] = value;
            }
            updatable &= inverse[j][j] * (hessian[j][j] + diagonal[j]) < UPDATABLE;
        }
        System.arraycopy(cells, 0, free, 0, cells.length);
        known = true;
    }
}
