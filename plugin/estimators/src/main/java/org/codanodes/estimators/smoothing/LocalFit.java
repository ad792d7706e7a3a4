package org.codanodes.estimators.smoothing;

import java.util.Arrays;
import org.codanodes.estimators.execution.Execution;
import org.codanodes.estimators.spatial.KdTree;

/** One thread's workspace for the weighted least-squares fit at a point; it holds the last fit's results. */
abstract sealed class LocalFit permits WindowFit, TreeFit {
    static final int NO_ROW = -1;

    /** Rows beyond this share of the q-th distance are tied with the q-th row, and so have no weight. */
    static final double INSIDE = 1 - KdTree.TIE;

    /** A pivot this small beside its diagonal entry makes a local design singular. */
    static final double SINGULAR = 1e-10;

    final Sample sample;
    final int neighbours;

    /** The fitted coordinates. */
    final double[] value;

    /** The hat value of a training row at the point itself, per unit of the row's weight. */
    double influence;

    /** Whether the design was singular, so that the value is a weighted mean. */
    boolean isMean;

    private final Execution execution;

    LocalFit(Sample sample, int neighbours, Execution execution) {
        this.execution = execution;
        this.sample = sample;
        this.neighbours = neighbours;
        value = new double[sample.coordinates.columns()];
    }

    static LocalFit on(Sample sample, int neighbours, Execution execution) {
        return sample.points.columns() == 1
                ? new WindowFit(sample, neighbours, execution)
                : new TreeFit(sample, neighbours, execution);
    }

    static double tricube(double distance) {
        double rest = 1 - distance * distance * distance;
        return rest * rest * rest;
    }

    /** The excluded row, one at the point itself, still counts among the neighbours but has no weight. */
    final void fit(double[] point, int excluded) {
        execution.checkCancelled();
        if (!fitWithinReach(point, excluded)) {
            int[] rows = sample.nearestWeighted(point, excluded);
            double[] weights =
                    Arrays.stream(rows).mapToDouble(row -> sample.weights[row]).toArray();
            double total = Arrays.stream(weights).sum();
            Arrays.setAll(weights, i -> weights[i] / total);
            combine(rows, weights, rows.length);
            influence = 1 / total;
            isMean = true;
        }
    }

    /** Returns false if no row nearer than the q-th has any weight. */
    abstract boolean fitWithinReach(double[] point, int excluded);

    final void combine(int[] rows, double[] factors, int count) {
        for (int j = 0; j < value.length; j++) {
            double[] column = sample.coordinates.column(j);
            double sum = 0;
            for (int i = 0; i < count; i++) {
                sum += factors[i] * column[rows[i]];
            }
            value[j] = sum;
        }
    }
}
