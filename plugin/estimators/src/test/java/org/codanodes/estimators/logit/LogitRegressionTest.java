package org.codanodes.estimators.logit;

import static org.codanodes.estimators.logit.Sample.ONE_THREAD;
import static org.codanodes.estimators.logit.Sample.distance;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;
import org.codanodes.estimators.execution.Execution;
import org.codanodes.estimators.matrix.Matrix;
import org.codanodes.estimators.resampling.RandomStream;
import org.codanodes.estimators.simplex.Divergences;
import org.codanodes.estimators.simplex.Transform;
import org.junit.jupiter.api.Test;

class LogitRegressionTest {
    private static final LogitRegression DEFAULTS = LogitRegression.withDefaults();

    @Property(tries = 80, seed = "1")
    void noNearbyPointHasALowerLoss(
            @ForAll long seed,
            @ForAll Loss loss,
            @ForAll @DoubleRange(min = -1, max = 1) double alpha,
            @ForAll @IntRange(min = 2, max = 5) int parts) {
        Sample sample = Sample.draw(seed, 60, 2, parts, 0.5);
        LogitFit fit = sample.fit(alpha, loss);
        assertTrue(fit.converged());
        double reached = sample.loss(fit.coefficients(), alpha, loss, fit.scale());
        assertEquals(reached, fit.objective(), 1e-11 * reached);
        RandomStream random = RandomStream.of(seed, 1);
        for (double radius = 1e-5; radius < 0.02; radius *= 1.4) {
            Matrix nearby = Sample.plus(fit.coefficients(), radius, Sample.normal(random, 3, parts - 1, 1));
            assertTrue(sample.loss(nearby, alpha, loss, fit.scale()) > reached * (1 - 1e-9));
        }
    }

    @Test
    void atAlphaZeroItIsLeastSquaresOnLogRatios() {
        Sample sample = Sample.draw(1, 50, 3, 4, 0.5);
        Matrix ratios = Transform.alr(0).apply(sample.parts());
        for (double alpha : new double[] {0, 1e-11}) {
            Matrix coefficients = sample.fit(alpha, Loss.SQUARED).coefficients();
            for (int part = 0; part < 3; part++) {
                OLSMultipleLinearRegression ols = new OLSMultipleLinearRegression();
                ols.newSampleData(
                        ratios.column(part), sample.terms().columnRange(1, 4).toRows());
                assertArrayEquals(ols.estimateRegressionParameters(), coefficients.column(part), 1e-10);
            }
        }
    }

    @Test
    void kldRegressionMatchesTheMomentsOfTheData() {
        Sample sample = Sample.draw(2, 80, 3, 4, 0.8);
        LogitFit fit =
                DEFAULTS.fit(LogitDesign.of(sample.terms(), ONE_THREAD), LogitResponse.kld(sample.parts()), ONE_THREAD);
        Matrix fitted = sample.fitted(fit);
        assertEquals(
                0,
                distance(
                        sample.terms().transposeTimes(sample.parts()),
                        sample.terms().transposeTimes(fitted)),
                1e-7);
        assertEquals(Divergences.kldSum(sample.parts(), fitted), fit.objective(), 1e-11);
    }

    @Test
    void dataWithoutNoiseGiveBackTheirCoefficientsEvenForATracePart() {
        Sample drawn = Sample.draw(3, 40, 2, 4, 0);
        drawn.truth().column(1)[0] = -12;
        Sample sample = new Sample(drawn.terms(), drawn.truth(), LogitRegression.predict(drawn.terms(), drawn.truth()));
        for (Loss loss : Loss.values()) {
            for (double alpha : new double[] {0, 0.5, 1}) {
                LogitFit fit = sample.fit(alpha, loss);
                assertTrue(fit.converged(), loss + " at " + alpha);
                assertEquals(0, distance(sample.truth(), fit.coefficients()), 1e-5, loss + " at " + alpha);
            }
        }
    }

    @Property(tries = 40, seed = "2")
    void theFitIgnoresTheUnitAndOriginOfACovariate(
            @ForAll long seed, @ForAll Loss loss, @ForAll @IntRange(min = -9, max = 9) int exponent) {
        Sample sample = Sample.draw(seed, 60, 2, 4, 0.4);
        Sample rescaled = sample.withTerms(sample.terms().copy());
        double[] column = rescaled.terms().column(1);
        Arrays.setAll(column, i -> (column[i] + 1000) * Math.pow(10, exponent));
        assertEquals(0, distance(sample.fitted(sample.fit(0.5, loss)), rescaled.fitted(rescaled.fit(0.5, loss))), 1e-7);
    }

    @Test
    void theFitIgnoresTheOrderOfPartsExceptUnderTheAbsoluteLoss() {
        Sample sample = Sample.draw(4, 60, 2, 4, 0.4);
        Sample reversed =
                new Sample(sample.terms(), sample.truth(), sample.parts().selectColumns(3, 2, 1, 0));
        for (Loss loss : Loss.values()) {
            double change = distance(
                    sample.fitted(sample.fit(0.5, loss)),
                    reversed.fitted(reversed.fit(0.5, loss)).selectColumns(3, 2, 1, 0));
            assertEquals(loss == Loss.ABSOLUTE, change > 1e-9, loss + " moved by " + change);
        }
    }

    @Property(tries = 12, seed = "3")
    void everyRobustLossResistsATenthOfGrossErrors(@ForAll long seed, @ForAll @IntRange(max = 2) int halves) {
        Sample sample = Sample.draw(seed, 200, 2, 4, 0.15);
        for (int row = 0; row < 200; row += 10) {
            sample.parts().setRow(row, new double[] {0.001, 0.001, 0.001, 0.997});
        }
        double alpha = halves / 2.0;
        double squares =
                distance(sample.truth(), sample.fit(alpha, Loss.SQUARED).coefficients());
        for (Loss loss : Arrays.copyOfRange(Loss.values(), 1, Loss.values().length)) {
            LogitFit fit = sample.fit(alpha, loss);
            assertTrue(distance(sample.truth(), fit.coefficients()) < squares / 2, loss.name());
            double[] weights = fit.robustWeights(ONE_THREAD);
            assertTrue(IntStream.range(0, 20).mapToDouble(k -> weights[10 * k]).sum() < 20 * 0.25, loss.name());
        }
    }

    @Test
    void aWholeWeightIsThatManyCopiesOfTheRow() {
        Sample sample = Sample.draw(5, 40, 2, 3, 0.5);
        double[] weights = IntStream.range(0, 40).mapToDouble(i -> i % 3).toArray();
        int[] copies = IntStream.range(0, 40)
                .flatMap(i -> IntStream.range(0, i % 3).map(copy -> i))
                .toArray();
        LogitResponse response = LogitResponse.alpha(sample.parts(), 0.5, ONE_THREAD);
        for (Loss loss : Loss.values()) {
            LogitRegression regression = DEFAULTS.withLoss(loss);
            LogitFit weighted =
                    regression.fit(LogitDesign.weighted(sample.terms(), weights, ONE_THREAD), response, ONE_THREAD);
            LogitFit repeated = regression.fit(
                    LogitDesign.of(sample.terms().selectRows(copies), ONE_THREAD),
                    response.selectRows(copies),
                    ONE_THREAD);
            assertEquals(repeated.objective(), weighted.objective(), 1e-6, loss.name());
            assertEquals(0, distance(repeated.coefficients(), weighted.coefficients()), 1e-6, loss.name());
        }
    }

    @Test
    void constantAndCollinearTermsAreLeftOut() {
        Sample sample = Sample.draw(6, 50, 2, 3, 0.5);
        Matrix redundant = sample.terms().times(Matrix.ofColumns(new double[] {0.1, 0, 0}, new double[] {3, 0.7, -2}));
        Sample padded = sample.withTerms(sample.terms().beside(redundant).beside(Matrix.zeros(50, 1)));
        LogitFit fit = padded.fit(0.5, Loss.SQUARED);
        assertArrayEquals(new boolean[] {false, false, false, true, true, true}, fit.aliased());
        assertEquals(0, distance(sample.fitted(sample.fit(0.5, Loss.SQUARED)), padded.fitted(fit)), 1e-12);
    }

    @Test
    void aPartAbsentFromALevelEndsAtAFiniteFitOfTheGroupMeans() {
        for (int absent = 0; absent < 3; absent++) {
            Sample sample = Sample.draw(7, 40, 1, 3, 0.5);
            Arrays.setAll(sample.terms().column(1), i -> i < 10 ? 1 : 0);
            Arrays.fill(sample.parts().column(absent), 0, 10, 0);
            LogitDesign design = LogitDesign.of(sample.terms(), ONE_THREAD);
            for (LogitResponse response : new LogitResponse[] {
                LogitResponse.alpha(sample.parts(), 1, ONE_THREAD), LogitResponse.kld(sample.parts())
            }) {
                LogitFit fit = DEFAULTS.fit(design, response, ONE_THREAD);
                Matrix means = sample.terms().transposeTimes(Transform.power(1).apply(sample.parts()));
                assertEquals(0, distance(means, sample.terms().transposeTimes(sample.fitted(fit))), 1e-6);
                assertTrue(fit.converged());
                assertTrue(
                        Arrays.stream(Sample.flat(fit.covariance(ONE_THREAD))).allMatch(Double::isFinite));
            }
        }
    }

    @Test
    void aWarmStartSavesStepsAndAStartOnAPlateauDoesNoHarm() {
        Sample sample = Sample.draw(8, 100, 2, 4, 0.5);
        LogitFit cold = sample.fit(0.5, Loss.SQUARED);
        assertEquals(
                1, sample.fit(DEFAULTS.startingAt(cold.coefficients()), 0.5).iterations());
        LogitFit lost = sample.fit(DEFAULTS.startingAt(Sample.moved(cold.coefficients(), 0, -500)), 0.5);
        assertEquals(cold.objective(), lost.objective(), 1e-10);
    }

    @Test
    void theBitsDoNotDependOnTheThreads() {
        Sample sample = Sample.draw(9, 20_000, 4, 5, 0.5);
        Execution three = Execution.onThreads(3);
        LogitFit parallel = DEFAULTS.fit(
                LogitDesign.of(sample.terms(), three), LogitResponse.alpha(sample.parts(), 0.5, three), three);
        LogitFit serial = sample.fit(0.5, Loss.SQUARED);
        assertEquals(serial.coefficients(), parallel.coefficients());
        assertEquals(serial.covariance(ONE_THREAD), parallel.covariance(three));
    }

    @Test
    void refusesZerosUnderALogarithmAndStopsWhenCancelled() {
        Sample sample = Sample.draw(10, 20, 1, 3, 0.5);
        LogitDesign design = LogitDesign.of(sample.terms(), ONE_THREAD);
        LogitResponse response = LogitResponse.kld(sample.parts());
        assertThrows(
                CancellationException.class,
                () -> DEFAULTS.fit(design, response, ONE_THREAD.cancelledWhen(() -> true)));
        sample.parts().column(1)[3] = 0;
        assertThrows(IllegalArgumentException.class, () -> sample.fit(0, Loss.SQUARED));
    }
}
