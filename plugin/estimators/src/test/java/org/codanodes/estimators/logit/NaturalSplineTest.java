package org.codanodes.estimators.logit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.codanodes.estimators.matrix.Matrix;
import org.junit.jupiter.api.Test;

class NaturalSplineTest {
    @Test
    void knotsAreInterpolatedQuantilesAndTiesCountOnce() {
        assertArrayEquals(
                new double[] {1, 2.5, 6, 14, 32}, NaturalSpline.knots(new double[] {8, 1, 32, 2, 16, 4}, 3), 1e-12);
        assertArrayEquals(new double[] {0, 1}, NaturalSpline.knots(new double[] {0, 0, 0, 0, 1}, 2));
        assertArrayEquals(new double[] {3}, NaturalSpline.knots(new double[] {3, 3}, 2));
    }

    @Test
    void reproducesATruncatedPowerSplineAndItsSlopeInsideAndOutside() {
        double[] knots = {1, 2, 4, 9};
        DoubleUnaryOperator curve = x -> 0.5 * (x - 1) + cubic(x, 1) - 3 * cubic(x, 2) + 2 * cubic(x, 4);
        Matrix rises = Matrix.ofColumns(Arrays.stream(knots, 1, 4).map(curve).toArray());
        double[] points = {-5, 1, 1.5, 2, 3.3, 8, 9, 20};
        NaturalSpline spline = new NaturalSpline(knots);
        Matrix values = spline.values(points).times(rises);
        Matrix slopes = spline.derivatives(points).times(rises);
        for (int i = 0; i < points.length; i++) {
            double x = points[i];
            assertEquals(curve.applyAsDouble(x), values.get(i, 0), 1e-10);
            assertEquals(
                    (curve.applyAsDouble(x + 1e-5) - curve.applyAsDouble(x - 1e-5)) / 2e-5, slopes.get(i, 0), 1e-6);
        }
    }

    /** Sums of these whose weights add up to zero are straight beyond the last knot, 9. */
    private static double cubic(double x, double knot) {
        return (Math.pow(Math.max(0, x - knot), 3) - Math.pow(Math.max(0, x - 9), 3)) / (9 - knot);
    }
}
