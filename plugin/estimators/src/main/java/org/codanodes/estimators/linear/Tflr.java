package org.codanodes.estimators.linear;

import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.codanodes.estimators.execution.Execution;
import org.jspecify.annotations.Nullable;

/**
 * Transformation-free linear regression (Fiksel, Zeger and Datta 2022): the linear model with the least
 * Kullback-Leibler divergence.
 */
public record Tflr(Weighting weighting, Solver solver) implements LinearEstimator {
    /** How far a start is moved towards the fit under independence, where every observed share has a positive mean. */
    private static final double INWARD = 0.01;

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
        TiledData tiles = TiledData.of(data, execution);
        Problem problem = Problem.of(tiles, weighting);
        double[][] near = start == null
                ? problem.newSolver().minimise(problem.sums().quadratic(), problem.startAt(null), problem.tolerance())
                : problem.startAt(start);
        double[][] inside = Cells.between(near, problem.independent(), INWARD);
        Outcome outcome = solve(problem, tiles, inside, problem.identification().hasFlatDirections());
        return problem.result(
                outcome.point().cells(),
                outcome.objective(),
                outcome.point().gap(),
                outcome.iterations(),
                outcome.converged());
    }

    @Override
    public Supplier<ToDoubleFunction<int[]>> permutedObjectives(
            LinearData data, Runnable unconverged, Execution execution) {
        PermutedResponse permuted = new PermutedResponse(data, weighting, execution);
        return () -> permuted.newWorker(tiles -> {
            Outcome outcome = solve(permuted.problem(), tiles, permuted.independent(), false);
            if (!outcome.converged()) {
                unconverged.run();
            }
            return outcome.objective();
        });
    }

    private Outcome solve(Problem problem, TiledData tiles, double[][] start, boolean even) {
        return switch (solver) {
            case NEWTON -> new TflrNewton(problem, tiles).solve(start, even);
            case EM -> TflrEm.solve(problem, tiles, start, even);
            case CIRLS -> TflrCirls.solve(problem, tiles, start, even);
        };
    }

    record Outcome(KldLoss.Point point, double objective, int iterations, boolean converged) {}
}
