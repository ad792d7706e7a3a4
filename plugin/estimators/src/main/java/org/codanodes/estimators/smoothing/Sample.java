package org.codanodes.estimators.smoothing;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.codanodes.estimators.execution.Execution;
import org.codanodes.estimators.matrix.Matrix;
import org.codanodes.estimators.spatial.KdTree;
import org.jspecify.annotations.Nullable;

/** The training rows, sorted by their points, with the indexes that local fits search. */
final class Sample {
    final Matrix points;
    final Matrix coordinates;
    final double[] weights;

    private final int[] weighted;
    private @Nullable KdTree tree;
    private @Nullable KdTree weightedTree;

    Sample(Matrix points, Matrix coordinates, double[] weights) {
        this.points = points;
        this.coordinates = coordinates;
        this.weights = weights;
        weighted =
                IntStream.range(0, weights.length).filter(i -> weights[i] > 0).toArray();
    }

    /** The rows in the lexical order of their points. */
    static int[] order(Matrix points, Execution execution) {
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

    /** The nearest rows that have any weight, ties included. An excluded row is one at the point, or −1. */
    int[] nearestWeighted(double[] point, int excluded) {
        int position = weighted.length > 1 ? Arrays.binarySearch(weighted, excluded) : -1;
        KdTree index = weightedTree();
        int[] found = (position < 0 ? index.nearest(point, 1) : index.nearestOthers(position, 1)).rows();
        return Arrays.stream(found).map(i -> weighted[i]).toArray();
    }

    private synchronized KdTree weightedTree() {
        if (weightedTree == null) {
            weightedTree = weighted.length == rows() ? tree() : new KdTree(points.selectRows(weighted));
        }
        return weightedTree;
    }
}
