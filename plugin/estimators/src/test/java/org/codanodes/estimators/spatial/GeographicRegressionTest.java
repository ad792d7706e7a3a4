package org.codanodes.estimators.spatial;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.codanodes.estimators.execution.Execution;
import org.codanodes.estimators.logit.LogitDesign;
import org.codanodes.estimators.logit.LogitFit;
import org.codanodes.estimators.logit.LogitRegression;
import org.codanodes.estimators.logit.LogitResponse;
import org.codanodes.estimators.logit.Loss;
import org.codanodes.estimators.matrix.Matrix;
import org.codanodes.estimators.spatial.GeographicRegression.Local;
import org.junit.jupiter.api.Test;

class GeographicRegressionTest {
    private static final Execution EXECUTION = Execution.onThreads(2);
    private static final int ROWS = 400;
    private static final Matrix POINTS = Sites.uniform(ROWS, 2, 1);
    private static final Matrix TERMS = Simulated.terms(ROWS, 2);
    private static final LogitResponse RESPONSE =
            LogitResponse.alpha(Simulated.shares(TERMS.times(Simulated.COEFFICIENTS), 0.3, 3), 0.5, EXECUTION);

    @Test
    void equalsColdFitsThatWeightEveryRow() {
        Matrix places = Sites.uniform(30, 2, 9).copy();
        List<Local> fits = model(TERMS, Loss.SQUARED, 0, 0.07).at(places, EXECUTION);
        for (int i = 0; i < places.rows(); i++) {
            double[] weights = Arrays.stream(Sites.distances(POINTS, places.row(i)))
                    .map(d -> Math.exp(-d * d / (2 * 0.07 * 0.07)))
                    .toArray();
            LogitFit expected = LogitRegression.withDefaults()
                    .fit(LogitDesign.weighted(TERMS, weights, EXECUTION), RESPONSE, EXECUTION);
            Dense.assertClose(expected.coefficients(), fits.get(i).coefficients(), 1e-6);
            assertEquals(Arrays.stream(weights).sum(), fits.get(i).support(), 1e-9);
        }
    }

    @Test
    void aHugeBandwidthGivesTheGlobalFitUnderEveryLoss() {
        for (Loss loss : Loss.values()) {
            LogitRegression regression = LogitRegression.withDefaults().withLoss(loss);
            LogitFit global = regression.fit(LogitDesign.of(TERMS, EXECUTION), RESPONSE, EXECUTION);
            for (Local fit : model(TERMS, loss, global.scale(), 1e7).at(POINTS.rowRange(0, 3), EXECUTION)) {
                Dense.assertClose(global.coefficients(), fit.coefficients(), 1e-5);
            }
            Matrix scores = TERMS.times(global.coefficients());
            assertArrayEquals(
                    global.robustWeights(EXECUTION),
                    regression
                            .withScale(global.scale())
                            .evaluate(scores, RESPONSE, EXECUTION)
                            .weights(),
                    1e-5);
            assertEquals(
                    global.objective(),
                    regression
                            .withScale(global.scale())
                            .evaluate(scores, RESPONSE, EXECUTION)
                            .objective(),
                    1e-9 * global.objective());
        }
    }

    @Test
    void dropsATermOnlyWhereItIsConstantNearby() {
        Matrix terms = TERMS.copy();
        Arrays.setAll(terms.column(2), i -> POINTS.get(i, 0) < 0.6 ? 1 : TERMS.get(i, 2));
        List<Local> fits = model(terms, Loss.SQUARED, 0, 0.06)
                .at(Matrix.ofRows(new double[][] {{0.05, 0.5}, {0.9, 0.5}}), EXECUTION);
        assertArrayEquals(new boolean[] {false, false, true}, fits.get(0).dropped());
        assertArrayEquals(new boolean[3], fits.get(1).dropped());
    }

    @Test
    void aPlaceFarFromAllRowsStillGetsAFiniteFit() {
        Local fit = model(TERMS, Loss.SQUARED, 0, 0.05)
                .at(Matrix.ofRows(new double[] {1e6, 1e6}), EXECUTION)
                .get(0);
        assertEquals(0, fit.support());
        assertTrue(Arrays.stream(fit.coefficients().column(0)).allMatch(Double::isFinite));
    }

    @Test
    void medianDistanceLeavesOutRowsAtOnePlace() {
        // The distances between different places are 1, 1, 2, 3 and 3.
        assertEquals(2, GeographicRegression.medianDistance(Matrix.ofColumns(new double[] {0, 0, 1, 3})));
    }

    private static GeographicRegression model(Matrix terms, Loss loss, double scale, double bandwidth) {
        return new GeographicRegression(new KdTree(POINTS), terms, RESPONSE, loss, scale, bandwidth);
    }
}
