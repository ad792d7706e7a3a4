package org.codanodes.estimators.spatial;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.codanodes.estimators.execution.Execution;
import org.codanodes.estimators.logit.LogitRegression;
import org.codanodes.estimators.logit.LogitResponse;
import org.codanodes.estimators.logit.Loss;
import org.codanodes.estimators.matrix.Matrix;
import org.codanodes.estimators.resampling.Resampling;
import org.codanodes.estimators.resampling.TestResult;
import org.codanodes.estimators.simplex.Transform;
import org.junit.jupiter.api.Test;

class AutoregressionTest {
    private static final Execution EXECUTION = Execution.onThreads(2);
    private static final int ROWS = 150;
    private static final Locations SITES = Locations.of(Sites.uniform(ROWS, 2, 1));
    private static final RealMatrix DENSE = Dense.weights(SITES, 5);
    private static final Matrix TERMS = Simulated.terms(ROWS, 2);

    private final Autoregression model = new Autoregression(SpatialWeights.among(SITES, 5, EXECUTION), TERMS);

    @Test
    void recoversRhoAndTheCoefficientsWithoutNoise() {
        for (double rho : new double[] {-0.97, -0.4, 0, 0.13, 0.8, 0.95}) {
            Autoregression.Fit fit = model.fit(response(shares(rho, 0)), Loss.SQUARED, 0, EXECUTION);
            assertEquals(rho, fit.rho(), 2e-6);
            Dense.assertClose(Simulated.COEFFICIENTS, fit.regression().coefficients(), 1e-5);
        }
    }

    @Test
    void recoversRhoWithinItsStandardError() {
        Autoregression.Fit fit = model.fit(response(shares(0.6, 0.2)), Loss.SQUARED, 0, EXECUTION);
        double error = Math.sqrt(model.covariance(fit, EXECUTION).get(6, 6));
        assertTrue(error < 0.03);
        assertEquals(0.6, fit.rho(), 3 * error);
    }

    @Test
    void everyRobustLossResistsCorruptedRows() {
        Matrix shares = shares(0.6, 0.05);
        for (int i = 0; i < ROWS; i += 10) {
            shares.setRow(i, new double[] {0.001, 0.998, 0.001});
        }
        double plain =
                Math.abs(model.fit(response(shares), Loss.SQUARED, 0, EXECUTION).rho() - 0.6);
        for (Loss loss : Loss.values()) {
            double miss =
                    Math.abs(model.fit(response(shares), loss, 0, EXECUTION).rho() - 0.6);
            assertTrue(loss == Loss.SQUARED || miss < Math.min(plain, 0.02), loss + " misses by " + miss);
        }
    }

    @Test
    void covarianceIsTheSandwichOfTheNumericalJacobian() {
        Matrix shares = shares(0.5, 0.3);
        Autoregression.Fit fit = model.fit(response(shares), Loss.SQUARED, 0, EXECUTION);
        double[] estimate = new double[7];
        System.arraycopy(fit.regression().coefficients().column(0), 0, estimate, 0, 3);
        System.arraycopy(fit.regression().coefficients().column(1), 0, estimate, 3, 3);
        estimate[6] = fit.rho();
        RealMatrix[] slopes = new RealMatrix[7];
        for (int k = 0; k < 7; k++) {
            slopes[k] = coordinates(estimate, k, 1e-6)
                    .subtract(coordinates(estimate, k, -1e-6))
                    .scalarMultiply(5e5);
        }
        RealMatrix residuals = MatrixUtils.createRealMatrix(
                        Transform.alpha(0.5, 3).apply(shares).toRows())
                .subtract(coordinates(estimate, 0, 0));
        RealMatrix bread = MatrixUtils.createRealMatrix(7, 7);
        RealMatrix meat = MatrixUtils.createRealMatrix(7, 7);
        for (int i = 0; i < ROWS; i++) {
            RealMatrix jacobian = MatrixUtils.createRealMatrix(7, 2);
            for (int k = 0; k < 7; k++) {
                jacobian.setRow(k, slopes[k].getRow(i));
            }
            RealMatrix gradient = jacobian.multiply(residuals.getRowMatrix(i).transpose());
            bread = bread.add(jacobian.multiply(jacobian.transpose()));
            meat = meat.add(gradient.multiply(gradient.transpose()));
        }
        RealMatrix inverse = MatrixUtils.inverse(bread);
        Dense.assertClose(
                Matrix.ofRows(inverse.multiply(meat).multiply(inverse).getData()),
                model.covariance(fit, EXECUTION),
                1e-10);
    }

    @Test
    void testFindsDependenceAndGivesTheSameBitsOnAnyThreads() {
        LogitRegression squares = LogitRegression.withDefaults();
        TestResult strong = model.testDependence(squares, response(shares(0.5, 0.3)), new Resampling(39, 1, EXECUTION));
        assertEquals(1.0 / 40, strong.pValue());
        assertArrayEquals(
                strong.replicates(),
                model.testDependence(squares, response(shares(0.5, 0.3)), new Resampling(39, 1, Execution.onThreads(1)))
                        .replicates());
        assertTrue(model.testDependence(squares, response(shares(0, 0.3)), new Resampling(39, 1, EXECUTION))
                        .pValue()
                > 0.05);
    }

    @Test
    void scannedObjectiveIsCloseToTheProfiledOne() {
        LogitResponse response = response(shares(0.4, 0.3));
        double exact =
                model.fit(response, Loss.SQUARED, 0, EXECUTION).regression().objective();
        assertEquals(exact, model.scannedObjective(LogitRegression.withDefaults(), response, EXECUTION), 0.01 * exact);
    }

    private static RealMatrix coordinates(double[] estimate, int moved, double step) {
        double[] at = estimate.clone();
        at[moved] += step;
        Matrix coefficients = Matrix.ofColumns(new double[] {at[0], at[1], at[2]}, new double[] {at[3], at[4], at[5]});
        Matrix shares = LogitRegression.predict(Dense.times(Dense.multiplier(DENSE, at[6]), TERMS), coefficients);
        return MatrixUtils.createRealMatrix(
                Transform.alpha(0.5, 3).apply(shares).toRows());
    }

    private static Matrix shares(double rho, double spread) {
        return Simulated.shares(
                Dense.times(Dense.multiplier(DENSE, rho), TERMS).times(Simulated.COEFFICIENTS), spread, 3);
    }

    private static LogitResponse response(Matrix shares) {
        return LogitResponse.alpha(shares, 0.5, EXECUTION);
    }
}
