package org.codanodes.estimators.logit;

import org.codanodes.estimators.execution.Execution;
import org.codanodes.estimators.matrix.Matrix;
import org.codanodes.estimators.simplex.Transform;
import org.codanodes.estimators.spatial.KdTree;

/** α-k-NN regression: the mean closed power α of the nearest rows, powered back. At α = 0 it is the geometric mean. */
public final class AlphaNeighbours {
    /** Nearer to 0, powering back loses digits, so the mean is taken in α-coordinates, which are affine in the power. */
    private static final double SMALL_ALPHA = 0.01;

    private static final int ROWS_PER_TASK = 64;

    private final KdTree index;
    private final Transform transform;
    private final double[][] transformed;

    /** The index holds the covariates of the rows of the parts, which may be zero only if α is positive. */
    public AlphaNeighbours(KdTree index, Matrix parts, double alpha) {
        if (parts.rows() == 0 || parts.rows() != index.points().rows()) {
            throw new IllegalArgumentException("Each of at least one row needs its covariates and its parts.");
        }
        this.index = index;
        transform = Math.abs(alpha) < SMALL_ALPHA ? Transform.alpha(alpha, parts.columns()) : Transform.power(alpha);
        transformed = transform.apply(parts).toRows();
    }

    /** One composition for each row of covariates. Rows tied with the k-th nearest count too. */
    public Matrix predict(Matrix covariates, int neighbours, Execution execution) {
        int width = transformed[0].length;
        Matrix means = Matrix.zeros(covariates.rows(), width);
        execution.forEachRange(covariates.rows(), ROWS_PER_TASK, (from, to) -> {
            for (int row = from; row < to; row++) {
                execution.checkCancelled();
                int[] nearest = index.nearest(covariates.row(row), neighbours).rows();
                double[] mean = new double[width];
                for (int neighbour : nearest) {
                    Columns.addMultiple(1.0 / nearest.length, transformed[neighbour], mean, width);
                }
                means.setRow(row, mean);
            }
        });
        return transform.invert(means);
    }
}
