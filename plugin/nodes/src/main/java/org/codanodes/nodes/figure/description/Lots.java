package org.codanodes.nodes.figure.description;

import java.util.stream.IntStream;

/** Draws an even sample without a seed: the rows whose lot is below the fraction that is wanted. */
public final class Lots {
    /** 2⁶⁴ over the golden ratio: its multiples spread evenly, and follow no period that a table might have. */
    private static final long GOLDEN = 0x9E3779B97F4A7C15L;

    private static final double STEP = 0x1p-53;

    private Lots() {}

    /** Which of so many rows, counted from the first one's position, have a lot below the fraction. */
    public static int[] below(double fraction, long first, int count) {
        IntStream.Builder picked = IntStream.builder();
        long limit = (long) Math.ceil(fraction / STEP);
        for (int row = 0; row < count; row++) {
            if (steps(first + row) < limit) {
                picked.add(row);
            }
        }
        return picked.build().toArray();
    }

    /** From 0 up to 1. */
    public static double of(long position) {
        return (double) steps(position) * STEP;
    }

    private static long steps(long position) {
        return (position * GOLDEN) >>> 11;
    }
}
