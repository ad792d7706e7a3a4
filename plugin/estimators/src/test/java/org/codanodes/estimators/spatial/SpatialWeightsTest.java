package org.codanodes.estimators.spatial;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.linear.RealMatrix;
import org.codanodes.estimators.execution.Execution;
import org.codanodes.estimators.matrix.Matrix;
import org.junit.jupiter.api.Test;

class SpatialWeightsTest {
    private static final Execution EXECUTION = Execution.onThreads(2);

    @Property(tries = 30, seed = "2")
    void lagSolveAndDiagonalAgreeWithDenseMatrices(
            @ForAll @IntRange(min = 6, max = 150) int rows,
            @ForAll @IntRange(min = 1, max = 12) int k,
            @ForAll @IntRange(min = 1, max = 3) int steps,
            @ForAll @DoubleRange(min = -0.99, max = 0.99) double rho) {
        double[] times = IntStream.range(0, rows).mapToDouble(i -> i % steps).toArray();
        assertDense(new Locations(Sites.uniform(rows, 2, rows), times), k, rho);
    }

    @Test
    void solvesCloseToBothEndsOfRho() {
        for (double rho : new double[] {-0.9999, 0.9999}) {
            assertDense(Locations.of(Sites.grid(12)), 4, rho);
            assertDense(Locations.of(Sites.uniform(150, 2, 5)), 1, rho);
            assertDense(Locations.of(Sites.uniform(150, 2, 5)), 3, rho);
        }
    }

    @Test
    void rowsAtOnePlaceCountAsAtTheNearestOtherPlace() {
        Matrix points = Sites.uniform(40, 2, 3)
                .selectRows(IntStream.range(0, 80).map(i -> i < 40 ? i : 0).toArray());
        assertDense(Locations.of(points), 3, 0.7);
        assertEquals(
                41,
                SpatialWeights.among(Locations.of(points), 3, EXECUTION)
                        .oddities()
                        .coincident()
                        .length);
    }

    @Test
    void reportsRemoteAndLoneSites() {
        Matrix points = Sites.uniform(50, 2, 3);
        points.setRow(7, new double[] {500, 500});
        double[] times = new double[50];
        times[9] = 1;
        SpatialWeights weights = SpatialWeights.among(new Locations(points, times), 4, EXECUTION);
        assertArrayEquals(new int[] {7}, weights.oddities().remote());
        assertArrayEquals(new int[] {9}, weights.oddities().undersupplied());
        assertEquals(points.get(9, 0), weights.lag(points).get(9, 0));
        assertEquals(
                2 * points.get(9, 0),
                new SpatialMultiplier(weights).apply(0.5, points, EXECUTION).get(9, 0),
                1e-9);
    }

    @Test
    void refusesTooManyLinksAtOnce() {
        Locations sites = Locations.of(Sites.uniform(10_000, 2, 1));
        assertTrue(assertThrows(IllegalArgumentException.class, () -> SpatialWeights.among(sites, 5000, EXECUTION))
                .getMessage()
                .contains("limit"));
    }

    private static void assertDense(Locations sites, int k, double rho) {
        Matrix columns = Sites.uniform(sites.rows(), 6, 11);
        RealMatrix dense = Dense.weights(sites, k);
        RealMatrix multiplier = Dense.multiplier(dense, rho);
        SpatialWeights weights = SpatialWeights.among(sites, k, EXECUTION);
        double tolerance = 1e-10 / (1 - Math.abs(rho));
        Dense.assertClose(Dense.times(dense, columns), weights.lag(columns), 1e-13);
        Dense.assertClose(
                Dense.times(multiplier, columns),
                new SpatialMultiplier(weights).apply(rho, columns, EXECUTION),
                tolerance);
        assertArrayEquals(
                IntStream.range(0, sites.rows())
                        .mapToDouble(i -> multiplier.getEntry(i, i))
                        .toArray(),
                new InverseDiagonal(weights, sites, EXECUTION).at(rho, EXECUTION),
                tolerance);
    }
}
