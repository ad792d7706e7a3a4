package org.codanodes.estimators.simplex.internal;

import java.util.Arrays;
import java.util.List;
import org.codanodes.estimators.internal.AlignedColumns;
import org.codanodes.estimators.internal.Arguments;
import org.codanodes.estimators.internal.Logarithm;
import org.codanodes.estimators.matrix.Matrix;
import org.codanodes.estimators.simplex.Divergences;
import org.jspecify.annotations.Nullable;

/**
 * Each row's sums over the parts, for a block of rows, in loops that the JIT vectorises. Those of the shares themselves
 * ride along, so checking them costs no pass. It serves one thread.
 */
public final class RowDivergences {
    /** All the arrays then fit the first-level cache. */
    public static final int ROWS = 512;

    private final double[] kld;
    private final double[] doubledJsd;
    private final double[] squares;
    private final double[] observed;
    private final double[] predicted;

    private final double[] shares;
    private final double[] means;
    private final double[] ofShares;
    private final double[] ofMeans;
    private final double[] scratch;

    public RowDivergences(int capacity) {
        AlignedColumns columns = new AlignedColumns(10, capacity);
        kld = columns.take();
        doubledJsd = columns.take();
        squares = columns.take();
        observed = columns.take();
        predicted = columns.take();
        shares = columns.take();
        means = columns.take();
        ofShares = columns.take();
        ofMeans = columns.take();
        scratch = columns.take();
    }

    /** Of at most as many rows as it has room for. Both matrices hold closed rows, which is checked. */
    public Divergences between(Matrix allShares, Matrix allMeans, double @Nullable [] weights, int from, int to) {
        fill(allShares, allMeans, from, to);
        double kldSum = 0;
        double jsdSum = 0;
        double squareSum = 0;
        double total = 0;
        long rows = 0;
        long infinite = 0;
        for (int i = 0; i < to - from; i++) {
            double weight = weights == null ? 1 : weights[from + i];
            if (weight != 0) {
                requireClosed("observed", observed[i], allShares, from + i);
                requireClosed("predicted", predicted[i], allMeans, from + i);
                kldSum += weight * kld[i];
                jsdSum += weight * doubledJsd[i] / 2;
                squareSum += weight * squares[i];
                total += weight;
                rows++;
                infinite += kld[i] == Double.POSITIVE_INFINITY ? 1 : 0;
            }
        }
        return new Divergences(rows, kldSum, jsdSum, squareSum, infinite, total);
    }

    private static void requireClosed(String side, double sum, Matrix shares, int row) {
        if (Math.abs(sum - 1) > Arguments.CLOSED) {
            throw Arguments.bad(
                    "The %s rows must be closed, but row %s is %s.", side, row + 1, Arrays.toString(shares.row(row)));
        }
    }

    private void fill(Matrix allShares, Matrix allMeans, int from, int to) {
        int n = to - from;
        List.of(kld, doubledJsd, squares, observed, predicted).forEach(sums -> Arrays.fill(sums, 0));
        for (int k = 0; k < allShares.columns(); k++) {
            System.arraycopy(allShares.column(k), from, shares, 0, n);
            System.arraycopy(allMeans.column(k), from, means, 0, n);
            addPlainSums(n);
            takeEdges(n);
            // Both divergences follow from the two logarithms against the middle.
            divideByMiddles(n);
            Logarithm.ofAll(ofShares, scratch, n);
            Logarithm.ofAll(ofMeans, scratch, n);
            addDivergences(n);
        }
    }

    private void addPlainSums(int n) {
        for (int i = 0; i < n; i++) {
            double share = shares[i];
            double mean = means[i];
            observed[i] += share;
            predicted[i] += mean;
            squares[i] += (share - mean) * (share - mean);
        }
    }

    /**
     * Adds the cells with a zero one by one, and leaves equal shares in their place, which add nothing more. A negative
     * share makes its row's sum infinite, which is then refused.
     */
    private void takeEdges(int n) {
        for (int i = nextEdge(0, n); i < n; i = nextEdge(i + 1, n)) {
            double share = shares[i];
            double mean = means[i];
            double middle = (share + mean) / 2;
            kld[i] += relativeEntropy(share, mean);
            doubledJsd[i] += relativeEntropy(share, middle) + relativeEntropy(mean, middle);
            observed[i] += share < 0 ? Double.POSITIVE_INFINITY : 0;
            predicted[i] += mean < 0 ? Double.POSITIVE_INFINITY : 0;
            shares[i] = 1;
            means[i] = 1;
        }
    }

    private int nextEdge(int from, int n) {
        for (int i = from; i < n; i++) {
            if (!(shares[i] >= Double.MIN_NORMAL && means[i] >= Double.MIN_NORMAL)) {
                return i;
            }
        }
        return n;
    }

    private void divideByMiddles(int n) {
        for (int i = 0; i < n; i++) {
            double share = shares[i];
            double mean = means[i];
            double middle = (share + mean) * 0.5;
            ofShares[i] = share / middle;
            ofMeans[i] = mean / middle;
        }
    }

    private void addDivergences(int n) {
        for (int i = 0; i < n; i++) {
            double share = shares[i];
            double ofShare = ofShares[i];
            double ofMean = ofMeans[i];
            kld[i] += share * (ofShare - ofMean);
            doubledJsd[i] += share * ofShare + means[i] * ofMean;
        }
    }

    public static double relativeEntropy(double share, double mean) {
        if (share < Double.MIN_NORMAL && (share == 0 || mean > 0)) {
            return 0;
        }
        // The ratio to a subnormal mean would overflow, although its logarithm is finite.
        return mean < Double.MIN_NORMAL
                ? share * (Math.log(share) - Math.log(mean))
                : share * Logarithm.of(share / mean);
    }
}
