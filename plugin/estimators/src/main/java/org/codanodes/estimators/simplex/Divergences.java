package org.codanodes.estimators.simplex;

import org.codanodes.estimators.execution.Execution;
import org.codanodes.estimators.matrix.Matrix;

/**
 * How far predicted compositions lie from observed ones, as sums over rows that can be merged.
 *
 * @param infiniteRows rows in which a part that was observed is predicted as zero; they make the KLD infinite
 */
public record Divergences(long rows, double kldSum, double jsdSum, double squaredErrorSum, long infiniteRows) {
    public static final Divergences NONE = new Divergences(0, 0, 0, 0, 0);

    private static final int ROWS_PER_TASK = 2048;

    /** Both matrices hold closed rows. */
    public static Divergences between(Matrix observed, Matrix predicted, Execution execution) {
        return execution
                .mapRanges(observed.rows(), ROWS_PER_TASK, (from, to) -> between(observed, predicted, from, to))
                .stream()
                .reduce(NONE, Divergences::plus);
    }

    /** Σ y log(y / μ) over all cells of two closed matrices, where the other measures are not needed. */
    public static double kldSum(Matrix observed, Matrix predicted) {
        double sum = 0;
        for (int k = 0; k < observed.columns(); k++) {
            sum += kldSum(observed.column(k), predicted.column(k), observed.rows());
        }
        return sum;
    }

    /** The same sum over the leading rows of one part. */
    public static double kldSum(double[] shares, double[] means, int rows) {
        double sum = 0;
        for (int i = 0; i < rows; i++) {
            sum += relativeEntropy(shares[i], means[i]);
        }
        return sum;
    }

    private static Divergences between(Matrix observed, Matrix predicted, int from, int to) {
        double kld = 0;
        double jsd = 0;
        double squares = 0;
        long infinite = 0;
        for (int i = from; i < to; i++) {
            double rowKld = 0;
            for (int k = 0; k < observed.columns(); k++) {
                double share = observed.get(i, k);
                double mean = predicted.get(i, k);
                double middle = (share + mean) / 2;
                rowKld += relativeEntropy(share, mean);
                jsd += (relativeEntropy(share, middle) + relativeEntropy(mean, middle)) / 2;
                squares += (share - mean) * (share - mean);
            }
            kld += rowKld;
            infinite += rowKld == Double.POSITIVE_INFINITY ? 1 : 0;
        }
        return new Divergences(to - from, kld, jsd, squares, infinite);
    }

    private static double relativeEntropy(double share, double mean) {
        if (share < Double.MIN_NORMAL && (share == 0 || mean > 0)) {
            return 0;
        }
        // The ratio to a subnormal mean would overflow, although its logarithm is finite.
        return mean < Double.MIN_NORMAL ? share * (Math.log(share) - Math.log(mean)) : share * Math.log(share / mean);
    }

    public Divergences plus(Divergences other) {
        return new Divergences(
                rows + other.rows,
                kldSum + other.kldSum,
                jsdSum + other.jsdSum,
                squaredErrorSum + other.squaredErrorSum,
                infiniteRows + other.infiniteRows);
    }

    /** The mean Kullback-Leibler divergence of a row. */
    public double kld() {
        return kldSum / rows;
    }

    /** The mean Jensen-Shannon divergence of a row. */
    public double jsd() {
        return jsdSum / rows;
    }

    /** The mean squared Euclidean distance of a row. */
    public double mse() {
        return squaredErrorSum / rows;
    }
}
