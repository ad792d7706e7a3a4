package org.codanodes.estimators.logit;

import static org.codanodes.estimators.logit.Sample.ONE_THREAD;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.codanodes.estimators.matrix.Matrix;
import org.codanodes.estimators.resampling.RandomStream;
import org.junit.jupiter.api.Test;

class MarginalEffectTest {
    private final RandomStream random = RandomStream.of(1, 0);
    private final Matrix first = Sample.normal(random, 7, 3, 1);
    private final Matrix second = Sample.normal(random, 7, 3, 1);
    private final Matrix coefficients = Sample.normal(random, 3, 3, 0.5);

    @Test
    void aSlopeIsTheDerivativeOfThePrediction() {
        Matrix difference = Sample.plus(
                LogitRegression.predict(Sample.plus(first, 1e-6, second), coefficients),
                -1,
                LogitRegression.predict(Sample.plus(first, -1e-6, second), coefficients));
        Matrix slopes = MarginalEffect.slope(first, second).perRow(coefficients);
        assertEquals(0, Sample.distance(Sample.plus(slopes, -1 / 2e-6, difference), Matrix.zeros(7, 4)), 1e-9);
    }

    @Test
    void theErrorsOfSlopesFollowFromNumericalGradients() {
        checkErrors(MarginalEffect::slope);
    }

    @Test
    void soDoThoseOfContrasts() {
        checkErrors(MarginalEffect::contrast);
    }

    /** A tenth parameter moves both design matrices, as a spatial autoregression's does. */
    private void checkErrors(BiFunction<Matrix, Matrix, MarginalEffect> kind) {
        Matrix firstMove = Sample.normal(random, 7, 3, 1);
        Matrix secondMove = Sample.normal(random, 7, 3, 1);
        Matrix root = Sample.normal(random, 10, 10, 0.1);
        Matrix covariance = root.transposeTimes(root);
        Function<Matrix, Matrix> effects = shift -> kind.apply(
                        Sample.plus(first, shift.get(9, 0), firstMove),
                        Sample.plus(second, shift.get(9, 0), secondMove))
                .perRow(Sample.plus(
                        coefficients,
                        1,
                        Matrix.ofColumns(
                                shift.rowRange(0, 3).column(0),
                                shift.rowRange(3, 6).column(0),
                                shift.rowRange(6, 9).column(0))));
        MarginalEffect effect =
                kind.apply(first, second).withParameter(firstMove.times(coefficients), secondMove.times(coefficients));
        double[] average = effect.averageErrors(coefficients, covariance, ONE_THREAD);
        Matrix rows = effect.rowErrors(coefficients, covariance, ONE_THREAD);
        for (int j = 0; j < 4; j++) {
            int part = j;
            Matrix origin = Matrix.zeros(10, 1);
            double[] ofMean = Sample.gradient(
                    origin,
                    shift -> Arrays.stream(effects.apply(shift).column(part)).sum() / 7);
            double[] ofRow =
                    Sample.gradient(origin, shift -> effects.apply(shift).get(5, part));
            assertEquals(length(root.times(Matrix.ofColumns(ofMean))), average[part], 1e-9);
            assertEquals(length(root.times(Matrix.ofColumns(ofRow))), rows.get(5, part), 1e-9);
        }
    }

    private static double length(Matrix vector) {
        return Math.sqrt(vector.transposeTimes(vector).get(0, 0));
    }
}
