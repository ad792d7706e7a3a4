package org.codanodes.estimators.resampling;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.codanodes.estimators.matrix.Matrix;
import org.junit.jupiter.api.Test;

class FoldsTest {
    @Property(tries = 50, seed = "1")
    void randomFoldsAreEvenAndPartitionTheRows(
            @ForAll @IntRange(min = 2, max = 60) int rows, @ForAll @IntRange(min = 2, max = 70) int asked) {
        Folds folds = Folds.random(rows, asked, RandomStream.of(1, 0));
        assertEquals(Math.min(rows, asked), folds.count());
        for (int fold = 0; fold < folds.count(); fold++) {
            assertEquals(rows / (double) folds.count(), folds.heldOut(fold).length, 0.999);
            int[] both = IntStream.concat(Arrays.stream(folds.heldOut(fold)), Arrays.stream(folds.training(fold)))
                    .sorted()
                    .toArray();
            assertArrayEquals(IntStream.range(0, rows).toArray(), both);
        }
    }

    @Test
    void groupsStayTogether() {
        int[] groups = IntStream.range(0, 70).map(row -> row % 7).toArray();
        Folds folds = Folds.byGroup(groups, 3, RandomStream.of(1, 0));
        for (int row = 0; row < groups.length; row++) {
            assertEquals(folds.foldOfRow()[row % 7], folds.foldOfRow()[row]);
        }
        assertEquals(3, Arrays.stream(folds.foldOfRow()).distinct().count());
    }

    @Test
    void timeFoldsTrainOnThePastOnly() {
        double[] times = new Random(1).ints(200, 0, 40).asDoubleStream().toArray();
        Folds folds = Folds.inTime(times, 5);
        for (int fold = 0; fold < 5; fold++) {
            double firstHeldOut = Arrays.stream(folds.heldOut(fold))
                    .mapToDouble(row -> times[row])
                    .min()
                    .orElseThrow();
            int[] past = IntStream.range(0, times.length)
                    .filter(row -> times[row] < firstHeldOut)
                    .toArray();
            assertArrayEquals(past, folds.training(fold));
        }
    }

    @Test
    void spatialBlocksAreContiguousEvenAndBlindToRowOrder() {
        int side = 20;
        Matrix grid = Matrix.ofColumns(
                IntStream.range(0, side * side).mapToDouble(row -> row % side).toArray(),
                IntStream.range(0, side * side).mapToDouble(row -> row / side).toArray());
        Folds folds = Folds.inSpace(grid, 5, RandomStream.of(1, 0));
        IntStream.range(0, 5).forEach(fold -> assertEquals(80, folds.heldOut(fold).length));
        long borders = IntStream.range(side, side * side)
                .filter(row -> folds.foldOfRow()[row] != folds.foldOfRow()[row - side])
                .count();
        assertTrue(borders <= 4 * side, "four straight cuts cross each column at most four times");

        int[] order = RandomStream.of(2, 0).permutation(side * side);
        assertArrayEquals(
                folds.select(order).foldOfRow(),
                Folds.inSpace(grid.selectRows(order), 5, RandomStream.of(1, 0)).foldOfRow());
    }
}
