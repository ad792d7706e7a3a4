package org.codanodes.estimators.internal;

import java.util.Arrays;
import java.util.function.IntPredicate;

/** Lists of row numbers. */
public final class RowNumbers {
    private RowNumbers() {}

    public static int[] all(int rows) {
        int[] all = new int[rows];
        for (int row = 0; row < rows; row++) {
            all[row] = row;
        }
        return all;
    }

    public static int[] where(int rows, IntPredicate test) {
        int[] found = new int[rows];
        int count = 0;
        for (int row = 0; row < rows; row++) {
            if (test.test(row)) {
                found[count++] = row;
            }
        }
        return Arrays.copyOf(found, count);
    }

    public static int[] pick(int[] values, int[] positions) {
        return Arrays.stream(positions).map(position -> values[position]).toArray();
    }

    /** Where each row stands in the given order. */
    public static int[] positions(int[] order) {
        int[] positions = new int[order.length];
        for (int position = 0; position < order.length; position++) {
            positions[order[position]] = position;
        }
        return positions;
    }
}
