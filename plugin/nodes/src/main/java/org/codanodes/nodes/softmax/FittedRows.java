package org.codanodes.nodes.softmax;

import java.util.ArrayList;
import java.util.List;
import org.codanodes.estimators.logit.LogitFit;
import org.codanodes.estimators.matrix.Matrix;
import org.codanodes.estimators.simplex.Compositions;
import org.codanodes.nodes.design.ColumnFacts;
import org.codanodes.nodes.design.TermSettings;
import org.codanodes.nodes.input.Shared;
import org.codanodes.nodes.node.Configuration;
import org.codanodes.nodes.node.Port;
import org.codanodes.nodes.node.Run;
import org.codanodes.nodes.regression.Scores;
import org.codanodes.nodes.table.Column;
import org.codanodes.nodes.table.DerivedTable;
import org.codanodes.nodes.table.Field;
import org.codanodes.nodes.table.Frame;

/** A learner's output of each row's fit, residual and weight. */
public final class FittedRows {
    public static final Port PORT = Port.table(
            "table",
            "Fitted rows",
            "The input with each part's fitted share and its residual (observed less fitted), the length of the"
                    + " residual on the scale of the loss, and the weight from 0 to 1 that the loss left the row.");

    private FittedRows() {}

    private static List<Field> fields(List<String> parts) {
        List<Field> fields = new ArrayList<>(Scores.predictionFields(parts));
        parts.forEach(part -> fields.add(Field.number("Residual (" + part + ")")));
        fields.addAll(Field.numbers(List.of("Residual", "Weight")));
        return fields;
    }

    public static void announce(Configuration configuration) {
        configuration.output(PORT, configuration.schema().plus(fields(configuration.get(Shared.RESPONSE))));
    }

    public static void fill(Run run, TermFit model, Matrix fitted) {
        LogitFit fit = model.fit();
        fill(
                run,
                model.rows(),
                model.parts(),
                fitted,
                fit.residualLengths(run.execution()),
                fit.robustWeights(run.execution()));
    }

    /**
     * For a model that is no single {@link TermFit}. Only the learner's node comes here, so this is also where it refuses
     * a baseline that the rows lack and warns of vanishing shares.
     */
    public static void fill(
            Run run, Frame rows, List<String> parts, Matrix fitted, double[] lengths, double[] weights) {
        TermSettings.requireBaselines(ColumnFacts.of(rows), run.settings());
        Matrix residuals = Compositions.close(rows.numbers(parts));
        FitWarnings.ofVanishingShares(parts, LeastShares.of(residuals, fitted), run.settings(), run.context());
        for (int part = 0; part < fitted.columns(); part++) {
            double[] residual = residuals.column(part);
            double[] share = fitted.column(part);
            for (int row = 0; row < residual.length; row++) {
                residual[row] -= share[row];
            }
        }
        Matrix values = fitted.beside(residuals).beside(Matrix.ofColumns(lengths, weights));
        run.output(
                PORT, DerivedTable.appending(run.table(), fields(parts), rows, Column.ofEach(values.columnArrays())));
    }
}
