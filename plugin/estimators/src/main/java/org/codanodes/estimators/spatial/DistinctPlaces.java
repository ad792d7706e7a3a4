package org.codanodes.estimators.spatial;

import java.util.Arrays;
import org.codanodes.estimators.matrix.Matrix;

/**
 * The different places among some points, sorted, so that nothing made of them depends on the order of the rows.
 *
 * @param ofRow each row's place
 */
record DistinctPlaces(Matrix points, int[] ofRow) {
    static DistinctPlaces of(Matrix points) {
        int[] sorted = Locations.of(points).sortedRows();
        int[] firsts = new int[sorted.length];
        int[] ofRow = new int[sorted.length];
        int count = 0;
        for (int i = 0; i < sorted.length; i++) {
            if (i == 0 || !Arrays.equals(points.row(sorted[i]), points.row(sorted[i - 1]))) {
                firsts[count++] = sorted[i];
            }
            ofRow[sorted[i]] = count - 1;
        }
        return new DistinctPlaces(points.selectRows(Arrays.copyOf(firsts, count)), ofRow);
    }
}
