package org.codanodes.nodes.spatial;

import java.util.function.Consumer;
import org.codanodes.estimators.simplex.Divergences;
import org.codanodes.nodes.input.CompleteRows;
import org.codanodes.nodes.logit.FittedRows;
import org.codanodes.nodes.logit.LogitSettings;
import org.codanodes.nodes.logit.TermFit;
import org.codanodes.nodes.node.Context;
import org.codanodes.nodes.regression.Fit;
import org.codanodes.nodes.regression.Predictor;
import org.codanodes.nodes.regression.Report;
import org.codanodes.nodes.setting.Settings;

/**
 * A spatial model with one set of coefficients for all sites.
 *
 * @param tables reports the coefficients, the inference and whatever else is the model's own
 */
record GlobalFit(Predictor predictor, TermFit model, Consumer<Report> tables) implements Fit {
    @Override
    public double objective() {
        return model.fit().objective();
    }

    @Override
    public Divergences divergences(CompleteRows rows, Settings settings, Context context) {
        return model.divergences(context);
    }

    @Override
    public void report(Report report) {
        tables.accept(report);
        FittedRows.fill(report.run(), model);
        TermFit.reportPredictorAlpha(
                report,
                model.settings(),
                model.settings().get(LogitSettings.ALPHA).value());
    }
}
