package org.codanodes.nodes.regression;

import org.codanodes.estimators.simplex.Compositions;
import org.codanodes.estimators.simplex.Divergences;
import org.codanodes.nodes.input.CompleteRows;
import org.codanodes.nodes.input.CompositionColumns;
import org.codanodes.nodes.input.Shared;
import org.codanodes.nodes.node.Context;
import org.codanodes.nodes.setting.Settings;

/** A learner's result: the predictor, and what only the learner's node goes on to report. */
public interface Fit {
    Predictor predictor();

    /** The loss that was minimised, summed over the rows. */
    double objective();

    /** Fills the learner's own ports and statistics. */
    void report(Report report);

    /** Compares the responses with the fitted values. Override it where these are at hand, or not all rows have one. */
    default Divergences divergences(CompleteRows rows, Settings settings, Context context) {
        CompositionColumns response = CompositionColumns.withParts(
                settings.get(Shared.RESPONSE), predictor().parts());
        Divergences[] total = {Divergences.NONE};
        rows.forEachBatch(batch -> total[0] = total[0].plus(Divergences.between(
                Compositions.close(response.values(batch, context)),
                predictor().predict(batch, context),
                context.execution())));
        return total[0];
    }
}
