package org.codanodes.estimators.linear;

import java.util.function.ToDoubleFunction;
import org.codanodes.estimators.execution.Execution;
import org.codanodes.estimators.simplex.Compositions;

/** What the refits of a permutation test share: the closed rows, X'X and the start. */
final class PermutedResponse {
    private final TiledData tiles;
    private final double[][] response;
    private final Problem problem;
    private final double[][] independent;

    PermutedResponse(LinearData data, Weighting weighting, Execution execution) {
        tiles = TiledData.of(data, execution.quiet());
        response = Compositions.close(data.response()).columnArrays();
        problem = Problem.of(tiles, weighting);
        independent = problem.independent();
    }

    /** Its X'Y is that of the rows in their own order. */
    Problem problem() {
        return problem;
    }

    /** The fit under independence, which is near that of any shuffled table. Not to be changed. */
    double[][] independent() {
        return independent;
    }

    ToDoubleFunction<int[]> newWorker(ToDoubleFunction<TiledData> objective) {
        TiledData own = tiles.withBlankResponse();
        return order -> {
            own.permuteResponse(response, order);
            return objective.applyAsDouble(own);
        };
    }
}
