package org.codanodes.estimators.logit;

/**
 * The small symmetric matrices M of a block of rows. For every loss they have the form, for parts j ≤ k,
 *
 * <pre>M[j][k] = [j = k] diagonal[j] − shares[j] cross[k] − cross[j] shares[k] + left[j] right[k]</pre>
 *
 * <p>so a row's matrix costs as little to describe as its gradient. Each field has one column per part.
 */
final class RowCurvatures {
    final double[][] shares;
    final double[][] diagonal;
    final double[][] cross;
    double[][] left = {};
    double[][] right = {};

    /** Whether the first three terms count. */
    boolean hasSoftmaxTerms;

    RowCurvatures(double[][] shares) {
        this.shares = shares;
        diagonal = new double[shares.length][shares[0].length];
        cross = new double[shares.length][shares[0].length];
    }

    /** Writes entry (j, k), with j ≤ k, of the first n rows. */
    void entry(int j, int k, double[] target, int n) {
        if (!hasSoftmaxTerms) {
            Columns.multiply(left[j], right[k], target, n);
            return;
        }
        double[] shareJ = shares[j];
        double[] shareK = shares[k];
        double[] crossJ = cross[j];
        double[] crossK = cross[k];
        for (int i = 0; i < n; i++) {
            target[i] = 0 - shareJ[i] * crossK[i] - crossJ[i] * shareK[i];
        }
        if (j == k) {
            Columns.addMultiple(1, diagonal[j], target, n);
        }
        if (left.length > 0) {
            Columns.addProduct(left[j], right[k], target, n);
        }
    }
}
