package org.codanodes.estimators.resampling;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.codanodes.estimators.execution.Execution;
import org.codanodes.estimators.matrix.Matrix;
import org.codanodes.estimators.simplex.Dirichlet;
import org.junit.jupiter.api.Test;

class CoveringEllipseTest {
    private static final Execution EXECUTION = Execution.onThreads(1);

    private static double area(CoveringEllipse ellipse) {
        return Math.PI * Math.abs(determinant(ellipse.first(), ellipse.second()));
    }

    private static double determinant(double[] left, double[] right) {
        return left[0] * right[1] - left[1] * right[0];
    }

    private static long covered(CoveringEllipse ellipse, Matrix points) {
        return Stream.of(points.toRows())
                .map(row -> new double[] {row[0] - ellipse.centre()[0], row[1] - ellipse.centre()[1]})
                .filter(offset ->
                        Math.hypot(determinant(offset, ellipse.first()), determinant(offset, ellipse.second()))
                                <= (1 + 1e-9) * area(ellipse) / Math.PI)
                .count();
    }

    @Test
    void aTrianglesSmallestEllipseIsSteiners() {
        Matrix points = Matrix.ofRows(
                new double[] {1, 0, 0}, new double[] {0, 1, 0}, new double[] {0, 0, 1}, new double[] {0.6, 0.3, 0.1});
        assertEquals(2 * Math.PI / Math.sqrt(27), area(CoveringEllipse.of(points, 1, EXECUTION)), 0.005);
    }

    @Test
    void outliersBeyondTheShareDoNotWidenIt() {
        CoveringEllipse truth = new CoveringEllipse(
                new double[] {0.3, 0.3, 0.4}, new double[] {0.05, 0.02, -0.07}, new double[] {0, 0.01, -0.01});
        Matrix points = truth.outline(95).above(Dirichlet.uniform(5, 3, RandomStream.of(1, 0)));
        CoveringEllipse found = CoveringEllipse.of(points, 0.95, EXECUTION);
        assertEquals(95, covered(found, points));
        assertEquals(area(truth), area(found), 0.02 * area(truth));
    }

    @Test
    void pointsOnAnEdgeGiveTheirSegment() {
        double[] shares =
                IntStream.rangeClosed(0, 20).mapToDouble(i -> 0.4 + i / 100.0).toArray();
        Matrix points = Matrix.ofColumns(
                new double[21],
                shares,
                Arrays.stream(shares).map(share -> 1 - share).toArray());
        Matrix outline = CoveringEllipse.of(points, 1, EXECUTION).outline(360);
        assertArrayEquals(new double[360], outline.column(0), 1e-4);
        assertEquals(0.6, Arrays.stream(outline.column(1)).max().orElseThrow(), 0.01);
    }
}
