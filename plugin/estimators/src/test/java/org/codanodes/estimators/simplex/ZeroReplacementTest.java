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
import net.jqwik.api.constraints.IntRange;
import org.codanodes.estimators.matrix.Matrix;
import org.junit.jupiter.api.Test;

class ZeroReplacementTest {
    private static double[] replace(ZeroReplacement replacement, double... row) {
        return replacement.apply(Matrix.ofRows(row)).row(0);
    }

    @Test
    void aZeroBecomesItsShareOfTheLimit() {
        ZeroReplacement replacement = ZeroReplacement.multiplicative(new double[] {2, 0, 0});
        assertArrayEquals(new double[] {1.3, 0.4 * 98.7, 0.6 * 98.7}, replace(replacement, 0, 40, 60), 1e-13);
        assertArrayEquals(new double[] {0.1, 0.7, 1.9}, replace(replacement, 0.1, 0.7, 1.9));
        assertTrue(Arrays.stream(replace(replacement, 0, Double.NaN, 1)).allMatch(Double::isNaN));
        assertThrows(IllegalArgumentException.class, () -> replace(replacement, 0, 0.5, 0.5));
    }

    @Test
    void aZeroCountGetsItsPosteriorMeanShare() {
        // The posterior is Dirichlet(0.5, 0.5, 2.5, 6.5), whose first mean is 1/20.
        assertArrayEquals(
                new double[] {0.4, 0.4, 1.8, 5.4}, replace(ZeroReplacement.bayesian(4, 0.5), 0, 0, 2, 6), 1e-14);
    }

    @Property(tries = 100, seed = "7")
    void keepsTheTotalAndTheRatiosOfTheOtherParts(@ForAll @IntRange(min = 2, max = 40) int parts, @ForAll long seed) {
        Random random = new Random(seed);
        double[] row = random.ints(parts, -30, 50)
                .mapToDouble(count -> Math.max(0, count))
                .toArray();
        row[0] = 60;
        double[] limits = random.doubles(parts, 0.01, 1).toArray();
        for (ZeroReplacement method :
                List.of(ZeroReplacement.multiplicative(limits), ZeroReplacement.bayesian(parts, 1))) {
            double[] replaced = replace(method, row);
            assertEquals(Arrays.stream(row).sum(), Arrays.stream(replaced).sum(), 1e-11);
            for (int j = 0; j < parts; j++) {
                assertTrue(replaced[j] > 0);
                if (row[j] > 0) {
                    assertEquals(row[j] / row[0], replaced[j] / replaced[0], 1e-14);
                }
            }
        }
    }
}
