package org.codanodes.nodes.screening;

/**
 * What one look at some rows' sums shows, which for sound rows is all that checking and watching them needs.
 *
 * @param total NaN if any sum is, which the two ends pass over
 */
public record SumRange(double lowest, double highest, double total) {
    /** Of the leading sums. */
    public static SumRange of(double[] sums, int count) {
        double lowest = Double.POSITIVE_INFINITY;
        double highest = Double.NEGATIVE_INFINITY;
        double total = 0;
        for (int i = 0; i < count; i++) {
            double sum = sums[i];
            total += sum;
            // One test that hardly ever holds is quicker than two running extremes.
            if (!(sum >= lowest && sum <= highest)) {
                lowest = sum < lowest ? sum : lowest;
                highest = sum > highest ? sum : highest;
            }
        }
        return new SumRange(lowest, highest, total);
    }

    /** Whether every sum is a number between the two. */
    public boolean isWithin(double least, double most) {
        return !Double.isNaN(total) && lowest >= least && highest <= most;
    }
}
