package org.codanodes.estimators.smoothing;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;
import org.codanodes.estimators.execution.Execution;
import org.codanodes.estimators.internal.RowNumbers;
import org.codanodes.estimators.matrix.Matrix;
import org.codanodes.estimators.resampling.Clusters;
import org.codanodes.estimators.simplex.Basis;
import org.codanodes.estimators.simplex.Compositions;
import org.codanodes.estimators.simplex.Transform;
import org.codanodes.estimators.spatial.KdTree;
import org.codanodes.estimators.spatial.Neighbours;
import org.jspecify.annotations.Nullable;

/** The training rows, sorted by their points, with the indexes that local fits search. */
final class SortedRows {
    /** Shorter columns would cost more to allocate than to fill. */
    static final int FEWEST_POINTS = 32;

    private static final int CELLS_PER_TASK = 1 << 12;

    final LocalModel model;
    final Matrix points;

    /** What is smoothed: the ilr coordinates, or for the KLD the closed shares. */
    final Matrix values;

    /** Relative to the largest. */
    final double[] weights;

    /** The original number of each row. */
    final int[] order;

    private final Matrix parts;
    private final Transform ilr;

    /** Null if each row stands alone. */
    private final int @Nullable [] clusterOfRow;

    private final int[] weighted;
    private @Nullable KdTree tree;
    private @Nullable KdTree weightedTree;

    SortedRows(LocalModel model, Matrix points, Matrix parts, double[] weights, Execution execution) {
        this.model = model;
        this.parts = parts;
        order = order(points, execution);
        this.points = points.selectRows(order);
        ilr = Transform.ilr(Basis.helmert(parts.columns()));
        values = Matrix.zeros(order.length, parts.columns() - (model.isDivergence() ? 0 : 1));
        execution.forEachRange(order.length, Math.max(FEWEST_POINTS, CELLS_PER_TASK / parts.columns()), (from, to) -> {
            Matrix given = parts.selectRows(Arrays.copyOfRange(order, from, to));
            Matrix block = model.isDivergence() ? Compositions.close(given) : ilr.apply(given);
            for (int j = 0; j < block.columns(); j++) {
                System.arraycopy(block.column(j), 0, values.column(j), from, to - from);
            }
        });
        double largest = StatUtils.max(weights);
        this.weights = new double[order.length];
        for (int i = 0; i < order.length; i++) {
            this.weights[i] = weights[order[i]] / largest;
        }
        weighted = RowNumbers.where(order.length, row -> this.weights[row] > 0);
        clusterOfRow = null;
    }

    private SortedRows(SortedRows other, LocalModel model, Matrix values, int @Nullable [] clusterOfRow) {
        this.model = model;
        this.values = values;
        this.clusterOfRow = clusterOfRow;
        points = other.points;
        weights = other.weights;
        order = other.order;
        parts = other.parts;
        ilr = other.ilr;
        weighted = other.weighted;
    }

    SortedRows in(Clusters clusters) {
        return new SortedRows(
                this, model, values, clusters.areSingletons() ? null : RowNumbers.pick(clusters.clusterOfRow(), order));
    }

    /** These rows with one number each, in their original order, to take local means of. */
    SortedRows averaging(double[] numbers) {
        return new SortedRows(
                this,
                new LocalModel(0, LocalModel.Distance.AITCHISON),
                Matrix.ofColumns(numbers).selectRows(order),
                null);
    }

    int partCount() {
        return parts.columns();
    }

    Matrix parts(int[] rows) {
        return parts.selectRows(RowNumbers.pick(order, rows));
    }

    /** The compositions that fitted values stand for. */
    Matrix shares(Matrix fitted) {
        return model.isDivergence() ? fitted : ilr.invert(fitted);
    }

    boolean isClustered() {
        return clusterOfRow != null;
    }

    Clusters clustersOf(int[] rows) {
        return clusterOfRow == null
                ? Clusters.singletons(rows.length)
                : Clusters.of(RowNumbers.pick(clusterOfRow, rows));
    }

    /** Whether the row is left out when the excluded one is; that may be −1. */
    boolean leavesWith(int row, int excluded) {
        return row == excluded
                || (clusterOfRow != null && excluded >= 0 && clusterOfRow[row] == clusterOfRow[excluded]);
    }

    /** The rows in the lexical order of their points. */
    static int[] order(Matrix points, Execution execution) {
        if (isSorted(points)) {
            return RowNumbers.all(points.rows());
        }
        Integer[] rows = new Integer[points.rows()];
        Arrays.setAll(rows, i -> i);
        Arrays.sort(rows, (first, second) -> {
            if (first % 4096 == 0) {
                execution.checkCancelled();
            }
            return compare(points, first, second);
        });
        return Arrays.stream(rows).mapToInt(Integer::intValue).toArray();
    }

    /** As a series mostly is. */
    private static boolean isSorted(Matrix points) {
        for (int row = 1; row < points.rows(); row++) {
            if (compare(points, row - 1, row) > 0) {
                return false;
            }
        }
        return true;
    }

    static int compare(Matrix points, int first, int second) {
        int sign = 0;
        for (int j = 0; j < points.columns() && sign == 0; j++) {
            sign = Double.compare(points.get(first, j), points.get(second, j));
        }
        return sign;
    }

    int rows() {
        return weights.length;
    }

    synchronized KdTree tree() {
        if (tree == null) {
            tree = new KdTree(points);
        }
        return tree;
    }

    /** The nearest rows that have any weight, ties included, without those that leave unless they are all there is. */
    int[] nearestWeighted(double[] point, int excluded) {
        for (long count = 1; count < 2L * weighted.length; count *= 2) {
            Neighbours found = weightedTree().nearest(point, (int) Math.min(count, weighted.length));
            int[] staying = RowNumbers.where(found.size(), i -> !leavesWith(weighted[found.rows()[i]], excluded));
            if (staying.length > 0) {
                double tied = Arrays.stream(staying)
                                .mapToDouble(found::distance)
                                .min()
                                .orElseThrow()
                        * (1 + KdTree.TIE);
                return Arrays.stream(staying)
                        .filter(i -> found.distance(i) <= tied)
                        .map(i -> weighted[found.rows()[i]])
                        .toArray();
            }
        }
        return nearestWeighted(point, LocalFit.NO_ROW);
    }

    private synchronized KdTree weightedTree() {
        if (weightedTree == null) {
            weightedTree = weighted.length == rows() ? tree() : new KdTree(points.selectRows(weighted));
        }
        return weightedTree;
    }
}
