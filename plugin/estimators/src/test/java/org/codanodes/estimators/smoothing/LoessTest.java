package org.codanodes.estimators.smoothing;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.codanodes.estimators.execution.Execution;
import org.codanodes.estimators.matrix.Matrix;
import org.codanodes.estimators.simplex.Compositions;
import org.junit.jupiter.api.Test;

class LoessTest {
    private static final Execution ONE = Execution.onThreads(1);

    private static Matrix normal(int rows, int columns, Random random) {
        Matrix matrix = Matrix.zeros(rows, columns);
        Arrays.stream(matrix.columnArrays()).forEach(column -> Arrays.setAll(column, i -> random.nextGaussian()));
        return matrix;
    }

    private static List<Matrix> plain(Matrix covariates) {
        return IntStream.range(0, covariates.columns())
                .mapToObj(covariates::selectColumns)
                .toList();
    }

    private static List<Matrix> times(double... values) {
        return List.of(Matrix.ofColumns(values));
    }

    private static void assertClose(Matrix expected, Matrix actual, double tolerance) {
        for (int j = 0; j < expected.columns(); j++) {
            assertArrayEquals(expected.column(j), actual.column(j), tolerance);
        }
    }

    /** The paper's definition, by sorting all distances and solving the weighted problem by QR. */
    private static double[] byDefinition(Matrix x, Matrix parts, double[] weights, int q, double[] at) {
        double[][] offsets = x.toRows();
        for (int j = 0; j < at.length; j++) {
            double deviation = Math.sqrt(StatUtils.variance(x.column(j)));
            for (double[] offset : offsets) {
                offset[j] = (offset[j] - at[j]) / deviation;
            }
        }
        double reach = Arrays.stream(offsets)
                .mapToDouble(MathArrays::safeNorm)
                .sorted()
                .toArray()[q - 1];
        RealMatrix design = MatrixUtils.createRealMatrix(x.rows(), at.length + 1);
        double[][] targets = Compositions.clr(parts).toRows();
        for (int i = 0; i < x.rows(); i++) {
            double u = Math.min(1, MathArrays.safeNorm(offsets[i]) / reach);
            double root = Math.sqrt(weights[i] * Math.pow(1 - Math.pow(u, 3), 3));
            design.setRow(i, MathArrays.scale(root, MathArrays.concatenate(new double[] {1}, offsets[i])));
            MathArrays.scaleInPlace(root, targets[i]);
        }
        return new QRDecomposition(design)
                .getSolver()
                .solve(MatrixUtils.createRealMatrix(targets))
                .getRow(0);
    }

    @Property(tries = 40, seed = "1")
    void fitsAndLeaveOneOutErrorsFollowTheDefinition(
            @ForAll @IntRange(min = 1, max = 3) int dimensions,
            @ForAll @IntRange(min = 2, max = 11) int parts,
            @ForAll @IntRange(min = 10, max = 40) int q,
            @ForAll long seed) {
        Random random = new Random(seed);
        Matrix x = normal(40, dimensions, random);
        MathArrays.scaleInPlace(1000, x.column(0));
        Matrix y = Compositions.softmax(normal(40, parts, random));
        double[] weights = random.doubles(40, 0.5, 9).toArray();
        weights[3] = 0;
        Loess loess = Loess.of(plain(x), y, weights, ONE);
        Smooth smooth = loess.smooth(q, ONE);
        double leftOut = 0;
        double objective = 0;
        for (int i = 0; i < 40; i++) {
            double[] expected = byDefinition(x, y, weights, q, x.row(i));
            double[] observed = Compositions.clr(y).row(i);
            assertArrayEquals(expected, Compositions.clr(smooth.fitted()).row(i), 1e-9);
            assertEquals(MathArrays.distance(expected, observed), smooth.deviations()[i], 1e-9);
            double[] without = weights.clone();
            without[i] = 0;
            leftOut +=
                    weights[i] * Math.pow(MathArrays.distance(byDefinition(x, y, without, q, x.row(i)), observed), 2);
            objective += weights[i] * Math.pow(MathArrays.distance(expected, observed), 2);
        }
        assertEquals(1, smooth.leaveOneOutError() / (leftOut / StatUtils.sum(weights)), 1e-7);
        assertEquals(smooth.leaveOneOutError(), loess.leaveOneOutError(q, 40, ONE), 1e-9);
        assertEquals(objective, smooth.objective(), 1e-8);
        Matrix fresh = normal(1, dimensions, random);
        assertArrayEquals(
                byDefinition(x, y, weights, q, fresh.row(0)),
                Compositions.clr(loess.predict(plain(fresh), q, ONE)).row(0),
                1e-9);
    }

    @Property(tries = 40, seed = "2")
    void reproducesAStraightLineInTheSimplexAlsoFarOutsideTheData(
            @ForAll @IntRange(min = 1, max = 3) int dimensions,
            @ForAll @IntRange(min = 7, max = 30) int q,
            @ForAll long seed) {
        Random random = new Random(seed);
        Matrix slopes = normal(dimensions, 4, random);
        Matrix x = normal(30, dimensions, random);
        Matrix far = normal(20, dimensions, random);
        MathArrays.scaleInPlace(25, far.column(0));
        Loess loess = Loess.of(plain(x), Compositions.softmax(x.times(slopes)), ONE);
        assertEquals(0, loess.smooth(q, ONE).lackOfFit(), 1e-20);
        assertClose(
                Compositions.clr(Compositions.softmax(far.times(slopes))),
                Compositions.clr(loess.predict(plain(far), q, ONE)),
                1e-7);
    }

    @Property(tries = 100, seed = "3")
    void ignoresRowOrderAndTheOriginAndUnitOfTimeEvenWithRepeatedDates(
            @ForAll @IntRange(min = 1, max = 30) int q,
            @ForAll @IntRange(min = 1, max = 40) int dates,
            @ForAll long seed) {
        Random random = new Random(seed);
        double[] days = random.ints(30, 0, dates).asDoubleStream().toArray();
        double[] asked = IntStream.range(-4, 90).mapToDouble(i -> i / 2.0).toArray();
        Matrix y = Compositions.softmax(normal(30, 3, random));
        List<Integer> rows = new ArrayList<>(IntStream.range(0, 30).boxed().toList());
        Collections.shuffle(rows, random);
        int[] shuffled = rows.stream().mapToInt(Integer::intValue).toArray();
        double[] moved =
                Arrays.stream(shuffled).mapToDouble(i -> 700.3 + days[i] / 10).toArray();

        Loess loess = Loess.of(times(days), y, ONE);
        Loess other = Loess.of(times(moved), y.selectRows(shuffled), ONE);
        assertClose(
                loess.smooth(q, ONE).fitted().selectRows(shuffled),
                other.smooth(q, ONE).fitted(),
                1e-9);
        assertEquals(
                1,
                loess.smooth(q, ONE).leaveOneOutError() / other.smooth(q, ONE).leaveOneOutError(),
                1e-6);
        assertClose(
                loess.predict(times(asked), q, ONE),
                other.predict(
                        times(Arrays.stream(asked).map(day -> 700.3 + day / 10).toArray()), q, ONE),
                1e-8);
    }

    @Test
    void aSingularDesignGivesTheLocalGeometricMean() {
        Matrix y = Matrix.ofColumns(new double[] {1, 4, 16, 1, 1, 1}, new double[] {1, 1, 1, 1, 8, 8});
        for (int q = 1; q <= 4; q++) {
            Loess loess = Loess.of(times(0, 0, 0, 10, 10, 10), y, ONE);
            Smooth smooth = loess.smooth(q, ONE);
            assertArrayEquals(
                    new double[] {0.8, 0.8, 0.8, 0.2, 0.2, 0.2}, smooth.fitted().column(0), 1e-14);
            assertEquals(6, smooth.localMeans());
            assertEquals(2, smooth.degreesOfFreedom(), 1e-14);
            assertArrayEquals(
                    new double[] {0.8, 0.5, 0.2},
                    loess.predict(times(-3, 5, 6), q, ONE).column(0),
                    1e-14);
        }
    }

    @Test
    void collinearCovariatesGiveLocalMeansAndAConstantOneIsLeftOut() {
        Random random = new Random(4);
        Matrix x = normal(30, 1, random);
        Matrix y = Compositions.softmax(normal(30, 3, random));
        assertEquals(30, Loess.of(List.of(x, x), y, ONE).smooth(12, ONE).localMeans());
        Loess withConstant = Loess.of(List.of(Matrix.zeros(30, 1), x), y, ONE);
        assertTrue(withConstant.ignores(0));
        assertClose(
                Loess.of(List.of(x), y, ONE).smooth(12, ONE).fitted(),
                withConstant.smooth(12, ONE).fitted(),
                1e-12);
    }

    @Test
    void extremeUnitsAndPointsGiveValidCompositions() {
        Random random = new Random(5);
        for (int dimensions = 1; dimensions <= 2; dimensions++) {
            Matrix x = normal(30, dimensions, random);
            Matrix y = Compositions.softmax(normal(30, 3, random));
            Matrix expected = Loess.of(plain(x), y, ONE).smooth(12, ONE).fitted();
            for (double unit : new double[] {1e-300, 1e300}) {
                Matrix scaled = x.copy();
                MathArrays.scaleInPlace(unit, scaled.column(0));
                Loess loess = Loess.of(plain(scaled), y, ONE);
                assertClose(expected, loess.smooth(12, ONE).fitted(), 1e-11);
                Matrix far = Matrix.zeros(2, dimensions);
                far.column(0)[0] = -Double.MAX_VALUE;
                far.column(0)[1] = 1e6 * unit;
                assertArrayEquals(new double[] {1, 1}, Compositions.rowSums(loess.predict(plain(far), 12, ONE)), 1e-14);
            }
        }
    }

    @Test
    void theSearchSmoothsNoiseMoreThanAWaveAndGivesTheSameBitsOnAnyThreads() {
        Random random = new Random(6);
        double[] days = IntStream.range(0, 600).asDoubleStream().toArray();
        Matrix noise = normal(600, 3, random);
        Matrix wave = noise.copy();
        Arrays.setAll(wave.column(0), i -> noise.get(i, 0) + 5 * Math.sin(i / 8.0));
        assertTrue(NeighbourSearch.automatic(Loess.of(times(days), Compositions.softmax(noise), ONE), ONE)
                        .best()
                > 200);

        Loess loess = Loess.of(times(days), Compositions.softmax(wave), ONE);
        NeighbourSearch all =
                NeighbourSearch.among(loess, IntStream.rangeClosed(5, 100).toArray(), ONE);
        NeighbourSearch search = NeighbourSearch.automatic(loess, ONE);
        assertEquals(all.best(), search.best());
        assertEquals(search, NeighbourSearch.automatic(loess, Execution.onThreads(3)));
    }

    @Test
    void refusesWhatItCannotFitAndStopsWhenCancelled() {
        Matrix y = Matrix.ofColumns(new double[] {1, 2, 3}, new double[] {1, 1, 1});
        Loess loess = Loess.of(times(1, 2, 3), y, ONE);
        assertThrows(IllegalArgumentException.class, () -> loess.smooth(4, ONE));
        assertThrows(IllegalArgumentException.class, () -> Loess.of(times(1, 2, 3), y, new double[3], ONE));
        assertThrows(IllegalArgumentException.class, () -> Loess.of(times(1, 2, 3), y.beside(Matrix.zeros(3, 1)), ONE));
        assertThrows(CancellationException.class, () -> loess.smooth(3, ONE.cancelledWhen(() -> true)));
    }
}
