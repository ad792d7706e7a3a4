package org.codanodes.estimators.spatial;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Lists of row numbers. */
final class Rows {
    private Rows() {}

    static int[] all(int rows) {
        int[] all = new int[rows];
        Arrays.setAll(all, i -> i);
        return all;
    }

    static int[] where(int rows, IntPredicate test) {
        return IntStream.range(0, rows).filter(test).toArray();
    }

    static int[] pick(int[] values, int[] positions) {
        return Arrays.stream(positions).map(position -> values[position]).toArray();
    }

    /** Where each row stands in the given order. */
    static int[] positions(int[] order) {
        int[] positions = new int[order.length];
        for (int position = 0; position < order.length; position++) {
            positions[order[position]] = position;
        }
        return positions;
    }
}
