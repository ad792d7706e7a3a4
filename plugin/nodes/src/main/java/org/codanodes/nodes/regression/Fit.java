package org.codanodes.nodes.regression;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.codanodes.estimators.matrix.Matrix;
import org.codanodes.nodes.input.Observations;
import org.codanodes.nodes.node.Context;
import org.codanodes.nodes.table.Frame;

/** A learner's result: the predictor, and what only the learner's node goes on to report. */
public interface Fit {
    /**
     * The rows that were fitted, which with lags are not all, and their predictions.
     *
     * @param rows a view of the observations, with their columns
     */
    record Fitted(Frame rows, Matrix values) {}

    /** Sees each batch of fitted rows, and may ask for the fitted values of some of them. */
    @FunctionalInterface
    interface Observer {
        void add(Frame rows, Function<int[], Matrix> fittedValues);
    }

    Predictor predictor();

    /** The loss that was minimised, summed over the rows, each times its weight. */
    double objective();

    /** Fills the learner's own ports and statistics. */
    void report(Report report);

    /** Override it where the fitted values are at hand, or not all rows have one. Otherwise the rows are predicted. */
    default Optional<Fitted> fittedValues() {
        return Optional.empty();
    }

    /** Compares the responses with the fitted values. */
    default Score score(Observations rows, Response response, Context context, Observer observer) {
        Predictor predictor = predictor();
        Score[] total = {response.noScore()};
        Consumer<Fitted> scoring = batch -> {
            observer.add(batch.rows(), batch.values()::selectRows);
            total[0] = total[0].plus(response.score(
                    response.observed(batch.rows(), predictor.parts(), context),
                    batch.values(),
                    rows.sampling().rawWeights(batch.rows()),
                    context.execution()));
        };
        fittedValues()
                .ifPresentOrElse(
                        scoring,
                        () -> rows.forEachBatch(
                                batch -> scoring.accept(new Fitted(batch, predictor.predict(batch, context)))));
        return total[0];
    }
}
