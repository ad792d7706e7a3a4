package org.codanodes.estimators.logit;

import static org.codanodes.estimators.logit.Sample.ONE_THREAD;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.codanodes.estimators.matrix.Matrix;
import org.codanodes.estimators.resampling.RandomStream;
import org.junit.jupiter.api.Test;

class SandwichTest {
    private static final double ALPHA = 0.5;

    @Test
    void equalsTheSandwichOfANumericalJacobianWithAFurtherParameter() {
        Sample sample = Sample.draw(1, 40, 2, 4, 0.5);
        LogitFit fit = sample.fit(ALPHA, Loss.SQUARED);
        Matrix further = Sample.normal(RandomStream.of(1, 1), 40, 3, 1);
        Matrix scores = sample.terms().times(fit.coefficients());
        Matrix[] jacobian = new Matrix[10];
        for (int k = 0; k < 10; k++) {
            Matrix move = k == 9 ? further : sample.terms().times(Sample.moved(Matrix.zeros(3, 3), k, 1));
            jacobian[k] = Sample.plus(
                    sample.residuals(Sample.plus(scores, 1e-6, move), ALPHA),
                    -1,
                    sample.residuals(Sample.plus(scores, -1e-6, move), ALPHA));
        }
        RealMatrix bread = MatrixUtils.createRealMatrix(10, 10);
        RealMatrix meat = MatrixUtils.createRealMatrix(10, 10);
        Matrix residuals = sample.residuals(scores, ALPHA);
        for (int row = 0; row < 40; row++) {
            RealMatrix block = MatrixUtils.createRealMatrix(10, 3);
            for (int k = 0; k < 10; k++) {
                block.setRow(k, jacobian[k].row(row));
            }
            block = block.scalarMultiply(1 / 2e-6);
            RealMatrix gradient = block.multiply(MatrixUtils.createColumnRealMatrix(residuals.row(row)));
            bread = bread.add(block.multiply(block.transpose()));
            meat = meat.add(gradient.multiply(gradient.transpose()));
        }
        RealMatrix inverse = MatrixUtils.inverse(bread);
        Matrix expected = Matrix.ofRows(inverse.multiply(meat).multiply(inverse).getData());
        assertEquals(0, Sample.distance(expected, fit.covariance(List.of(further), ONE_THREAD)), 1e-9);
        assertEquals(0, Sample.distance(residuals, fit.residuals(ONE_THREAD)), 1e-12);
    }

    @Test
    void theErrorsOfEveryLossMatchTheSpreadOverRepeatedSamples() {
        for (Loss loss : Loss.values()) {
            SummaryStatistics standardised = new SummaryStatistics();
            for (int seed = 0; seed < 60; seed++) {
                Sample sample = Sample.draw(seed, 200, 1, 4, 0.3);
                LogitFit fit = sample.fit(0, loss);
                double[] errors = Sample.flat(Sample.plus(fit.coefficients(), -1, sample.truth()));
                Matrix covariance = fit.covariance(ONE_THREAD);
                for (int k = 0; k < errors.length; k++) {
                    standardised.addValue(errors[k] / Math.sqrt(covariance.get(k, k)));
                }
            }
            assertEquals(1, standardised.getStandardDeviation(), 0.15, loss.name());
        }
    }

    @Test
    void scoreGradientsAreTheDerivativesOfTheObjective() {
        Sample sample = Sample.draw(2, 12, 1, 3, 0.5);
        for (Loss loss : new Loss[] {Loss.SQUARED, Loss.BARRON}) {
            LogitFit fit = sample.fit(ALPHA, loss);
            Matrix identity =
                    Matrix.ofRows(MatrixUtils.createRealIdentityMatrix(12).getData());
            assertArrayEquals(
                    Sample.gradient(
                            sample.terms().times(fit.coefficients()),
                            scores -> sample.withTerms(identity).loss(scores, ALPHA, loss, fit.scale())),
                    Sample.flat(fit.scoreGradients(ONE_THREAD)),
                    1e-6);
        }
    }
}
