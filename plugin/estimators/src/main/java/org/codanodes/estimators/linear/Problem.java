package org.codanodes.estimators.linear;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.codanodes.estimators.execution.Execution;
import org.codanodes.estimators.internal.Arguments;
import org.codanodes.estimators.internal.Grids;
import org.jspecify.annotations.Nullable;

/** What a fit knows of its data whatever the loss. */
record Problem(
        LinearSums sums, Weighting weighting, Polytope polytope, Identification identification, Execution execution) {
    /** The fractions to try {@link #withoutDust} with, until the certificate still holds. */
    static final List<Double> DUST = List.of(1e-6, 1e-8, 1e-11);

    private static final double ROUNDING = 1e-15;

    static Problem of(LinearSums sums, Weighting weighting, Execution execution) {
        Arguments.require(sums.rows() > 0, "There are no rows to fit, or none with a weight above 0.");
        return new Problem(sums, weighting, Polytope.of(sums.shape(), weighting), new Identification(sums), execution);
    }

    /** The number of rows, which is also their total weight. */
    double rows() {
        return (double) sums.rows();
    }

    /** The gap that a fit must reach. */
    double tolerance() {
        return LinearFit.GAP_PER_ROW * (double) sums.rows();
    }

    /** Reports as progress how many of the gap's digits are closed. */
    void reportGap(double gap) {
        double closed = Math.log(gap / (double) sums.rows()) / Math.log(LinearFit.GAP_PER_ROW);
        execution.progress(closed > 0 ? Math.min(1, closed) : 0);
    }

    ActiveSet newSolver() {
        return ActiveSet.of(polytope, sums, execution);
    }

    double[][] startAt(@Nullable LinearCoefficients start) {
        if (start == null) {
            return polytope.centre();
        }
        sums.shape().requireSame(start.shape());
        return polytope.repair(start.cells());
    }

    /** The best fit that ignores the predictors: every row of B is the mean response. */
    double[][] independent() {
        double[][] cells = Grids.zeros(polytope.parts(), polytope.terms());
        for (int k = 0; k < cells.length; k++) {
            Arrays.fill(cells[k], sums.mean(k));
        }
        return polytope.repair(cells);
    }

    /** The same problem with the given point's zeros held. */
    Problem onFaceOf(double[][] cells) {
        return new Problem(sums, weighting, polytope.faceOf(cells), identification, execution);
    }

    /**
     * The cells with zeros for those below the given fraction of their response part's mean, or empty if there are
     * none. A zero whose gradient vanishes too, as in noiseless data, is approached but not reached by any solver, and
     * the gap cannot tell. A part that never occurs is zero throughout, which no loss minds.
     */
    Optional<double[][]> withoutDust(double[][] cells, double fraction) {
        double[][] clean = Grids.copy(cells);
        boolean changed = false;
        for (int k = 0; k < clean.length; k++) {
            double mean = sums.mean(k);
            double least = mean > 0 ? Math.max(ROUNDING, fraction * mean) : Double.POSITIVE_INFINITY;
            for (int j = 0; j < clean[k].length; j++) {
                if (clean[k][j] > 0 && clean[k][j] < least && (sums.occurs(j) || clean[k][j] < fraction)) {
                    clean[k][j] = 0;
                    changed = true;
                }
            }
        }
        return changed ? Optional.of(polytope.settle(clean)) : Optional.empty();
    }

    LinearFit result(double[][] cells, double objective, double gap, int iterations) {
        return result(cells, objective, gap, iterations, gap <= tolerance());
    }

    LinearFit result(double[][] cells, double objective, double gap, int iterations, boolean converged) {
        return new LinearFit(
                LinearCoefficients.ofCells(cells, sums, weighting),
                objective,
                gap,
                iterations,
                converged,
                identification);
    }
}
