package org.codanodes.estimators.linear;

import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.codanodes.estimators.execution.Execution;
import org.codanodes.estimators.internal.Grids;
import org.codanodes.estimators.partition.PartitionedRows;
import org.jspecify.annotations.Nullable;

/**
 * Transformation-free linear regression (Fiksel, Zeger and Datta 2022): the linear model with the least
 * Kullback-Leibler divergence.
 *
 * @param weighting how several predictor compositions share the response
 * @param solver the algorithm
 */
public record Tflr(Weighting weighting, Solver solver) implements LinearEstimator {
    /** How far a start is moved towards the fit under independence, where every observed share has a positive mean. */
    private static final double INWARD = 0.01;

    private static final double LEAST_MEAN = 1e-12;

    /** The algorithm. */
    public enum Solver {
        /** Newton's method with the exact Hessian blocks and a line search. It needs a handful of steps. */
        NEWTON,
        /** The EM algorithm. It reaches the same minimum, often only after thousands of steps. */
        EM,
        /**
         * Constrained iteratively reweighted least squares (Tsagris and Alzeley 2026). Its fixed point is near the
         * minimum but not on it, as the fit's gap shows.
         */
        CIRLS
    }

    @Override
    public LinearFit fit(LinearData data, @Nullable LinearCoefficients start, Execution execution) {
        TiledData.Loaded loaded = TiledData.load(data, Tile.Scale.WEIGHT, weighting, execution);
        return fit(loaded.problem(), loaded.tiles(), start);
    }

    /**
     * Fits on rows that lie elsewhere, by the same steps. Newton's method takes one pass for its start and one for each
     * step, and another where it shortens a step or sets coefficients to zero.
     *
     * @param sums from {@link LinearSums#of(PartitionedRows, int[], int)} on the same rows
     */
    public LinearFit fit(
            PartitionedRows rows, LinearSums sums, @Nullable LinearCoefficients start, Execution execution) {
        return fit(
                Problem.of(sums, weighting, execution), new RemoteRows(rows, sums.shape(), sums.meanWeight()), start);
    }

    private LinearFit fit(Problem problem, SummableRows tiles, @Nullable LinearCoefficients start) {
        double[][] near = start == null
                ? problem.newSolver().minimise(problem.sums().quadratic(), problem.startAt(null), problem.tolerance())
                : problem.startAt(start);
        double[][] inside = Grids.between(near, problem.independent(), INWARD);
        Outcome outcome = solve(problem, tiles, inside);
        KldLoss.Point point = outcome.point();
        if (outcome.converged() && solver != Solver.CIRLS) {
            // EM neither reaches a zero nor chooses among minima, so its minimum is tidied as Newton's is.
            point = new TflrNewton(problem, tiles).tidy(point);
        }
        KldLoss loss = new KldLoss(tiles, problem);
        double objective = loss.value(point);
        if (Double.isInfinite(objective)) {
            // A share too small for the gradient to notice, or any share under CIRLS, still needs a positive mean.
            point = loss.at(loss.coveringAllShares(point.cells()));
            objective = loss.value(point);
        }
        return problem.result(point.cells(), objective, point.gap(), outcome.iterations(), outcome.converged());
    }

    @Override
    public Supplier<ToDoubleFunction<int[]>> permutedObjectives(
            LinearData data, Runnable unconverged, Execution execution) {
        if (data.weights() != null) {
            return PermutedResponse.byRefitting(this, data, unconverged, execution);
        }
        PermutedResponse permuted = new PermutedResponse(data, weighting, execution);
        double[][][] expected = expectedHessians(permuted.problem().sums());
        return permuted.workers(tiles -> {
            Outcome outcome = solver == Solver.NEWTON
                    ? completed(
                            permuted.problem(),
                            tiles,
                            new TflrNewton(permuted.problem(), tiles).solve(permuted.independent(), expected))
                    : solve(permuted.problem(), tiles, permuted.independent());
            if (!outcome.converged()) {
                unconverged.run();
            }
            KldLoss loss = new KldLoss(tiles, permuted.problem());
            double objective = loss.value(outcome.point().cells());
            return Double.isFinite(objective)
                    ? objective
                    : loss.value(loss.coveringAllShares(outcome.point().cells()));
        });
    }

    /** Under independence the weights y/μ² average one over the part's mean. */
    private static double[][][] expectedHessians(LinearSums sums) {
        int terms = sums.shape().terms();
        double[][][] hessians = new double[sums.shape().parts()][terms][terms];
        for (int k = 0; k < hessians.length; k++) {
            Grids.addMultiple(1 / Math.max(sums.mean(k), LEAST_MEAN), sums.gram(), hessians[k]);
        }
        return hessians;
    }

    private Outcome solve(Problem problem, SummableRows tiles, double[][] start) {
        return switch (solver) {
            case NEWTON -> completed(problem, tiles, new TflrNewton(problem, tiles).solveFromAfar(start));
            case EM -> TflrEm.solve(problem, tiles, start);
            case CIRLS -> TflrCirls.solve(problem, tiles, start);
        };
    }

    /** Newton's sums cannot resolve a minimum that needs a weight such as 1e-30, which EM's products can. */
    private static Outcome completed(Problem problem, SummableRows tiles, Outcome newton) {
        if (newton.converged()) {
            return newton;
        }
        Outcome em = TflrEm.solve(
                problem,
                tiles,
                Grids.between(newton.point().cells(), problem.polytope().centre(), INWARD));
        KldLoss.Point better = em.point().gap() < newton.point().gap() ? em.point() : newton.point();
        return new Outcome(better, newton.iterations() + em.iterations(), em.converged());
    }

    record Outcome(KldLoss.Point point, int iterations, boolean converged) {}
}
