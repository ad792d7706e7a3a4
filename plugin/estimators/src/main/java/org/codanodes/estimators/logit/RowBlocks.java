package org.codanodes.estimators.logit;

import java.util.Arrays;
import java.util.List;
import org.codanodes.estimators.matrix.Matrix;

/**
 * A matrix cut into blocks of rows, each with its own column arrays. The JIT vectorises a loop only if all its arrays
 * share one index, which a block of data and a workspace do only in this layout.
 *
 * @param blocks indexed by block, column and row within the block
 */
record RowBlocks(int rows, int columns, double[][][] blocks) {
    static final int LENGTH = 512;

    /** Blocks that one task takes when it does little more than read them. */
    static final int PER_TASK = 16;

    static int count(int rows) {
        return (rows + LENGTH - 1) / LENGTH;
    }

    static int length(int rows, int block) {
        return Math.min(LENGTH, rows - block * LENGTH);
    }

    static RowBlocks of(Matrix matrix) {
        double[][][] blocks = new double[count(matrix.rows())][][];
        Arrays.setAll(blocks, block -> copy(matrix, block));
        return new RowBlocks(matrix.rows(), matrix.columns(), blocks);
    }

    static double[][] copy(Matrix matrix, int block) {
        int from = block * LENGTH;
        return matrix.rowRange(from, from + length(matrix.rows(), block)).columnArrays();
    }

    int length(int block) {
        return length(rows, block);
    }

    RowBlocks selectRows(int[] picked) {
        double[][][] result = new double[count(picked.length)][][];
        for (int block = 0; block < result.length; block++) {
            double[][] target = new double[columns][length(picked.length, block)];
            for (int i = 0; i < target[0].length; i++) {
                int row = picked[block * LENGTH + i];
                double[][] source = blocks[row / LENGTH];
                for (int j = 0; j < columns; j++) {
                    target[j][i] = source[j][row % LENGTH];
                }
            }
            result[block] = target;
        }
        return new RowBlocks(picked.length, columns, result);
    }

    /** These blocks with the matrix's columns on their right. */
    RowBlocks beside(Matrix other) {
        double[][][] result = new double[blocks.length][][];
        Arrays.setAll(
                result,
                block -> Matrix.ofColumns(length(block), List.of(blocks[block]))
                        .beside(Matrix.ofColumns(length(block), List.of(copy(other, block))))
                        .columnArrays());
        return new RowBlocks(rows, columns + other.columns(), result);
    }
}
