package org.codanodes.estimators.linear;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.codanodes.estimators.execution.Execution;
import org.codanodes.estimators.internal.Grids;
import org.codanodes.estimators.internal.RowNumbers;
import org.codanodes.estimators.resampling.RandomStream;
import org.codanodes.estimators.resampling.Resampling;
import org.codanodes.estimators.resampling.TestResult;
import org.jspecify.annotations.Nullable;

/**
 * Simplicially constrained least squares (Tsagris 2024): the linear model with the least squared error.
 *
 * @param weighting how several predictor compositions share the response
 */
public record Scls(Weighting weighting) implements LinearEstimator {
    @Override
    public LinearFit fit(LinearData data, @Nullable LinearCoefficients start, Execution execution) {
        return fit(LinearSums.of(data, execution), start, execution);
    }

    /** Fits from the sums alone, in time and memory that do not depend on the rows. */
    public LinearFit fit(LinearSums sums, @Nullable LinearCoefficients start, Execution execution) {
        Problem problem = Problem.of(sums, weighting, execution);
        Quadratic loss = sums.quadratic();
        ActiveSet solver = problem.newSolver();
        double[][] cells = solver.minimise(loss, problem.startAt(start));
        if (problem.identification().hasFlatDirections()) {
            cells = solver.mostEven(loss, cells);
        }
        cells = withExactZeros(problem, loss, cells);
        return problem.result(cells, sums.squaredError(cells), gap(problem, loss, cells), solver.steps());
    }

    /** Zeros are kept only if they leave the gap at the level of rounding, so no real coefficient is lost. */
    static double[][] withExactZeros(Problem problem, Quadratic loss, double[][] minimum) {
        double allowed = Math.max(problem.tolerance() / 1000, gap(problem, loss, minimum));
        for (double fraction : Problem.DUST) {
            Optional<double[][]> clean = problem.withoutDust(minimum, fraction)
                    .map(cells -> problem.onFaceOf(cells).newSolver().polish(loss, cells));
            if (clean.isEmpty() || gap(problem, loss, clean.get()) <= allowed) {
                return clean.orElse(minimum);
            }
        }
        return minimum;
    }

    private static double gap(Problem problem, Quadratic halfLoss, double[][] cells) {
        return 2 * problem.polytope().gap(cells, halfLoss.descent(cells));
    }

    @Override
    public Supplier<ToDoubleFunction<int[]>> permutedObjectives(
            LinearData data, Runnable unconverged, Execution execution) {
        if (data.weights() != null) {
            return PermutedResponse.byRefitting(this, data, unconverged, execution);
        }
        PermutedResponse permuted = new PermutedResponse(data, weighting, execution);
        PermutedCrosses crosses = new PermutedCrosses(permuted.tiles());
        UnaryOperator<double[][]> starts = permuted.leastSquaresStarts();
        return () -> {
            ToDoubleFunction<double[][]> objective = objectiveOfCross(permuted.problem(), starts, unconverged);
            return order -> objective.applyAsDouble(
                    crosses.of(new int[][] {PermutedResponse.requirePermutation(order, data.rows())})
                            .get(0));
        };
    }

    /** The same resamples as the default takes, with the rows' products for several at once. */
    @Override
    public TestResult testByPermutation(LinearData data, Resampling resampling, Runnable unconverged) {
        if (data.weights() != null) {
            return LinearEstimator.super.testByPermutation(data, resampling, unconverged);
        }
        PermutedResponse permuted = new PermutedResponse(data, weighting, resampling.execution());
        PermutedCrosses crosses = new PermutedCrosses(permuted.tiles());
        UnaryOperator<double[][]> starts = permuted.leastSquaresStarts();
        int batch = crosses.batch();
        // The rows' own order comes first, and goes the same way as the others so that it can tie with them.
        int count = resampling.resamples() + 1;
        List<double[]> batches = resampling.execution().mapWithProgress((count - 1) / batch + 1, task -> {
            int[][] orders = IntStream.range(task * batch, Math.min(count, (task + 1) * batch))
                    .mapToObj(index -> index == 0
                            ? RowNumbers.all(data.rows())
                            : RandomStream.of(resampling.seed(), index - 1).permutation(data.rows()))
                    .toArray(int[][]::new);
            return crosses.of(orders).stream()
                    .mapToDouble(objectiveOfCross(permuted.problem(), starts, unconverged))
                    .toArray();
        });
        double[] objectives = Grids.flatten(batches.toArray(double[][]::new));
        return new TestResult(objectives[0], Arrays.copyOfRange(objectives, 1, count), TestResult.Extreme.SMALL);
    }

    /** It keeps its factors, so it serves one thread. */
    private static ToDoubleFunction<double[][]> objectiveOfCross(
            Problem problem, UnaryOperator<double[][]> starts, Runnable unconverged) {
        ActiveSet solver = problem.newSolver();
        return cross -> {
            LinearSums sums = problem.sums().withCross(cross);
            ActiveSet.Solution minimum = solver.solve(sums.quadratic(), starts.apply(cross), problem.tolerance() / 10);
            if (2 * minimum.gap() > problem.tolerance()) {
                unconverged.run();
            }
            return sums.squaredError(minimum.cells(), minimum.descent());
        };
    }
}
