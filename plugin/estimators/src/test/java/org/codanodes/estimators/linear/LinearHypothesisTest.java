package org.codanodes.estimators.linear;

import static org.codanodes.estimators.linear.Truths.EXECUTION;
import static org.codanodes.estimators.linear.Truths.rows;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;
import org.codanodes.estimators.execution.Execution;
import org.codanodes.estimators.matrix.Matrix;
import org.codanodes.estimators.resampling.RandomStream;
import org.codanodes.estimators.resampling.Resampling;
import org.codanodes.estimators.resampling.TestResult;
import org.codanodes.estimators.simplex.Compositions;
import org.codanodes.estimators.simplex.Dirichlet;
import org.junit.jupiter.api.Test;

/** Each statistic is checked against the fit under the hypothesis, found another way. */
class LinearHypothesisTest {
    private static final int ROWS = 60;
    private static final Matrix TRUTH = rows("0.6 0.3 0.1", "0.2 0.5 0.3", "0.2 0.2 0.6");
    private static final Matrix X = Dirichlet.uniform(ROWS, 3, RandomStream.of(1, 0));
    private static final Matrix Z = Dirichlet.uniform(ROWS, 2, RandomStream.of(1, 1));
    private static final Matrix Y = Dirichlet.draw(X.times(TRUTH), 30, RandomStream.of(1, 2));
    private static final LinearData DATA = LinearData.of(Y, X);
    private static final Scls SCLS = new Scls(Weighting.ESTIMATED);

    private static double least(Matrix response, Matrix... compositions) {
        return SCLS.fit(LinearData.of(response, compositions), EXECUTION).objective();
    }

    private static double error(Matrix coefficients) {
        return Truths.loss(SCLS, DATA, LinearCoefficients.of(coefficients));
    }

    private static double statistic(LinearHypothesis hypothesis, LinearData data) {
        return hypothesis
                .test(data, Weighting.EQUAL, new Resampling(1, 1, EXECUTION))
                .statistic();
    }

    private static double[] sum(Matrix table, int first, int second) {
        return Compositions.rowSums(table.selectColumns(first, second));
    }

    /** Ordinary least squares without bounds, which no coefficient of these tables reaches. */
    private static double residualSquares(double[] response, Matrix terms) {
        OLSMultipleLinearRegression regression = new OLSMultipleLinearRegression();
        regression.setNoIntercept(true);
        regression.newSampleData(response, terms.toRows());
        return regression.calculateResidualSumOfSquares();
    }

    private static double spread(double[] values) {
        return StatUtils.variance(values) * (values.length - 1);
    }

    private static double[] minus(double[] left, double factor, double[] right) {
        return IntStream.range(0, ROWS)
                .mapToDouble(i -> left[i] - factor * right[i])
                .toArray();
    }

    @Test
    void aGivenMatrixIsItsOwnFit() {
        assertEquals(error(TRUTH) - least(Y, X), statistic(LinearHypothesis.matrix(TRUTH), DATA), 1e-12);
    }

    @Test
    void givenMatricesKeepTheirWeightsFree() {
        Matrix second = rows("0.5 0.3 0.2", "0.1 0.4 0.5");
        LinearCoefficients truth = new LinearCoefficients(List.of(TRUTH, second), new double[] {0.8, 0.2});
        LinearData data = LinearData.of(truth.predict(List.of(X, Z)), X, Z);
        LinearHypothesis hypothesis = LinearHypothesis.matrix(truth.stacked());
        assertEquals(
                1,
                hypothesis
                        .test(data, Weighting.ESTIMATED, new Resampling(9, 1, EXECUTION))
                        .pValue());
        assertTrue(statistic(hypothesis, data) > 0.01);
    }

    @Test
    void equalRowsAreTheFitOnTheAmalgamatedPredictor() {
        assertEquals(
                least(Y, Matrix.ofColumns(X.column(1), sum(X, 0, 2))) - least(Y, X),
                statistic(LinearHypothesis.equalRows(0, 2), DATA),
                1e-12);
    }

    @Test
    void equalColumnsLoseWhatTheirDifferenceExplains() {
        double[] difference = minus(Y.column(0), 1, Y.column(2));
        assertEquals(
                (StatUtils.sumSq(difference) - residualSquares(difference, X)) / 2,
                statistic(LinearHypothesis.equalColumns(0, 2), DATA),
                1e-12);
    }

    @Test
    void anEvenRowLeavesTheOthersToFitTheRest() {
        double squares = 0;
        for (double[] part : Y.columnArrays()) {
            squares += residualSquares(minus(part, 1.0 / 3, X.column(1)), X.selectColumns(0, 2));
        }
        assertEquals(squares - least(Y, X), statistic(LinearHypothesis.evenRows(1), DATA), 1e-12);
    }

    /** What a constant part no longer explains falls in halves on the two others, which adds half as much again. */
    @Test
    void aConstantColumnLosesWhatItExplained() {
        double explained = spread(Y.column(1)) - residualSquares(Y.column(1), X);
        assertEquals(1.5 * explained, statistic(LinearHypothesis.constantColumns(1), DATA), 1e-12);
    }

    @Test
    void withoutAnyPredictorTheMeanRemains() {
        double expected = Stream.of(Y.columnArrays())
                        .mapToDouble(LinearHypothesisTest::spread)
                        .sum()
                - least(Y, X);
        assertEquals(expected, statistic(LinearHypothesis.irrelevant(0), DATA), 1e-12);
        assertEquals(expected, statistic(LinearHypothesis.constantColumns(0, 1, 2), DATA), 1e-12);
    }

    @Test
    void aCompositionIsTestedAgainstEstimatedWeights() {
        LinearData data = LinearData.of(Y, Z, X);
        assertEquals(least(Y, X) - least(Y, Z, X), statistic(LinearHypothesis.irrelevant(0), data), 1e-12);
        assertEquals(least(Y, Z) - least(Y, Z, X), statistic(LinearHypothesis.irrelevant(1), data), 1e-12);
    }

    @Test
    void aReplicateIsTheDropOnResidualsWithFlippedSigns() {
        Matrix means = X.times(TRUTH);
        double[] signs = RandomStream.of(7, 2).signs(ROWS);
        double drop = 0;
        for (int k = 0; k < 3; k++) {
            double[] flipped = minus(Y.column(k), 1, means.column(k));
            Arrays.setAll(flipped, i -> signs[i] * flipped[i]);
            drop += StatUtils.sumSq(flipped) - residualSquares(flipped, X);
        }
        TestResult result = LinearHypothesis.matrix(TRUTH).test(DATA, Weighting.EQUAL, new Resampling(3, 7, EXECUTION));
        assertEquals(drop, result.replicates()[2], 1e-12);
    }

    @Property(tries = 150, seed = "1")
    void awkwardTablesGiveTheSameFiniteDropsOnAnyThreads(@ForAll long seed, @ForAll Weighting weighting) {
        LinearData data = AwkwardTables.draw(seed, 5);
        int last = data.compositions().get(0).columns() - 1;
        for (LinearHypothesis hypothesis : List.of(
                LinearHypothesis.constantColumns(0),
                LinearHypothesis.equalColumns(0, 1),
                LinearHypothesis.equalRows(0, last),
                LinearHypothesis.irrelevant(0))) {
            TestResult result = hypothesis.test(data, weighting, new Resampling(17, seed, EXECUTION));
            assertTrue(result.statistic() <= 2 * data.rows()
                    && Arrays.stream(result.replicates()).allMatch(Double::isFinite));
            assertArrayEquals(
                    result.replicates(),
                    hypothesis
                            .test(data, weighting, new Resampling(17, seed, Execution.onThreads(1)))
                            .replicates());
        }
    }
}
