package org.codanodes.estimators.logit;

import java.util.Arrays;
import org.codanodes.estimators.execution.Execution;
import org.codanodes.estimators.internal.Blocks;

/**
 * Adds up Σ Mᵢ ⊗ xᵢxᵢ'. Both factors are symmetric, so this is one product of the distinct entries of M with those of
 * xx', a quarter of the work of J'J and without J. The entries are made a few columns at a time, to stay in cache.
 * One thread's workspace.
 */
final class KroneckerSum {
    private static final int PART_PAIRS = 48;
    private static final int TERM_PAIRS = 16;

    private final int[] freeParts;
    private final int terms;
    private final int[][] partPairs;
    private final int[][] termPairs;
    private final double[][] partEntries;
    private final double[][] termEntries;
    private final double[][] tile = new double[PART_PAIRS][TERM_PAIRS];

    KroneckerSum(int[] freeParts, int terms, int blockLength) {
        this.freeParts = freeParts;
        this.terms = terms;
        partPairs = pairs(freeParts.length);
        termPairs = pairs(terms);
        partEntries = new double[Math.min(PART_PAIRS, partPairs.length)][blockLength];
        termEntries = new double[Math.min(TERM_PAIRS, termPairs.length)][blockLength];
    }

    static int pairCount(int size) {
        return size * (size + 1) / 2;
    }

    private static int[][] pairs(int size) {
        int[][] pairs = new int[pairCount(size)][];
        for (int k = 0, index = 0; k < size; k++) {
            for (int j = 0; j <= k; j++) {
                pairs[index++] = new int[] {j, k};
            }
        }
        return pairs;
    }

    /** Adds a block's rows to the sums, which have a row per pair of parts and a column per pair of terms. */
    void add(RowCurvatures curvatures, double[][] columns, double[][] sums, Execution execution) {
        int n = columns[0].length;
        for (int firstPart = 0; firstPart < partPairs.length; firstPart += PART_PAIRS) {
            execution.checkCancelled();
            double[][] left = Arrays.copyOf(partEntries, Math.min(PART_PAIRS, partPairs.length - firstPart));
            for (int a = 0; a < left.length; a++) {
                int[] pair = partPairs[firstPart + a];
                curvatures.entry(freeParts[pair[0]], freeParts[pair[1]], left[a], n);
            }
            for (int firstTerm = 0; firstTerm < termPairs.length; firstTerm += TERM_PAIRS) {
                int width = Math.min(TERM_PAIRS, termPairs.length - firstTerm);
                for (int b = 0; b < width; b++) {
                    int[] pair = termPairs[firstTerm + b];
                    Columns.multiply(columns[pair[0]], columns[pair[1]], termEntries[b], n);
                }
                Blocks.addProducts(left, Arrays.copyOf(termEntries, width), 0, n, tile);
                for (int a = 0; a < left.length; a++) {
                    for (int b = 0; b < width; b++) {
                        sums[firstPart + a][firstTerm + b] += tile[a][b];
                        tile[a][b] = 0;
                    }
                }
            }
        }
    }

    /** The whole symmetric matrix, ordered by part and then term. */
    double[][] unfold(double[][] sums) {
        int size = freeParts.length * terms;
        double[][] matrix = new double[size][size];
        for (int a = 0; a < partPairs.length; a++) {
            int j = partPairs[a][0] * terms;
            int k = partPairs[a][1] * terms;
            for (int b = 0; b < termPairs.length; b++) {
                int s = termPairs[b][0];
                int t = termPairs[b][1];
                double value = sums[a][b];
                matrix[j + s][k + t] = value;
                matrix[j + t][k + s] = value;
                matrix[k + s][j + t] = value;
                matrix[k + t][j + s] = value;
            }
        }
        return matrix;
    }
}
