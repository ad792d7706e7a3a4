package org.codanodes.estimators.simplex;

import org.codanodes.estimators.execution.Execution;
import org.codanodes.estimators.internal.Arguments;
import org.codanodes.estimators.matrix.Matrix;
import org.codanodes.estimators.simplex.internal.RowDivergences;
import org.jspecify.annotations.Nullable;

/**
 * How far predicted compositions lie from observed ones, as weighted sums over rows that can be merged. Weights are
 * taken as given, not rescaled, so that batches add up. A row of weight 0 is absent.
 *
 * @param rows the number of rows with a weight above 0
 * @param kldSum the weighted sum of the rows' Kullback-Leibler divergences
 * @param jsdSum that of their Jensen-Shannon divergences
 * @param squaredErrorSum that of their squared Euclidean distances
 * @param infiniteRows rows in which a part that was observed is predicted as zero; they make the KLD infinite
 * @param weight the total weight, which is the number of rows where there are no weights
 */
public record Divergences(
        long rows, double kldSum, double jsdSum, double squaredErrorSum, long infiniteRows, double weight) {
    /** Of no rows. */
    public static final Divergences NONE = new Divergences(0, 0, 0, 0, 0);

    private static final int ROWS_PER_TASK = 2048;

    /** Of rows that each have the weight 1. */
    public Divergences(long rows, double kldSum, double jsdSum, double squaredErrorSum, long infiniteRows) {
        this(rows, kldSum, jsdSum, squaredErrorSum, infiniteRows, (double) rows);
    }

    /** Both matrices have one shape and hold closed rows. A NaN makes the sums NaN. */
    public static Divergences between(Matrix observed, Matrix predicted, Execution execution) {
        return between(observed, predicted, null, execution);
    }

    /**
     * As the other form, with weights.
     *
     * @param weights one for each row, finite and not negative; null gives each row the weight 1
     */
    public static Divergences between(
            Matrix observed, Matrix predicted, double @Nullable [] weights, Execution execution) {
        Arguments.shape("The predictions", predicted, observed.rows(), observed.columns());
        if (weights != null) {
            Arguments.someWeights(weights, observed.rows());
        }
        return execution
                .mapRanges(
                        observed.rows(), ROWS_PER_TASK, (from, to) -> ofRange(observed, predicted, weights, from, to))
                .stream()
                .reduce(NONE, Divergences::plus);
    }

    /** Σ y log(y / μ) over all cells of two closed matrices, where the other measures are not needed. */
    public static double kldSum(Matrix observed, Matrix predicted) {
        Arguments.shape("The predictions", predicted, observed.rows(), observed.columns());
        double sum = 0;
        for (int k = 0; k < observed.columns(); k++) {
            sum += kldSum(observed.column(k), predicted.column(k), observed.rows());
        }
        return sum;
    }

    /** The same sum over the leading rows of one part. */
    public static double kldSum(double[] shares, double[] means, int rows) {
        Arguments.between("The number of rows", rows, 0, Math.min(shares.length, means.length));
        double sum = 0;
        for (int i = 0; i < rows; i++) {
            if (shares[i] < 0 || means[i] < 0) {
                throw Arguments.bad(
                        "Shares must not be negative, but row %s has %s and %s.", i + 1, shares[i], means[i]);
            }
            sum += RowDivergences.relativeEntropy(shares[i], means[i]);
        }
        return sum;
    }

    private static Divergences ofRange(
            Matrix observed, Matrix predicted, double @Nullable [] weights, int from, int to) {
        RowDivergences block = new RowDivergences(Math.min(RowDivergences.ROWS, to - from));
        Divergences total = NONE;
        for (int start = from; start < to; start += RowDivergences.ROWS) {
            total = total.plus(
                    block.between(observed, predicted, weights, start, Math.min(to, start + RowDivergences.ROWS)));
        }
        return total;
    }

    /** The sums of both sets of rows. */
    public Divergences plus(Divergences other) {
        return new Divergences(
                rows + other.rows,
                kldSum + other.kldSum,
                jsdSum + other.jsdSum,
                squaredErrorSum + other.squaredErrorSum,
                infiniteRows + other.infiniteRows,
                weight + other.weight);
    }

    /** The weighted mean Kullback-Leibler divergence of a row. */
    public double kld() {
        return kldSum / weight;
    }

    /** The weighted mean Jensen-Shannon divergence of a row. */
    public double jsd() {
        return jsdSum / weight;
    }

    /** The weighted mean squared Euclidean distance of a row. */
    public double mse() {
        return squaredErrorSum / weight;
    }
}
