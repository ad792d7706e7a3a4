package org.codanodes.estimators.linear;

import static org.codanodes.estimators.linear.Truths.EXECUTION;
import static org.codanodes.estimators.linear.Truths.assertMatches;
import static org.codanodes.estimators.linear.Truths.rows;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.codanodes.estimators.execution.Execution;
import org.codanodes.estimators.matrix.Matrix;
import org.codanodes.estimators.resampling.RandomStream;
import org.codanodes.estimators.simplex.Dirichlet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class LinearEstimatorTest {
    private static final Matrix SPARSE = rows("0.7 0.3 0 0", "0 0.5 0.5 0", "0 0 1 0");
    private static final Matrix PREDICTORS = Dirichlet.uniform(40, 3, RandomStream.of(1, 0));

    static List<LinearEstimator> exactEstimators() {
        return Truths.estimators(Weighting.EQUAL);
    }

    static List<LinearEstimator> allEstimators() {
        List<LinearEstimator> all = new ArrayList<>(exactEstimators());
        all.add(new Tflr(Weighting.EQUAL, Tflr.Solver.EM));
        all.add(new Tflr(Weighting.EQUAL, Tflr.Solver.CIRLS));
        return all;
    }

    private static Matrix fitted(LinearEstimator estimator, Matrix response, Matrix... compositions) {
        return estimator
                .fit(LinearData.of(response, compositions), EXECUTION)
                .coefficients()
                .stacked();
    }

    @ParameterizedTest
    @MethodSource("exactEstimators")
    void noiselessRowsGiveTheTrueMatrixWithExactZeros(LinearEstimator estimator) {
        assertMatches(SPARSE, fitted(estimator, PREDICTORS.times(SPARSE), PREDICTORS), 1e-7);
    }

    @ParameterizedTest
    @MethodSource("allEstimators")
    void indicatorsGiveEachLevelsCentre(LinearEstimator estimator) {
        Matrix response = rows("1 3 0 0", "2 2 0 0", "3 1 0 0", "0 1 3 0");
        Matrix levels = rows("1 0 0", "1 0 0", "1 0 0", "0 1 0");
        assertMatches(
                rows("0.5 0.5 0 0", "0 0.25 0.75 0", "0.25 0.25 0.25 0.25"), fitted(estimator, response, levels), 1e-7);
    }

    @ParameterizedTest
    @MethodSource("exactEstimators")
    void aTracePartKeepsItsCoefficients(LinearEstimator estimator) {
        Matrix truth = rows("0.6 0.399999 1e-6", "0.2 0.799997 3e-6", "0.5 0.499998 2e-6");
        assertArrayEquals(
                truth.column(2),
                fitted(estimator, PREDICTORS.times(truth), PREDICTORS).column(2),
                1e-10);
    }

    @ParameterizedTest
    @MethodSource("allEstimators")
    void twinsGetTheRowOfTheirSum(LinearEstimator estimator) {
        LinearData data = AwkwardTables.regular(2, 60, 3, 3);
        Matrix parts = data.compositions().get(0);
        double[] half = Arrays.stream(parts.column(2)).map(share -> share / 2).toArray();
        Matrix twins = Matrix.ofColumns(parts.column(0), parts.column(1), half, new double[60], half);
        LinearFit fit = estimator.fit(LinearData.of(data.response(), twins), EXECUTION);
        assertMatches(
                fitted(estimator, data.response(), parts).selectRows(new int[] {0, 1, 2, 2}),
                fit.coefficients().stacked().selectRows(new int[] {0, 1, 2, 4}),
                1e-6);
        assertArrayEquals(new int[] {2, 4}, fit.identification().confoundedParts());
        assertArrayEquals(new int[] {3}, fit.identification().absentParts());
    }

    /** The least-norm solution of xB = y moves each row from even in proportion to its part. */
    @ParameterizedTest
    @MethodSource("exactEstimators")
    void oneRowGivesTheMostEvenMatrix(LinearEstimator estimator) {
        assertMatches(rows("0.54 0.46", "0.62 0.38"), fitted(estimator, rows("0.6 0.4"), rows("0.25 0.75")), 1e-6);
    }

    @Test
    void estimatedWeightsComeWithTheRangeThatGivesTheSameFit() {
        Matrix second = Dirichlet.uniform(40, 2, RandomStream.of(1, 1));
        // The rows of the first matrix have 0.3 in common, and those of the second 0.5.
        LinearCoefficients truth = new LinearCoefficients(
                List.of(rows("0.9 0.1", "0.2 0.8", "0.5 0.5"), rows("0.5 0.5", "0 1")), new double[] {0.6, 0.4});
        List<Matrix> compositions = List.of(PREDICTORS, second);
        for (LinearEstimator estimator : Truths.estimators(Weighting.ESTIMATED)) {
            LinearFit fit = estimator.fit(new LinearData(truth.predict(compositions), compositions), EXECUTION);
            assertMatches(
                    rows("0.42 0.8", "0.2 0.58"),
                    fit.identification().weightRanges(fit.coefficients(), EXECUTION),
                    1e-6);
            assertEquals(0, fit.identification().confoundedParts().length);
        }
    }

    @Test
    void theSameCompositionTwiceCanHaveAnyWeights() {
        LinearFit fit = new Scls(Weighting.ESTIMATED)
                .fit(LinearData.of(PREDICTORS.times(SPARSE), PREDICTORS, PREDICTORS), EXECUTION);
        assertArrayEquals(new double[] {0.5, 0.5}, fit.coefficients().weights(), 1e-6);
        Matrix ranges = fit.identification().weightRanges(fit.coefficients(), EXECUTION);
        assertArrayEquals(new double[] {0, 1}, ranges.row(0), 1e-6);
    }

    @Test
    void emReachesNewtonsMinimumAndCirlsDoesNot() {
        LinearData data = AwkwardTables.regular(3, 50, 3, 4);
        for (Weighting weighting : Weighting.values()) {
            LinearData both = LinearData.of(
                    data.response(), data.compositions().get(0), Dirichlet.uniform(50, 2, RandomStream.of(3, 1)));
            LinearFit newton = new Tflr(weighting, Tflr.Solver.NEWTON).fit(both, EXECUTION);
            LinearFit em = new Tflr(weighting, Tflr.Solver.EM).fit(both, EXECUTION);
            LinearFit cirls = new Tflr(weighting, Tflr.Solver.CIRLS).fit(both, EXECUTION);
            assertTrue(em.converged() && cirls.converged() && em.iterations() > 10 * newton.iterations());
            assertMatches(newton.coefficients().stacked(), em.coefficients().stacked(), 1e-5);
            double excess = cirls.objective() - newton.objective();
            assertTrue(excess > 1e-6 && excess <= cirls.gap(), () -> "excess " + excess);
        }
    }

    /** With two parts the binomial deviance, which CIRLS minimises, is twice the KLD. */
    @Test
    void cirlsIsExactForTwoParts() {
        LinearData data = AwkwardTables.regular(4, 80, 3, 2);
        assertEquals(
                new Tflr(Weighting.EQUAL, Tflr.Solver.NEWTON)
                        .fit(data, EXECUTION)
                        .objective(),
                new Tflr(Weighting.EQUAL, Tflr.Solver.CIRLS)
                        .fit(data, EXECUTION)
                        .objective(),
                1e-10);
    }

    @Test
    void sumsCanBeMergedAndSubtracted() {
        LinearData data = AwkwardTables.regular(5, 700, 4, 3);
        LinearData head = data.selectRows(IntStream.range(0, 300).toArray());
        LinearSums tail =
                LinearSums.of(data.selectRows(IntStream.range(300, 700).toArray()), EXECUTION);
        Scls scls = new Scls(Weighting.EQUAL);
        assertEquals(
                scls.fit(data, EXECUTION).objective(),
                scls.fit(LinearSums.of(head, EXECUTION).plus(tail), null, EXECUTION)
                        .objective(),
                1e-11);
        LinearSums rest = LinearSums.of(data, EXECUTION).minus(tail).orElseThrow();
        assertEquals(
                scls.fit(head, EXECUTION).objective(),
                scls.fit(rest, null, EXECUTION).objective(),
                1e-11);
    }

    @Test
    void sumsRefuseASubtractionThatLeavesOnlyRounding() {
        LinearData data = LinearData.of(rows("1 2", "2 1", "1 1"), rows("1 0", "1 1e-9", "1 3"));
        LinearSums last = LinearSums.of(data.selectRows(new int[] {2}), EXECUTION);
        assertTrue(LinearSums.of(data, EXECUTION).minus(last).isEmpty());
    }

    @ParameterizedTest
    @MethodSource("exactEstimators")
    void theBitsDoNotDependOnTheThreads(LinearEstimator estimator) {
        LinearData data = AwkwardTables.regular(6, 3000, 12, 11);
        assertEquals(
                estimator.fit(data, Execution.onThreads(1)).coefficients().stacked(),
                estimator.fit(data, Execution.onThreads(3)).coefficients().stacked());
    }

    @ParameterizedTest
    @MethodSource("allEstimators")
    void cancellingStopsAFitUnderWay(LinearEstimator estimator) {
        AtomicInteger checks = new AtomicInteger();
        Execution cancelled = EXECUTION.cancelledWhen(() -> checks.incrementAndGet() > 3);
        assertThrows(CancellationException.class, () -> estimator.fit(AwkwardTables.regular(7, 50, 3, 3), cancelled));
    }

    @Test
    void entropyRunsFromAVertexToTheBarycentre() {
        assertArrayEquals(
                new double[] {0, Math.log(2), Math.log(4)},
                LinearCoefficients.of(rows("1 0 0 0", "0.5 0 0.5 0", "0.25 0.25 0.25 0.25"))
                        .entropies(),
                1e-15);
    }
}
