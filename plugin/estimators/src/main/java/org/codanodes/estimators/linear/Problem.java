package org.codanodes.estimators.linear;

import java.util.Arrays;
import org.codanodes.estimators.execution.Execution;
import org.jspecify.annotations.Nullable;

/** What a fit knows of its data whatever the loss. */
record Problem(
        LinearSums sums, Weighting weighting, Polytope polytope, Identification identification, Execution execution) {
    static Problem of(LinearSums sums, Weighting weighting, Execution execution) {
        requireRows(sums.rows());
        return new Problem(sums, weighting, Polytope.of(sums.shape(), weighting), new Identification(sums), execution);
    }

    static Problem of(TiledData data, Weighting weighting) {
        requireRows(data.rows());
        return of(LinearSums.of(data), weighting, data.execution());
    }

    private static void requireRows(long rows) {
        if (rows < 1) {
            throw new IllegalArgumentException("There are no rows to fit.");
        }
    }

    /** The gap that a fit must reach. */
    double tolerance() {
        return LinearFit.GAP_PER_ROW * (double) sums.rows();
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
        double[][] cells = new double[polytope.parts()][polytope.terms()];
        for (int k = 0; k < cells.length; k++) {
            Arrays.fill(cells[k], Arrays.stream(sums.cross()[k]).sum());
        }
        return polytope.repair(cells);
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
