package org.codanodes.estimators.logit;

import java.util.Arrays;
import java.util.List;
import org.codanodes.estimators.execution.Execution;
import org.codanodes.estimators.logit.LevenbergMarquardt.Solution;
import org.codanodes.estimators.matrix.Matrix;
import org.codanodes.estimators.simplex.Basis;

/** The result of {@link LogitRegression}. It keeps its data, for whatever takes a further pass over the rows. */
public final class LogitFit {
    private final Parameters layout;
    private final LogitResponse response;
    private final Penalty penalty;
    private final Solution solution;
    private final Matrix coefficients;

    LogitFit(Parameters layout, LogitResponse response, Penalty penalty, Solution solution) {
        this.layout = layout;
        this.response = response;
        this.penalty = penalty;
        this.solution = solution;
        coefficients = layout.coefficients(solution.parameters());
    }

    /** A row per term and a column per part but the first. An aliased term's row is zero. */
    public Matrix coefficients() {
        return coefficients;
    }

    /** For each term, whether it was left out. */
    public boolean[] aliased() {
        return layout.design().aliased();
    }

    /** The loss, summed over the rows by their weights. */
    public double objective() {
        return penalty.reported(solution.value()) / (response.isDivergence() ? 2 : 1);
    }

    public int iterations() {
        return solution.iterations();
    }

    public boolean converged() {
        return solution.converged();
    }

    /** Whether the solver ended where the loss is flat, as it is when a coefficient runs off to infinity. */
    public boolean endedFlat() {
        return solution.converged() && !solution.regular();
    }

    /** The scale s of a {@link Loss#isScaled() scaled} loss, and 0 for any other. */
    public double scale() {
        return penalty.loss().isScaled() ? penalty.scale() : 0;
    }

    /** Observed less fitted α-coordinates on the Helmert basis; for KLD regression, the same of the shares. */
    public Matrix residuals(Execution execution) {
        return Basis.helmert(response.parts()).project(objective(execution).residuals(solution.parameters()));
    }

    /** The length of each row's {@link #residuals residual}. */
    public double[] residualLengths(Execution execution) {
        return RobustSolver.lengths(objective(execution).residuals(solution.parameters()));
    }

    /**
     * The weight, from 0 to 1, that the loss leaves each row. For the absolute loss and the spatial median it is the
     * median residual length over the row's, capped at 1.
     */
    public double[] robustWeights(Execution execution) {
        double[] weights = penalty.loss() == Loss.SQUARED ? new double[response.rows()] : residualLengths(execution);
        Arrays.setAll(weights, row -> Math.min(1, penalty.slope(weights[row] * weights[row])));
        return weights;
    }

    /**
     * The derivative of the objective by each row's scores xB, with a column per part but the first. Its sum of
     * products with the scores' derivative by a further parameter is the slope of that parameter's profile.
     */
    public Matrix scoreGradients(Execution execution) {
        Matrix descents = objective(execution).rowDescents(solution.parameters(), penalty);
        double factor = response.isDivergence() ? -1 : penalty.reported(-2);
        for (double[] column : descents.columnArrays()) {
            Columns.scale(factor, column, column, column.length);
        }
        return descents.columnRange(1, descents.columns());
    }

    /**
     * The sandwich covariance of the coefficients, without a small-sample factor, ordered by part and then term. An
     * aliased term's entries are zero.
     */
    public Matrix covariance(Execution execution) {
        return covariance(List.of(), execution);
    }

    /**
     * The same for a model with further parameters, which follow the coefficients.
     *
     * @param scoreDerivatives for each further parameter, the derivative by it of the scores xB: a row per row and a
     *     column per part but the first
     */
    public Matrix covariance(List<Matrix> scoreDerivatives, Execution execution) {
        return new Sandwich(layout, response, scoreDerivatives, execution).covariance(solution.parameters(), penalty);
    }

    LogitDesign design() {
        return layout.design();
    }

    LogitResponse response() {
        return response;
    }

    /** The settings under which other fits' objectives compare with this one's. */
    public LogitRegression regression() {
        return LogitRegression.withDefaults().withLoss(penalty.loss()).withScale(scale());
    }

    private Objective objective(Execution execution) {
        return new Objective(layout.design(), response, layout.freeParts(), execution);
    }
}
