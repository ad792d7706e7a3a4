package org.codanodes.estimators.linear;

import java.util.Arrays;
import org.codanodes.estimators.internal.Grids;

/**
 * Where the weighted coefficients aₘBᵐ, called cells, may lie. They are non-negative. Each term belongs to a group, and
 * its cells sum to its share times its group's weight; the groups' weights are free on the simplex. Equal weights are
 * one group with shares 1/M, and estimated weights are one group per composition with shares 1.
 *
 * @param allowed which cells may be positive, as {@code [response part][term]}
 */
record Polytope(int[] groupOf, int groups, double[] shares, boolean[][] allowed) {
    static Polytope of(Shape shape, Weighting weighting) {
        double[] shares = new double[shape.terms()];
        if (weighting == Weighting.ESTIMATED) {
            Arrays.fill(shares, 1);
            return of(shape.compositionOfTerms(), shares, shape.parts());
        }
        Arrays.fill(shares, 1.0 / shape.compositions());
        return of(new int[shares.length], shares, shape.parts());
    }

    static Polytope of(int[] groupOf, double[] shares, int parts) {
        boolean[][] allowed = new boolean[parts][shares.length];
        for (boolean[] part : allowed) {
            Arrays.fill(part, true);
        }
        return new Polytope(groupOf, Arrays.stream(groupOf).max().orElse(0) + 1, shares, allowed);
    }

    /** The part of this polytope in which the point's zeros stay zero. */
    Polytope faceOf(double[][] cells) {
        return new Polytope(groupOf, groups, shares, new Face(this, cells).free());
    }

    int terms() {
        return shares.length;
    }

    int parts() {
        return allowed.length;
    }

    /** The most even point: equal weights, and equal cells within each term. */
    double[][] centre() {
        return repair(Grids.zeros(parts(), terms()));
    }

    /**
     * The certificate: the most that a linear function with this gradient gains from the point to any other. For the
     * negative gradient of a convex loss, it bounds the excess loss.
     */
    double gap(double[][] cells, double[][] descent) {
        double gap = support(descent) - Grids.dot(cells, descent);
        return Double.isNaN(gap) ? Double.POSITIVE_INFINITY : Math.max(0, gap);
    }

    /** The maximum of a linear function. */
    double support(double[][] gradient) {
        double best = Double.NEGATIVE_INFINITY;
        for (double total : groupTotals(maxima(gradient))) {
            best = Math.max(best, total);
        }
        return best;
    }

    /** For each term, the largest value among its allowed cells. */
    double[] maxima(double[][] values) {
        double[] maxima = new double[terms()];
        Arrays.fill(maxima, Double.NEGATIVE_INFINITY);
        for (int k = 0; k < allowed.length; k++) {
            for (int j = 0; j < maxima.length; j++) {
                if (allowed[k][j] && values[k][j] > maxima[j]) {
                    maxima[j] = values[k][j];
                }
            }
        }
        return maxima;
    }

    /** For each group, the sum of its terms' values times their shares. */
    double[] groupTotals(double[] values) {
        double[] totals = new double[groups];
        for (int j = 0; j < values.length; j++) {
            totals[groupOf[j]] += shares[j] * values[j];
        }
        return totals;
    }

    /** The groups' weights that suit the given sums of the terms' cells best. */
    double[] weights(double[] termSums) {
        double[] weights = groupTotals(termSums);
        double[] scales = groupTotals(shares);
        double total = 0;
        for (int g = 0; g < groups; g++) {
            weights[g] = Math.max(0, weights[g] / scales[g]);
            total += weights[g];
        }
        for (int g = 0; g < groups; g++) {
            weights[g] = total > 0 ? weights[g] / total : 1.0 / groups;
        }
        return weights;
    }

    /** Makes the cells feasible in place, by clipping and rescaling, and returns them. A term without any is even. */
    double[][] repair(double[][] cells) {
        double[] weights = weights(Grids.sum(cells));
        for (int k = 0; k < allowed.length; k++) {
            for (int j = 0; j < shares.length; j++) {
                if (!(cells[k][j] > 0 && allowed[k][j])) {
                    cells[k][j] = 0;
                }
            }
        }
        return rescale(cells, weights);
    }

    /** As {@link #repair}, after some cells were set to zero: a group that lost a whole term loses its weight. */
    double[][] settle(double[][] cells) {
        boolean[][] free = new Face(this, cells).free();
        for (int k = 0; k < cells.length; k++) {
            for (int j = 0; j < cells[k].length; j++) {
                cells[k][j] = free[k][j] ? cells[k][j] : 0;
            }
        }
        return repair(cells);
    }

    /** What each term's sum lacks at the given weights. */
    double[] deficits(double[] termSums, double[] weights) {
        double[] deficits = new double[termSums.length];
        for (int j = 0; j < deficits.length; j++) {
            deficits[j] = shares[j] * weights[groupOf[j]] - termSums[j];
        }
        return deficits;
    }

    /** Scales each term's non-negative cells, in place, to the sum that the weights ask for. */
    double[][] rescale(double[][] cells, double[] weights) {
        double[] sums = Grids.sum(cells);
        double[] targets = new double[sums.length];
        for (int j = 0; j < sums.length; j++) {
            targets[j] = shares[j] * weights[groupOf[j]];
            if (sums[j] == 0) {
                for (int k = 0; k < allowed.length; k++) {
                    cells[k][j] = allowed[k][j] ? 1 : 0;
                    sums[j] += cells[k][j];
                }
                sums[j] = Math.max(1, sums[j]);
            }
        }
        for (double[] part : cells) {
            for (int j = 0; j < sums.length; j++) {
                part[j] = part[j] / sums[j] * targets[j];
            }
        }
        return cells;
    }
}
