package org.codanodes.estimators.logit;

import java.util.Arrays;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.codanodes.estimators.execution.Execution;
import org.codanodes.estimators.logit.LevenbergMarquardt.Solution;
import org.codanodes.estimators.matrix.Matrix;
import org.codanodes.estimators.simplex.Transform;
import org.jspecify.annotations.Nullable;

/**
 * Fits μ = softmax(0, xB): α-regression with any {@link Loss}, log-ratio regression or KLD regression, as the {@link
 * LogitResponse} decides. Immutable, and safe to share between threads.
 *
 * <p>Coefficients have a row per term and a column per part but the first, which is the reference.
 */
public final class LogitRegression {
    /** The most coefficients of one model. The normal equations take their square in memory and their cube in time. */
    public static final int MOST_COEFFICIENTS = 2500;

    private static final LogitRegression DEFAULTS = new LogitRegression(Loss.SQUARED, 0, null);

    private final Loss loss;
    private final double scale;
    private final @Nullable Matrix start;

    private LogitRegression(Loss loss, double scale, @Nullable Matrix start) {
        this.loss = loss;
        this.scale = scale;
        this.start = start;
    }

    /** Least squares, or the divergence, from a cold start. */
    public static LogitRegression withDefaults() {
        return DEFAULTS;
    }

    public LogitRegression withLoss(Loss newLoss) {
        return new LogitRegression(newLoss, scale, start);
    }

    /** Holds the scale of a {@link Loss#isScaled() scaled} loss, so that objectives compare; 0 estimates it. */
    public LogitRegression withScale(double newScale) {
        if (!(newScale >= 0 && newScale < Double.POSITIVE_INFINITY)) {
            throw new IllegalArgumentException("The scale must be finite and not negative, but is " + newScale + ".");
        }
        return new LogitRegression(loss, newScale, start);
    }

    /**
     * Starts from the coefficients of a similar problem. If they lead to a flat region, the cold start is tried as well.
     * With a scale that is held, they replace the spatial median as the start of a scaled loss.
     */
    public LogitRegression startingAt(Matrix coefficients) {
        return new LogitRegression(loss, scale, coefficients);
    }

    public LogitFit fit(LogitDesign design, LogitResponse response, Execution execution) {
        check(design, response);
        NullModel nullModel = NullModel.of(design, response);
        Parameters layout = new Parameters(design, nullModel.freeParts());
        Objective objective = new Objective(design, response, nullModel.freeParts(), execution);
        LevenbergMarquardt solver = new LevenbergMarquardt(objective, nullModel, design, response.power(), execution);
        double[] warm = start == null ? null : layout.of(start);
        if (loss == Loss.SQUARED) {
            return new LogitFit(layout, response, Penalty.SQUARES, leastSquares(solver, warm));
        }
        RobustSolver robust = new RobustSolver(objective, solver, design);
        if (!loss.isScaled()) {
            Solution solution = robust.cornered(loss, leastSquares(solver, warm), RobustSolver.ALL_STAGES);
            Penalty penalty = new Penalty(loss, robust.scale(solution.parameters()), 1e-100);
            double value =
                    objective.at(solution.parameters(), penalty, Curvature.NONE).value();
            return new LogitFit(
                    layout,
                    response,
                    new Penalty(loss, penalty.scale(), 1e-8 * penalty.scale()),
                    new Solution(solution.parameters(), value, solution.iterations(), solution.converged(), false));
        }
        int iterations = 0;
        if (warm == null || scale == 0) {
            int stages = scale == 0 ? RobustSolver.ALL_STAGES : RobustSolver.ROUGH_STAGES;
            Solution median = robust.cornered(Loss.SPATIAL_MEDIAN, leastSquares(solver, warm), stages);
            warm = median.parameters();
            iterations = median.iterations();
        }
        Penalty penalty = new Penalty(loss, scale == 0 ? robust.scale(warm) : scale, 0);
        Solution solution = solver.from(warm, penalty, LevenbergMarquardt.TOLERANCE);
        return new LogitFit(layout, response, penalty, solution.after(iterations));
    }

    /** The loss of given scores, with each row's residual length and weight as {@link LogitFit} defines them. */
    public record Evaluation(double objective, double[] lengths, double[] weights) {}

    /** The loss at the given scores of all parts but the first, without fitting. A scaled loss needs its scale held. */
    public Evaluation evaluate(Matrix scores, LogitResponse response, Execution execution) {
        Penalty penalty = loss.isScaled() ? new Penalty(loss, scale, 0) : new Penalty(loss, 1, 1e-100);
        double[][] coefficients = new double[response.parts()][scores.columns()];
        for (int part = 1; part < response.parts(); part++) {
            coefficients[part][part - 1] = response.power();
        }
        BlockModel model = new BlockModel(response);
        double[] weights = new double[RowBlocks.LENGTH];
        Arrays.fill(weights, 1);
        double value = 0;
        double[] lengths = new double[scores.rows()];
        for (int block = 0; block < RowBlocks.count(scores.rows()); block++) {
            execution.checkCancelled();
            model.fit(block, RowBlocks.copy(scores, block), coefficients);
            double[] inBlock = RobustSolver.lengths(Matrix.ofColumns(model.residuals));
            System.arraycopy(inBlock, 0, lengths, block * RowBlocks.LENGTH, RowBlocks.length(lengths.length, block));
            value += model.differentiate(penalty, weights, Curvature.NONE);
        }
        Penalty weighing = penalty.hasCorner()
                ? new Penalty(loss, Math.max(1e-100, new Median().evaluate(lengths)), 1e-100)
                : penalty;
        return new Evaluation(
                penalty.reported(value) / (response.isDivergence() ? 2 : 1),
                lengths,
                Arrays.stream(lengths)
                        .map(length -> Math.min(1, weighing.slope(length * length)))
                        .toArray());
    }

    private static Solution leastSquares(LevenbergMarquardt solver, double @Nullable [] warm) {
        if (warm == null) {
            return solver.cold();
        }
        Solution continued = solver.from(warm, Penalty.SQUARES, LevenbergMarquardt.TOLERANCE);
        return continued.regular() ? continued : solver.cold().orBetter(continued);
    }

    private void check(LogitDesign design, LogitResponse response) {
        if (design.rows() != response.rows()) {
            throw new IllegalArgumentException(
                    "The design has " + design.rows() + " rows, but the response has " + response.rows() + ".");
        }
        if (response.isDivergence() && loss != Loss.SQUARED) {
            throw new IllegalArgumentException("KLD regression has no robust loss.");
        }
        long count = (long) design.rank() * (response.parts() - 1);
        if (count > MOST_COEFFICIENTS) {
            throw new IllegalArgumentException("The model has " + count + " coefficients, but the limit is "
                    + MOST_COEFFICIENTS + ". Use fewer terms or parts.");
        }
        if (start != null && (start.rows() != design.terms() || start.columns() != response.parts() - 1)) {
            throw new IllegalArgumentException("The start needs a row per term and a column per part but the first.");
        }
    }

    /** The compositions softmax(0, xB) of the rows of a design matrix. */
    public static Matrix predict(Matrix terms, Matrix coefficients) {
        return shares(terms.times(coefficients));
    }

    /** The compositions softmax(0, η) of the scores η of all parts but the first. */
    public static Matrix shares(Matrix scores) {
        return Transform.alr(0).invert(scores);
    }
}
