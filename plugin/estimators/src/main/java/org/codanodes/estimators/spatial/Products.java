package org.codanodes.estimators.spatial;

import java.util.Arrays;
import org.codanodes.estimators.matrix.Matrix;

/** Element-wise products. */
final class Products {
    private Products() {}

    static Matrix scaled(Matrix matrix, double factor) {
        Matrix result = matrix.copy();
        for (double[] column : result.columnArrays()) {
            for (int i = 0; i < column.length; i++) {
                column[i] *= factor;
            }
        }
        return result;
    }

    /** Each row times its own factor. */
    static Matrix byRow(Matrix matrix, double[] factors) {
        return Matrix.ofColumns(
                matrix.rows(),
                Arrays.stream(matrix.columnArrays())
                        .map(column -> of(column, factors))
                        .toList());
    }

    static double[] of(double[] left, double[] right) {
        double[] result = new double[left.length];
        for (int i = 0; i < result.length; i++) {
            result[i] = left[i] * right[i];
        }
        return result;
    }
}
