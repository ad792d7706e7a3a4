package org.codanodes.estimators.linear;

import java.util.Arrays;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.codanodes.estimators.execution.Execution;
import org.codanodes.estimators.internal.Arguments;
import org.codanodes.estimators.internal.Cholesky;
import org.codanodes.estimators.internal.Grids;
import org.codanodes.estimators.matrix.Matrix;
import org.codanodes.estimators.simplex.Compositions;

/** What the refits of a permutation test share: the closed rows, X'X and the start. */
final class PermutedResponse {
    private static final double WELL_CONDITIONED = 1e-6;

    private final TiledData tiles;
    private final Matrix response;
    private final Problem problem;
    private final double[][] independent;

    PermutedResponse(LinearData data, Weighting weighting, Execution execution) {
        TiledData.Loaded loaded = TiledData.load(data, Tile.Scale.WEIGHT, weighting, execution.quiet());
        tiles = loaded.tiles();
        response = data.response();
        problem = loaded.problem();
        independent = problem.independent();
    }

    /** With weights, which move with the response, not even X'X is shared. */
    static Supplier<ToDoubleFunction<int[]>> byRefitting(
            LinearEstimator estimator, LinearData data, Runnable unconverged, Execution execution) {
        Execution quiet = execution.quiet();
        return () -> order -> {
            LinearFit fit = estimator.fit(data.withResponseIn(requirePermutation(order, data.rows())), quiet);
            if (!fit.converged()) {
                unconverged.run();
            }
            return fit.objective();
        };
    }

    static int[] requirePermutation(int[] order, int rows) {
        Arguments.count("The length of the order", order.length, rows);
        boolean[] seen = new boolean[rows];
        for (int row : order) {
            if (row < 0 || row >= rows || seen[row]) {
                throw Arguments.bad("The order must hold each of %s rows once, but has %s.", rows, row);
            }
            seen[row] = true;
        }
        return order;
    }

    TiledData tiles() {
        return tiles;
    }

    /** Its X'Y is that of the rows in their own order. */
    Problem problem() {
        return problem;
    }

    /** The fit under independence, which is near that of any shuffled table. Not to be changed. */
    double[][] independent() {
        return independent;
    }

    /**
     * Gives a start for least squares from X'Y. Shuffled rows seldom push a coefficient to its bound, so the minimum
     * without bounds is mostly the answer already.
     */
    UnaryOperator<double[][]> leastSquaresStarts() {
        double[][] gram = problem.sums().gram();
        Cholesky factor = new Cholesky(gram.length, problem.execution()::checkCancelled);
        if (!factor.factor(gram, gram.length, WELL_CONDITIONED)) {
            return cross -> independent;
        }
        double[][] inverse = factor.inverse();
        return cross -> {
            double[][] cells = new double[cross.length][];
            Arrays.setAll(cells, k -> Grids.times(inverse, cross[k]));
            return problem.polytope().repair(cells);
        };
    }

    /** Makes functions that each shuffle a response of their own, and give the objective of it. */
    Supplier<ToDoubleFunction<int[]>> workers(ToDoubleFunction<TiledData> objective) {
        double[][] closed = Compositions.close(response).columnArrays();
        return () -> {
            TiledData own = tiles.withBlankResponse();
            return order -> {
                own.permuteResponse(closed, requirePermutation(order, tiles.rows()));
                return objective.applyAsDouble(own);
            };
        };
    }
}
