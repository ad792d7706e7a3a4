package org.codanodes.estimators.linear;

import java.util.Arrays;
import org.codanodes.estimators.internal.Cholesky;
import org.codanodes.estimators.internal.Grids;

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
        inverse = Grids.zeros(terms, terms);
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
                Grids.addMultiple(-pivot[j] / pivot[cell], pivot, inverse[j]);
                inverse[j][cell] = 0;
            }
        }
        Arrays.fill(pivot, 0);
    }

    /**
     * Inverts the Hessian plus a diagonal on the given cells. A pivot that rounding has used up is raised, which only
     * damps the step in a direction that the data do not determine.
     */
    void invert(double[][] hessian, double[] diagonal, boolean[] cells, Workspace workspace) {
        int[] picked = new int[cells.length];
        int size = 0;
        for (int j = 0; j < cells.length; j++) {
            Arrays.fill(inverse[j], 0);
            if (cells[j]) {
                picked[size++] = j;
            }
        }
        double[][] packed = workspace.packed();
        for (int a = 0; a < size; a++) {
            double[] source = hessian[picked[a]];
            for (int b = 0; b <= a; b++) {
                packed[a][b] = source[picked[b]];
            }
            packed[a][a] += diagonal[picked[a]];
        }
        workspace.factor().factor(packed, size, BlockInverse::raised);
        workspace.factor().inverse(packed);
        updatable = true;
        for (int a = 0; a < size; a++) {
            int j = picked[a];
            for (int b = 0; b < size; b++) {
                inverse[j][picked[b]] = packed[a][b];
            }
            updatable &= inverse[j][j] * (hessian[j][j] + diagonal[j]) < UPDATABLE;
        }
        System.arraycopy(cells, 0, free, 0, cells.length);
        known = true;
    }

    private static double raised(int row, double pivot, double entry) {
        return pivot > LEAST_PIVOT * entry ? pivot : Math.abs(pivot) + Math.sqrt(LEAST_PIVOT) * entry;
    }

    /** The scratch space that the inversions of one system share. */
    record Workspace(double[][] packed, Cholesky factor) {
        Workspace(int terms) {
            this(Grids.zeros(terms, terms), new Cholesky(terms));
        }
    }
}
