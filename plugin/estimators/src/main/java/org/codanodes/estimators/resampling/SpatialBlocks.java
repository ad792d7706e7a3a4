package org.codanodes.estimators.resampling;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.codanodes.estimators.matrix.Matrix;

/** Cuts distinct sites into convex blocks of equal size. */
final class SpatialBlocks {
    /** Enough for compact blocks, and few enough that each repeat cuts differently. */
    private static final int DIRECTIONS = 4;

    private final Matrix sites;
    private final RandomStream random;
    private final int[] blockOfSite;

    SpatialBlocks(Matrix sites, RandomStream random) {
        this.sites = sites;
        this.random = random;
        blockOfSite = new int[sites.rows()];
    }

    int[] cut(int blocks) {
        cut(IntStream.range(0, sites.rows()).toArray(), 0, blocks);
        return blockOfSite;
    }

    private void cut(int[] members, int firstBlock, int blocks) {
        if (blocks <= 1) {
            Arrays.stream(members).forEach(site -> blockOfSite[site] = firstBlock);
            return;
        }
        double[] along = widestProjection(sites.selectRows(members));
        int[] sorted = IntStream.range(0, members.length)
                .boxed()
                .sorted(Comparator.comparingDouble(index -> along[index]))
                .mapToInt(index -> members[index])
                .toArray();
        int lowerBlocks = blocks / 2;
        int split = (int) ((long) members.length * lowerBlocks / blocks);
        cut(Arrays.copyOfRange(sorted, 0, split), firstBlock, lowerBlocks);
        cut(Arrays.copyOfRange(sorted, split, sorted.length), firstBlock + lowerBlocks, blocks - lowerBlocks);
    }

    private double[] widestProjection(Matrix points) {
        double[][] directions = new double[DIRECTIONS][points.columns()];
        for (double[] direction : directions) {
            Arrays.setAll(direction, axis -> random.nextGaussian());
            double length = Math.sqrt(Arrays.stream(direction).map(x -> x * x).sum());
            Arrays.setAll(direction, axis -> direction[axis] / length);
        }
        return Arrays.stream(points.times(Matrix.ofColumns(directions)).columnArrays())
                .max(Comparator.comparingDouble(StatUtils::populationVariance))
                .orElseThrow();
    }
}
