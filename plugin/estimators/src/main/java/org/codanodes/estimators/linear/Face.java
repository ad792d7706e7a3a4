package org.codanodes.estimators.linear;

import java.util.Arrays;

/** The cells that an active-set step may move; the others are exactly zero. */
final class Face {
    private final Polytope polytope;
    private final boolean[][] free;

    /** The face on which the given feasible cells lie. */
    Face(Polytope polytope, double[][] cells) {
        this.polytope = polytope;
        free = new boolean[polytope.parts()][];
        for (int k = 0; k < free.length; k++) {
            free[k] = new boolean[polytope.terms()];
            for (int j = 0; j < free[k].length; j++) {
                free[k][j] = cells[k][j] > 0;
            }
        }
        closeEmptiedGroups();
    }

    boolean[][] free() {
        return free;
    }

    /** Weights of the groups that are feasible on this face, and suit the given sums of the terms' cells. */
    double[] weights(double[] termSums) {
        if (polytope.groups() == 1 || Arrays.stream(termSums).anyMatch(sum -> sum > 0)) {
            return polytope.weights(termSums);
        }
        boolean[] open = openGroups();
        double[] even = new double[termSums.length];
        Arrays.setAll(even, j -> open[polytope.groupOf()[j]] ? polytope.shares()[j] : 0);
        return polytope.weights(even);
    }

    /** Fixes the free cells that are negative. */
    boolean fixNegative(double[][] cells) {
        return fixWhere((k, j) -> cells[k][j] < 0);
    }

    /** Fixes the free cells that are zero at the start and would fall. */
    boolean fixBlocked(double[][] start, double[][] end) {
        return fixWhere((k, j) -> end[k][j] < 0 && start[k][j] == 0);
    }

    private boolean fixWhere(CellTest test) {
        boolean changed = false;
        for (int k = 0; k < free.length; k++) {
            for (int j = 0; j < free[k].length; j++) {
                if (free[k][j] && test.holds(k, j)) {
                    free[k][j] = false;
                    changed = true;
                }
            }
        }
        closeEmptiedGroups();
        return changed;
    }

    /** A term without a free cell sums to zero, so its group's weight is zero and so are all the group's cells. */
    private void closeEmptiedGroups() {
        if (polytope.groups() == 1) {
            return;
        }
        boolean[] open = openGroups();
        for (boolean[] part : free) {
            for (int j = 0; j < part.length; j++) {
                part[j] &= open[polytope.groupOf()[j]];
            }
        }
    }

    private boolean[] openGroups() {
        boolean[] open = new boolean[polytope.groups()];
        Arrays.fill(open, true);
        for (int j = 0; j < polytope.terms(); j++) {
            boolean any = false;
            for (int k = 0; k < free.length && !any; k++) {
                any = free[k][j];
            }
            open[polytope.groupOf()[j]] &= any;
        }
        return open;
    }

    /**
     * Frees the fixed cells, and the groups without weight, that would gain more than the slack by growing.
     *
     * @param descent the negative gradient at the minimum on this face
     */
    boolean release(double[][] descent, double[] multipliers, double slack) {
        boolean[] open = openGroups();
        double[] maxima = polytope.maxima(descent);
        double[] offers = polytope.groupTotals(maxima);
        double[] levels = polytope.groupTotals(multipliers);
        double level = Double.NEGATIVE_INFINITY;
        for (int g = 0; g < open.length; g++) {
            level = open[g] ? Math.max(level, levels[g]) : level;
        }
        boolean changed = false;
        for (int k = 0; k < free.length; k++) {
            for (int j = 0; j < maxima.length; j++) {
                if (free[k][j] || !polytope.allowed()[k][j]) {
                    continue;
                }
                int group = polytope.groupOf()[j];
                free[k][j] = open[group]
                        ? descent[k][j] > multipliers[j] + slack
                        : offers[group] > level + slack && descent[k][j] == maxima[j];
                changed |= free[k][j];
            }
        }
        return changed;
    }

    @FunctionalInterface
    private interface CellTest {
        boolean holds(int part, int term);
    }
}
