package org.codanodes.estimators.spatial;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.codanodes.estimators.execution.Execution;
import org.codanodes.estimators.matrix.Matrix;
import org.codanodes.estimators.resampling.RandomStream;
import org.junit.jupiter.api.Test;

class SpatialEigenvectorsTest {
    private static final Execution EXECUTION = Execution.onThreads(2);

    @Property(tries = 30, seed = "3")
    void longestEdgeIsPrims(
            @ForAll @IntRange(min = 1, max = 200) int rows, @ForAll @IntRange(min = 1, max = 3) int dimensions) {
        Matrix points = Sites.uniform(rows, dimensions, rows);
        assertEquals(prim(points), SpanningTree.longestEdge(points, EXECUTION), 1e-15);
    }

    @Property(tries = 12, seed = "4")
    void agreesWithADenseDecomposition(
            @ForAll @IntRange(min = 3, max = 120) int rows,
            @ForAll @IntRange(min = 1, max = 3) int steps,
            @ForAll Kernel.Shape shape) {
        double[] times =
                IntStream.range(0, rows).mapToDouble(i -> 7 * (i % steps)).toArray();
        assertDense(new Locations(Sites.uniform(rows, 2, rows), times), shape, rows);
    }

    @Test
    void findsEveryCopyOfARepeatedEigenvalueOnAGrid() {
        for (int count : new int[] {2, 7, 1000}) {
            assertDense(Locations.of(Sites.grid(12)), Kernel.Shape.EXPONENTIAL, count);
        }
    }

    @Test
    void doesNotDependOnRowOrderEvenOnAGrid() {
        Locations sites = Locations.of(Sites.grid(9));
        int[] order = RandomStream.of(1, 1).permutation(81);
        assertEquals(
                SpatialEigenvectors.of(sites, Kernel.Shape.EXPONENTIAL, 1, EXECUTION)
                        .vectors()
                        .selectRows(order),
                SpatialEigenvectors.of(sites.selectRows(order), Kernel.Shape.EXPONENTIAL, 1, EXECUTION)
                        .vectors());
    }

    @Test
    void knotsSpanTheLeadingExactPatterns() {
        Locations sites = Locations.of(Sites.uniform(900, 2, 8));
        for (Kernel.Shape shape : Kernel.Shape.values()) {
            Matrix exact =
                    SpatialEigenvectors.of(sites, shape, 10, false, EXECUTION).vectors();
            Matrix approximate =
                    SpatialEigenvectors.of(sites, shape, 40, true, EXECUTION).vectors();
            assertOrthonormal(approximate);
            for (double[] overlaps : approximate.transposeTimes(exact).columnArrays()) {
                assertTrue(Arrays.stream(overlaps).map(x -> x * x).sum() > 0.95);
            }
        }
    }

    @Test
    void knotsServeAFewPlacesWithManyRows() {
        Matrix points = Sites.uniform(20, 2, 8)
                .selectRows(IntStream.range(0, 3100).map(i -> i % 20).toArray());
        SpatialEigenvectors found =
                SpatialEigenvectors.of(Locations.of(points), Kernel.Shape.EXPONENTIAL, 50, EXECUTION);
        assertTrue(found.approximate());
        assertOrthonormal(found.vectors());
    }

    @Test
    void refusesOnePlace() {
        assertThrows(
                IllegalArgumentException.class,
                () -> SpatialEigenvectors.of(Locations.of(Matrix.zeros(5, 2)), Kernel.Shape.GAUSSIAN, 2, EXECUTION));
    }

    private static void assertDense(Locations sites, Kernel.Shape shape, int count) {
        int rows = sites.rows();
        double range = prim(sites.points());
        double power = shape == Kernel.Shape.GAUSSIAN ? 2 : 1;
        RealMatrix kernel = MatrixUtils.createRealMatrix(rows, rows);
        for (int i = 0; i < rows; i++) {
            double[] distances = Sites.distances(sites.points(), sites.points().row(i));
            for (int j = 0; j < rows; j++) {
                double gap = Math.abs(sites.time(i) - sites.time(j)) / 7;
                kernel.setEntry(
                        i, j, i == j ? 0 : Math.exp(-Math.pow(distances[j] / range, power) - Math.pow(gap, power)));
            }
        }
        RealMatrix centring = MatrixUtils.createRealIdentityMatrix(rows).scalarAdd(-1.0 / rows);
        RealMatrix centred = centring.multiply(kernel).multiply(centring);
        centred = centred.add(centred.transpose()).scalarMultiply(0.5);
        double[] expected = Arrays.stream(new EigenDecomposition(centred).getRealEigenvalues())
                .filter(value -> value > 1e-8)
                .limit(count)
                .toArray();

        SpatialEigenvectors found = SpatialEigenvectors.of(sites, shape, count, EXECUTION);
        assertArrayEquals(expected, found.eigenvalues(), 1e-10);
        assertOrthonormal(found.vectors());
        for (int j = 0; j < expected.length; j++) {
            double value = expected[j];
            double[] vector = found.vectors().column(j);
            assertArrayEquals(Arrays.stream(vector).map(x -> value * x).toArray(), centred.operate(vector), 1e-10);
        }
        Dense.assertClose(found.vectors(), found.map().at(sites, EXECUTION), 1e-10);
    }

    private static void assertOrthonormal(Matrix vectors) {
        Matrix products = vectors.transposeTimes(vectors);
        for (int j = 0; j < vectors.columns(); j++) {
            assertEquals(0, Arrays.stream(vectors.column(j)).sum(), 1e-8);
            for (int k = 0; k < vectors.columns(); k++) {
                assertEquals(j == k ? 1 : 0, products.get(j, k), 1e-8);
            }
        }
    }

    private static double prim(Matrix points) {
        double[] reach = Sites.distances(points, points.row(0));
        boolean[] joined = new boolean[points.rows()];
        double longest = 0;
        for (int round = 0; round < joined.length; round++) {
            int next = -1;
            for (int i = 0; i < joined.length; i++) {
                next = !joined[i] && (next < 0 || reach[i] < reach[next]) ? i : next;
            }
            joined[next] = true;
            longest = Math.max(longest, reach[next]);
            double[] distances = Sites.distances(points, points.row(next));
            Arrays.setAll(reach, i -> Math.min(reach[i], distances[i]));
        }
        return longest;
    }
}
