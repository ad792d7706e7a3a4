package org.codanodes.estimators.simplex;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.codanodes.estimators.matrix.Matrix;
import org.junit.jupiter.api.Test;

class TransformTest {
    private static final Matrix ROW = Matrix.ofRows(new double[] {1, 2, 4});
    private static final double LOG2 = Math.log(2);

    @Test
    void logRatiosHaveTheirClosedForms() {
        assertArrayEquals(new double[] {LOG2, 2 * LOG2}, first(Transform.alr(0)), 1e-15);
        assertArrayEquals(new double[] {-LOG2, LOG2}, first(Transform.alr(1)), 1e-15);
        assertArrayEquals(new double[] {-LOG2, 0, LOG2}, first(Transform.clr()), 1e-15);
        assertArrayEquals(
                new double[] {-LOG2 / Math.sqrt(2), -3 * LOG2 / Math.sqrt(6)},
                first(Transform.ilr(Basis.helmert(3))),
                1e-15);
        assertArrayEquals(
                new double[] {Math.sqrt(2.0 / 3) * Math.log(1 / Math.sqrt(8)), Math.sqrt(0.5) * Math.log(0.5)},
                first(Transform.ilr(Basis.pivot(3))),
                1e-15);
    }

    @Test
    void alphaOneIsLinearInTheShares() {
        double[] expected = {3 * (1 - 2) / 7.0 / Math.sqrt(2), 3 * (1 + 2 - 8) / 7.0 / Math.sqrt(6)};
        assertArrayEquals(expected, first(Transform.alpha(1, 3)), 1e-15);
    }

    @Test
    void tinyAlphaIsTheIlr() {
        for (double alpha : new double[] {1e-11, -1e-11, 1e-300}) {
            assertArrayEquals(first(Transform.alpha(0, 3)), first(Transform.alpha(alpha, 3)), 1e-10);
        }
    }

    @Test
    void zerosComeBackExactly() {
        Matrix withZero = Matrix.ofRows(new double[] {0, 3, 1, 0});
        for (Transform transform : List.of(Transform.alpha(0.25, 4), Transform.power(0.25))) {
            double[] back = transform.invert(transform.apply(withZero)).row(0);
            assertArrayEquals(new double[] {0, 0.75, 0.25, 0}, back, 1e-14);
            assertEquals(0, back[0] + back[3]);
        }
    }

    @Test
    void pointsOutsideTheImageAreNotANumber() {
        Matrix far = Matrix.ofRows(new double[] {50, 0});
        assertTrue(Double.isNaN(Transform.alpha(0.5, 3).invert(far).get(0, 0)));
        assertTrue(Double.isNaN(Transform.power(-0.5).invert(far).get(0, 0)));
        assertTrue(Double.isNaN(
                Transform.power(0.5).invert(Matrix.ofRows(new double[] {2, -1})).get(0, 0)));
    }

    @Test
    void hugeCoordinatesDoNotOverflow() {
        assertArrayEquals(
                new double[] {0, 1, 0},
                Transform.alr(0).invert(Matrix.ofRows(new double[] {5000, 10})).row(0));
    }

    @Test
    void signsMustBeAPartition() {
        Matrix overlapping = Matrix.ofRows(new double[] {1, -1, 0}, new double[] {1, 0, -1});
        assertThrows(IllegalArgumentException.class, () -> Basis.balances(overlapping));
        Basis helmertSigns = Basis.balances(Matrix.ofRows(new double[] {1, -1, 0}, new double[] {1, 1, -1}));
        assertArrayEquals(first(Transform.alpha(0, 3)), first(Transform.ilr(helmertSigns)), 1e-15);
    }

    @Property(tries = 100, seed = "1")
    void everyTransformInvertsAndIgnoresTheTotal(
            @ForAll @IntRange(min = 2, max = 30) int parts,
            @ForAll @DoubleRange(min = -1, max = 1) double alpha,
            @ForAll long seed) {
        double[] row = new Random(seed).doubles(parts, 0.01, 1).toArray();
        Matrix scaled = Matrix.ofRows(Arrays.stream(row).map(x -> x * 1e9).toArray());
        for (Transform transform : List.of(
                Transform.alr(parts / 2),
                Transform.clr(),
                Transform.alpha(alpha, Basis.helmert(parts)),
                Transform.alpha(alpha, Basis.pivot(parts)),
                Transform.power(alpha == 0 ? 1 : alpha))) {
            assertArrayEquals(
                    Compositions.close(Matrix.ofRows(row)).row(0),
                    transform.invert(transform.apply(scaled)).row(0),
                    1e-11);
        }
    }

    @Property(tries = 20, seed = "2")
    void runningSumsEqualTheOrthonormalContrasts(@ForAll @IntRange(min = 2, max = 12) int parts) {
        Matrix vector = Matrix.ofRows(new Random(parts).doubles(parts).toArray());
        for (Basis basis : List.of(Basis.helmert(parts), Basis.pivot(parts))) {
            double[][] columns = new double[parts - 1][];
            Arrays.setAll(columns, basis::contrast);
            Matrix contrasts = Matrix.ofColumns(columns);
            assertArrayEquals(
                    vector.times(contrasts).row(0), basis.project(vector).row(0), 1e-14);
            Matrix products = contrasts.transposeTimes(contrasts);
            for (int a = 0; a < parts - 1; a++) {
                for (int b = 0; b < parts - 1; b++) {
                    assertEquals(a == b ? 1 : 0, products.get(a, b), 1e-14);
                }
            }
        }
    }

    private static double[] first(Transform transform) {
        return transform.apply(ROW).row(0);
    }
}
