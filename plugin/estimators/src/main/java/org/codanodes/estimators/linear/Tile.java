package org.codanodes.estimators.linear;

import java.util.Arrays;
import java.util.List;
import org.codanodes.estimators.internal.Blocks;
import org.codanodes.estimators.internal.Grids;
import org.codanodes.estimators.internal.Vectors;

/**
 * A block of rows, one short array per column. The JIT vectorises a loop only if all its arrays are indexed alike, so
 * the rows are copied here instead of being read at an offset.
 *
 * <p>Each composition of a row is closed and then multiplied by the row's weight, or by its root. All three losses are
 * homogeneous, so that weighs the row's loss, and no solver needs to know of weights.
 *
 * @param rows how many leading entries of each array are in use
 */
record Tile(int rows, double[][] predictors, double[][] response) {
    /** The rows of a full tile. */
    static final int ROWS = 512;

    /** What a closed row is multiplied by. */
    enum Scale {
        /** For the squared error. */
        ROOT_OF_WEIGHT,
        /** For the KLD and the absolute error. */
        WEIGHT;

        void turnIntoFactors(double[] weights, double mean, int rows) {
            for (int i = 0; i < rows; i++) {
                weights[i] /= mean;
            }
            if (this == ROOT_OF_WEIGHT) {
                for (int i = 0; i < rows; i++) {
                    weights[i] = Math.sqrt(weights[i]);
                }
            }
        }
    }

    static Tile empty(Shape shape, int rows) {
        return new Tile(0, Grids.zeros(shape.terms(), rows), Grids.zeros(shape.parts(), rows));
    }

    void multiplyRows(double[] factors) {
        for (double[][] side : List.of(predictors, response)) {
            for (double[] column : side) {
                Vectors.multiply(column, factors, column, rows);
            }
        }
    }

    /** Fills {@code into} with what each closed row was multiplied by. */
    void rowFactors(double[] into) {
        Arrays.fill(into, 0, rows, 0);
        for (double[] part : response) {
            Vectors.addMultiple(1, part, into, rows);
        }
    }

    /** Fills {@code into} with {@code offset} plus the predictors times one response part's coefficients. */
    void combine(double[] coefficients, double offset, double[] into) {
        Arrays.fill(into, 0, rows, offset);
        Blocks.addCombination(predictors, coefficients, 0, rows, into);
    }

    /** Adds X'V to the sums, which have one array per column of V. */
    void addProducts(double[][] values, double[][] sums) {
        Blocks.addProducts(values, predictors, 0, rows, sums);
    }
}
