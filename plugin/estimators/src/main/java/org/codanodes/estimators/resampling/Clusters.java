package org.codanodes.estimators.resampling;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.codanodes.estimators.internal.Arguments;
import org.codanodes.estimators.internal.RowNumbers;
import org.codanodes.estimators.matrix.Matrix;

/**
 * Which rows may depend on each other. Resampling keeps a cluster whole: its rows share a sign, and are drawn together.
 *
 * @param clusterOfRow each row's cluster, from 0; shared, not copied
 * @param count how many clusters there are; each has at least one row
 */
public record Clusters(int[] clusterOfRow, int count) {
    /**
     * Checks the numbering.
     *
     * @throws org.codanodes.estimators.BadArgumentException unless the rows' numbers are exactly those from 0 to {@code count - 1}
     */
    public Clusters {
        BitSet seen = new BitSet();
        for (int cluster : clusterOfRow) {
            if (cluster < 0 || cluster >= count) {
                throw Arguments.bad("The cluster %d is not among the %d.", cluster, count);
            }
            seen.set(cluster);
        }
        Arguments.require(seen.cardinality() == count, "Only %d of %d clusters have rows.", seen.cardinality(), count);
    }

    /** Independent rows: each is a cluster of its own. */
    public static Clusters singletons(int rows) {
        Arguments.atLeast("The number of rows", rows, 0);
        return new Clusters(RowNumbers.all(rows), rows);
    }

    /** Rows with equal labels form a cluster. Clusters are numbered in the order of their labels. */
    public static Clusters of(int[] labels) {
        int[] distinct = Arrays.stream(labels).sorted().distinct().toArray();
        return new Clusters(
                Arrays.stream(labels)
                        .map(label -> Arrays.binarySearch(distinct, label))
                        .toArray(),
                distinct.length);
    }

    /** At most the given number of stretches, with equal numbers of distinct times, numbered in time order. */
    public static Clusters inTime(double[] times, int blocks) {
        Arguments.atLeast("The number of blocks", blocks, 1);
        int[] stepOfRow = Folds.units(Matrix.ofColumns(times));
        int steps = Arrays.stream(stepOfRow).max().orElse(-1) + 1;
        int count = Math.min(steps, blocks);
        return new Clusters(
                Arrays.stream(stepOfRow)
                        .map(step -> (int) ((long) step * count / steps))
                        .toArray(),
                count);
    }

    /** At most the given number of contiguous patches, with equal numbers of distinct points. */
    public static Clusters inSpace(Matrix points, int blocks) {
        // The cuts follow random directions; a fixed stream makes the patches depend on the points alone.
        return of(Folds.inSpace(points, blocks, RandomStream.of(0, 0)).foldOfRow());
    }

    /** The number of rows. */
    public int rows() {
        return clusterOfRow.length;
    }

    /** Whether no two rows share a cluster. */
    public boolean areSingletons() {
        return count == clusterOfRow.length;
    }

    /** The clusters of the given rows, numbered anew. */
    public Clusters select(int[] rows) {
        Arguments.indices("The rows", rows, rows());
        return of(Arrays.stream(rows).map(row -> clusterOfRow[row]).toArray());
    }

    /** The rows of each cluster, in ascending order. */
    public int[][] members() {
        int[] sizes = new int[count];
        for (int cluster : clusterOfRow) {
            sizes[cluster]++;
        }
        int[][] members = new int[count][];
        Arrays.setAll(members, cluster -> new int[sizes[cluster]]);
        for (int row = rows() - 1; row >= 0; row--) {
            members[clusterOfRow[row]][--sizes[clusterOfRow[row]]] = row;
        }
        return members;
    }

    /** For each row, its cluster's fair draw of −1 or 1. */
    public double[] signs(RandomStream random) {
        double[] signs = random.signs(count);
        return areSingletons() ? signs : perRow(signs);
    }

    /** For each row, how often {@link #rowsWithReplacement} would draw it from the same stream. */
    public double[] counts(RandomStream random) {
        double[] counts = random.countsWithReplacement(count);
        return areSingletons() ? counts : perRow(counts);
    }

    /** The rows of as many clusters as there are, drawn with replacement. */
    public int[] rowsWithReplacement(RandomStream random) {
        int[] drawn = random.rowsWithReplacement(count);
        if (areSingletons()) {
            return drawn;
        }
        int[][] members = members();
        return Arrays.stream(drawn)
                .flatMap(cluster -> Arrays.stream(members[cluster]))
                .toArray();
    }

    private double[] perRow(double[] ofClusters) {
        double[] values = new double[rows()];
        Arrays.setAll(values, row -> ofClusters[clusterOfRow[row]]);
        return values;
    }

    /** The finest clusters that split none of these and none of the others, which must be of the same rows. */
    public Clusters joinedWith(Clusters others) {
        Arguments.require(others.rows() == rows(), "The clusters are of %d and of %d rows.", rows(), others.rows());
        int[] parents = IntStream.range(0, count + others.count).toArray();
        for (int row = 0; row < rows(); row++) {
            int first = root(parents, clusterOfRow[row]);
            int second = root(parents, count + others.clusterOfRow[row]);
            parents[Math.max(first, second)] = Math.min(first, second);
        }
        return of(Arrays.stream(clusterOfRow)
                .map(cluster -> root(parents, cluster))
                .toArray());
    }

    private static int root(int[] parents, int start) {
        int node = start;
        while (parents[node] != node) {
            parents[node] = parents[parents[node]];
            node = parents[node];
        }
        return node;
    }

    /** Each row of the values replaced by the mean of its cluster's rows. */
    public Matrix centres(Matrix values) {
        Arguments.require(values.rows() == rows(), "There are %d rows of values for %d rows.", values.rows(), rows());
        int[][] members = members();
        return Matrix.ofColumns(
                rows(),
                Arrays.stream(values.columnArrays())
                        .map(column -> perRow(Arrays.stream(members)
                                .mapToDouble(rows -> Arrays.stream(rows)
                                                .mapToDouble(row -> column[row])
                                                .sum()
                                        / rows.length)
                                .toArray()))
                        .toList());
    }
}
