package org.codanodes.estimators.smoothing;

import java.util.Arrays;
import org.codanodes.estimators.execution.Execution;
import org.codanodes.estimators.internal.Blocks;
import org.codanodes.estimators.internal.Cholesky;
import org.codanodes.estimators.spatial.KdTree;
import org.codanodes.estimators.spatial.Neighbours;

/** The local plane over several covariates, with neighbours from a k-d tree. */
final class TreeFit extends LocalFit {
    private final KdTree tree;
    private final int dimensions;
    private final int[] rows;
    private final double[] factors;

    /** The neighbours' covariates less their weighted means, in units of the reach. */
    private final double[][] centred;

    private final double[] weighted;
    private final double[][] spread;
    private final double[] target;
    private final Cholesky cholesky;

    TreeFit(Sample sample, int neighbours, Execution execution) {
        super(sample, neighbours, execution);
        tree = sample.tree();
        dimensions = sample.points.columns();
        rows = new int[neighbours];
        factors = new double[neighbours];
        centred = new double[dimensions][neighbours];
        weighted = new double[neighbours];
        spread = new double[dimensions][dimensions];
        target = new double[dimensions];
        cholesky = new Cholesky(dimensions);
    }

    @Override
    boolean fitWithinReach(double[] point, int excluded) {
        Neighbours found = tree.nearest(point, neighbours);
        double reach = qthDistance(found);
        int count = 0;
        double total = 0;
        for (int i = 0; i < found.size(); i++) {
            int row = found.rows()[i];
            double distance = found.distance(i);
            if (distance < INSIDE * reach && row != excluded && sample.weights[row] > 0) {
                rows[count] = row;
                factors[count] = sample.weights[row] * tricube(distance / reach);
                total += factors[count++];
            }
        }
        if (total < Double.MIN_NORMAL) {
            return false;
        }
        boolean flat = count <= dimensions;
        for (int j = 0; j < dimensions && !flat; j++) {
            flat = !centre(j, count, total, point[j], reach);
        }
        isMean = flat || !cholesky.factor(spread, dimensions, SINGULAR);
        influence = 1 / total;
        Arrays.fill(weighted, 0, count, influence);
        if (!isMean) {
            double[] slopes = target.clone();
            cholesky.solve(slopes);
            Blocks.addCombination(centred, slopes, 0, count, weighted);
            influence += Blocks.dot(slopes, target, 0, dimensions);
        }
        for (int i = 0; i < count; i++) {
            factors[i] *= weighted[i];
        }
        combine(rows, factors, count);
        return true;
    }

    /** The search also returns the rows tied with the q-th, which may lie a little further out. */
    private double qthDistance(Neighbours found) {
        if (found.size() == neighbours) {
            return found.reach();
        }
        double[] squares = found.squaredDistances().clone();
        Arrays.sort(squares);
        return Math.sqrt(squares[neighbours - 1]);
    }

    /** Centres one covariate and fills its row of cross products; returns false if it is constant here. */
    private boolean centre(int j, int count, double total, double at, double reach) {
        double[] column = sample.points.column(j);
        double[] values = centred[j];
        double origin = column[rows[0]];
        double widest = 0;
        for (int i = 0; i < count; i++) {
            values[i] = (column[rows[i]] - origin) / reach;
            widest = Math.max(widest, Math.abs(values[i]));
        }
        double mean = Blocks.dot(values, factors, 0, count) / total;
        for (int i = 0; i < count; i++) {
            values[i] -= mean;
        }
        // The second pass removes the first mean's rounding, which a row of tiny weight would magnify.
        double rest = Blocks.dot(values, factors, 0, count) / total;
        for (int i = 0; i < count; i++) {
            values[i] -= rest;
            weighted[i] = values[i] * factors[i];
        }
        target[j] = (at - origin) / reach - mean - rest;
        for (int k = 0; k <= j; k++) {
            spread[j][k] = Blocks.dot(weighted, centred[k], 0, count);
        }
        return widest > KdTree.TIE;
    }
}
