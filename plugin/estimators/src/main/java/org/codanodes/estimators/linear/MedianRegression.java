package org.codanodes.estimators.linear;

import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.codanodes.estimators.execution.Execution;
import org.jspecify.annotations.Nullable;

/**
 * Simplicial median regression (Tsagris 2024): the linear model with the least absolute error. Each step of its linear
 * program takes time and memory linear in the rows. An interior-point method cannot use a start, so it is ignored.
 */
public record MedianRegression(Weighting weighting) implements LinearEstimator {
    @Override
    public LinearFit fit(LinearData data, @Nullable LinearCoefficients start, Execution execution) {
        TiledData tiles = TiledData.of(data, execution);
        Problem problem = Problem.of(tiles, weighting);
        MedianProgram.Solution solution = new MedianProgram(problem, tiles).solve();
        double[][] cells = solution.cells();
        double objective = solution.objective();
        if (problem.identification().hasFlatDirections()) {
            double[][] even = mostEven(problem, cells);
            double evenObjective = MedianProgram.absoluteError(tiles, even);
            if (evenObjective - solution.bound() <= problem.tolerance()) {
                cells = even;
                objective = evenObjective;
            }
        }
        return problem.result(cells, objective, Math.max(0, objective - solution.bound()), solution.iterations());
    }

    /** The most even cells with the same fitted values. */
    private static double[][] mostEven(Problem problem, double[][] cells) {
        double[][] level = new double[cells.length][cells[0].length];
        Quadratic sameFit =
                Quadratic.around(cells, level, problem.sums().quadratic().hessians());
        ActiveSet solver = problem.newSolver();
        return solver.withoutDust(solver.minimise(sameFit, solver.pullEven(sameFit, cells), 0));
    }

    @Override
    public Supplier<ToDoubleFunction<int[]>> permutedObjectives(
            LinearData data, Runnable unconverged, Execution execution) {
        PermutedResponse permuted = new PermutedResponse(data, weighting, execution);
        return () -> permuted.newWorker(tiles -> {
            MedianProgram.Solution solution = new MedianProgram(permuted.problem(), tiles).solve();
            if (solution.objective() - solution.bound() > permuted.problem().tolerance()) {
                unconverged.run();
            }
            return solution.objective();
        });
    }
}
