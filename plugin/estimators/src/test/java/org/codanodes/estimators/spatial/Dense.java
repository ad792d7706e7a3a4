package org.codanodes.estimators.spatial;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.codanodes.estimators.matrix.Matrix;

/** The spatial matrices by their definitions, in full. */
final class Dense {
    private Dense() {}

    static RealMatrix weights(Locations sites, int k) {
        int rows = sites.rows();
        double[][] weights = new double[rows][];
        for (int i = 0; i < rows; i++) {
            double[] distances = Sites.distances(sites.points(), sites.points().row(i));
            for (int j = 0; j < rows; j++) {
                distances[j] = j == i || sites.time(j) != sites.time(i) ? Double.POSITIVE_INFINITY : distances[j];
            }
            weights[i] = weights(distances, k);
        }
        return MatrixUtils.createRealMatrix(weights);
    }

    static double[] weights(double[] distances, int k) {
        double smallest = Arrays.stream(distances).filter(d -> d > 0).min().orElseThrow();
        double[] moved =
                Arrays.stream(distances).map(d -> Math.max(d, smallest)).toArray();
        double kth = Arrays.stream(moved).sorted().toArray()[Math.min(k, moved.length) - 1];
        double[] raw = Arrays.stream(moved)
                .map(d -> d <= kth * (1 + 1e-9) ? 1 / (d * d) : 0)
                .toArray();
        double sum = Arrays.stream(raw).sum();
        return Arrays.stream(raw).map(weight -> weight / sum).toArray();
    }

    static RealMatrix multiplier(RealMatrix weights, double rho) {
        return MatrixUtils.inverse(
                MatrixUtils.createRealIdentityMatrix(weights.getRowDimension()).subtract(weights.scalarMultiply(rho)));
    }

    static Matrix times(RealMatrix left, Matrix right) {
        return Matrix.ofRows(left.getData()).times(right);
    }

    static void assertClose(Matrix expected, Matrix actual, double tolerance) {
        assertEquals(expected.columns(), actual.columns());
        for (int j = 0; j < expected.columns(); j++) {
            assertArrayEquals(expected.column(j), actual.column(j), tolerance);
        }
    }
}
