package org.codanodes.nodes.softmax;

import java.util.Optional;
import java.util.function.Consumer;
import org.codanodes.estimators.matrix.Matrix;
import org.codanodes.nodes.regression.Fit;
import org.codanodes.nodes.regression.Predictor;
import org.codanodes.nodes.regression.Report;
import org.jspecify.annotations.Nullable;

/** A model with one set of coefficients for all rows. */
public final class GlobalFit implements Fit {
    private final Predictor predictor;
    private final TermFit model;
    private final double alpha;
    private final Consumer<Report> tables;

    /** Both the score and the table of fitted rows need them. */
    private @Nullable Matrix fitted;

    /**
     * For any power of the response.
     *
     * @param tables reports the coefficients, the inference and whatever else is the model's own
     */
    public GlobalFit(Predictor predictor, TermFit model, double alpha, Consumer<Report> tables) {
        this.predictor = predictor;
        this.model = model;
        this.alpha = alpha;
        this.tables = tables;
    }

    /** For a learner whose power is its setting alpha. */
    public GlobalFit(Predictor predictor, TermFit model, Consumer<Report> tables) {
        this(predictor, model, model.settings().get(SoftmaxSettings.ALPHA).value(), tables);
    }

    @Override
    public Predictor predictor() {
        return predictor;
    }

    public TermFit model() {
        return model;
    }

    private synchronized Matrix fitted() {
        fitted = fitted == null ? model.fitted() : fitted;
        return fitted;
    }

    @Override
    public double objective() {
        return model.fit().objective();
    }

    @Override
    public Optional<Fitted> fittedValues() {
        return Optional.of(new Fitted(model.rows(), fitted()));
    }

    @Override
    public void report(Report report) {
        tables.accept(report);
        FittedRows.fill(report.run(), model, fitted());
        TermFit.reportPredictorAlpha(report, model.settings(), alpha);
    }
}
