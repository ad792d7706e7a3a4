package org.codanodes.estimators.logit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import org.codanodes.estimators.matrix.Matrix;
import org.codanodes.estimators.spatial.KdTree;
import org.junit.jupiter.api.Test;

class AlphaNeighboursTest {
    private static final KdTree PLACES = new KdTree(Matrix.ofColumns(new double[] {0, 2, 10}));

    private static double[] predict(Matrix parts, double alpha, double at, int neighbours) {
        return new AlphaNeighbours(PLACES, parts, alpha)
                .predict(Matrix.ofColumns(new double[] {at}), neighbours, Sample.ONE_THREAD)
                .row(0);
    }

    @Test
    void averagesPowersOverTiedNeighboursAndKeepsZeros() {
        Matrix parts = Matrix.ofRows(new double[] {1, 9, 0}, new double[] {4, 4, 0}, new double[] {1, 1, 1});
        // The closed roots (1/4, 3/4) and (1/2, 1/2) have the mean (3/8, 5/8).
        assertArrayEquals(new double[] {9.0 / 34, 25.0 / 34, 0}, predict(parts, 0.5, 1, 1), 1e-15);
        assertArrayEquals(new double[] {0.1, 0.9, 0}, predict(parts, 0.5, 0.9, 1), 1e-15);
    }

    @Test
    void passesIntoTheGeometricMean() {
        Matrix parts = Matrix.ofRows(new double[] {1, 9}, new double[] {4, 1}, new double[] {1, 1});
        assertArrayEquals(new double[] {0.4, 0.6}, predict(parts, 0, 0, 2), 1e-15);
        assertArrayEquals(new double[] {0.4, 0.6}, predict(parts, 1e-11, 0, 2), 1e-11);
    }
}
