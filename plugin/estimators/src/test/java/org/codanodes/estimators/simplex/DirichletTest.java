package org.codanodes.estimators.simplex;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.apache.commons.math3.stat.StatUtils;
import org.codanodes.estimators.matrix.Matrix;
import org.codanodes.estimators.resampling.RandomStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DirichletTest {
    private static void assertMoments(double mean, double precision, double[] shares) {
        double variance = mean * (1 - mean) / (precision + 1);
        assertEquals(mean, StatUtils.mean(shares), 4 * Math.sqrt(variance / shares.length));
        assertEquals(variance, StatUtils.variance(shares), 0.1 * variance);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.001, 1, 50})
    void drawsHaveTheMeanAndVarianceOfTheDistribution(double precision) {
        double[] mean = {0.7, 0, 0.2, 0.1};
        Matrix draws =
                Dirichlet.draw(Matrix.ofRows(mean).selectRows(new int[10_000]), precision, RandomStream.of(1, 0));
        for (int part = 0; part < mean.length; part++) {
            assertMoments(mean[part], precision, draws.column(part));
        }
    }

    @Test
    void uniformRowsHaveParametersOfOne() {
        assertMoments(
                0.25, 4, Dirichlet.uniform(10_000, 4, RandomStream.of(1, 0)).column(3));
    }
}
