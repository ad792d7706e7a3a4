package org.codanodes.nodes.linear;

import java.util.Arrays;
import org.codanodes.estimators.execution.Execution;
import org.codanodes.estimators.linear.LinearData;
import org.codanodes.estimators.linear.LinearFit;
import org.codanodes.estimators.linear.Tflr;
import org.codanodes.estimators.matrix.Matrix;
import org.codanodes.estimators.simplex.Compositions;
import org.codanodes.estimators.simplex.Divergences;
import org.codanodes.nodes.Words;
import org.codanodes.nodes.input.Observations;
import org.codanodes.nodes.node.Context;
import org.codanodes.nodes.node.Run;
import org.codanodes.nodes.regression.CompositionResponse;
import org.codanodes.nodes.regression.Fit;
import org.codanodes.nodes.regression.Report;
import org.codanodes.nodes.regression.Response;
import org.codanodes.nodes.regression.Score;
import org.codanodes.nodes.setting.Settings;
import org.codanodes.nodes.table.Field;

/** A linear fit as its node reports it. */
record LinearResult(LinearColumns columns, LinearFit fit, Settings settings, Observations rows) implements Fit {
    static final Field GAP = Field.number("optimality gap");
    static final Field ITERATIONS = Field.integer("iterations");

    /** Warns of what makes the coefficients less than they seem. */
    LinearResult withWarnings(Context context) {
        int[] absent = fit.identification().absentParts();
        if (absent.length > 0) {
            context.warn("These predictor parts are zero in every row, so they get even coefficients: "
                    + Words.list(columns.termNames(absent)) + ".");
        }
        int[] confounded = fit.identification().confoundedParts();
        if (confounded.length > 0) {
            context.warn("The rows cannot tell these predictor parts apart, since they are combinations of each other: "
                    + Words.list(columns.termNames(confounded)) + ". Where their coefficients are not unique, the most"
                    + " even are reported. Amalgamate them, or add rows.");
        }
        if (!fit.converged()) {
            context.warn("The fit did not converge in " + Words.count(fit.iterations(), "iteration")
                    + ". Its objective may lie up to " + Words.rounded(fit.gap()) + " above the minimum."
                    + (LinearSettings.solver(settings) == Tflr.Solver.NEWTON ? "" : " Choose the solver newton."));
        }
        return this;
    }

    @Override
    public LinearPredictor predictor() {
        return new LinearPredictor(columns, fit.coefficients(), Powers.of(settings));
    }

    /** A long table is scored without its predictions, whose memory would cost more time than the fit. */
    @Override
    public Score score(Observations observed, Response response, Context context, Observer observer) {
        LinearPredictor predictor = predictor();
        if (predictor.powers().response() != 1) {
            return Fit.super.score(observed, response, context, observer);
        }
        Divergences[] total = {Divergences.NONE};
        observed.forEachBatch(batch -> {
            observer.add(batch, picked -> predictor.predict(batch.select(picked), context));
            LinearData data = columns.data(batch, observed.sampling(), predictor.powers(), context);
            total[0] = total[0].plus(fit.coefficients().divergences(data, context.execution()));
        });
        return CompositionResponse.scoreOf(total[0]);
    }

    /** An intercept, then each composition's closed parts but its first. */
    Matrix terms() {
        Context silent = new Context(Execution.onThreads(1), warning -> {});
        double[] ones = new double[rows.frame().rows()];
        Arrays.fill(ones, 1);
        return columns.predictors(rows.frame(), Powers.of(settings), silent).stream()
                .map(parts -> Compositions.close(parts).columnRange(1, parts.columns()))
                .reduce(Matrix.ofColumns(ones), Matrix::beside);
    }

    @Override
    public double objective() {
        return fit.objective();
    }

    @Override
    public void report(Report report) {
        Run run = report.run();
        if (LinearSettings.hasSeveralCompositions(settings)) {
            run.warn("With several compositions the coefficients of " + Words.list(columns.terms())
                    + " are not unique: only differences of rows within one composition are. The most even"
                    + " coefficients are reported.");
        }
        if (LinearSettings.solver(settings) == Tflr.Solver.CIRLS && fit.converged()) {
            run.warn("CIRLS does not minimise the KLD. Its objective may lie up to " + Words.rounded(fit.gap())
                    + " above the minimum, which the solver newton finds.");
        }
        report.statistic(GAP.name(), fit.gap());
        report.statistic(ITERATIONS.name(), fit.iterations());
        run.output(CoefficientTable.PORT, CoefficientTable.of(columns, fit, settings, run.execution()));
        LinearFigures.showIntervals(report, this);
    }
}
