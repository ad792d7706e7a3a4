package org.codanodes.estimators.matrix;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

class MatrixTest {
    @Property(tries = 40, seed = "1")
    void blockedProductsEqualThoseOfCommonsMath(
            @ForAll @IntRange(min = 1, max = 600) int rows,
            @ForAll @IntRange(min = 1, max = 11) int inner,
            @ForAll @IntRange(min = 1, max = 11) int columns) {
        Matrix left = random(rows, inner);
        Matrix right = random(inner, columns);
        Matrix tall = random(rows, columns);
        assertEqual(library(left).multiply(library(right)), left.times(right));
        assertEqual(library(left).transpose().multiply(library(tall)), left.transposeTimes(tall));
    }

    private static Matrix random(int rows, int columns) {
        Random random = new Random(31L * rows + columns);
        double[][] values = new double[columns][];
        Arrays.setAll(values, column -> random.doubles(rows).toArray());
        return Matrix.ofColumns(values);
    }

    private static RealMatrix library(Matrix matrix) {
        return MatrixUtils.createRealMatrix(matrix.toRows());
    }

    private static void assertEqual(RealMatrix expected, Matrix actual) {
        for (int column = 0; column < expected.getColumnDimension(); column++) {
            assertArrayEquals(expected.getColumn(column), actual.column(column), 1e-11);
        }
    }
}
