package org.codanodes.estimators.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.codanodes.estimators.BadArgumentException;
import org.codanodes.estimators.execution.Execution;
import org.codanodes.estimators.internal.Arguments;
import org.codanodes.estimators.internal.Blocks;
import org.codanodes.estimators.internal.Grids;
import org.codanodes.estimators.matrix.Matrix;
import org.codanodes.estimators.simplex.Divergences;

/**
 * The model E[y | x] = Σₘ aₘ xᵐ Bᵐ.
 *
 * @param matrices for each predictor composition its Bᵐ: a row per predictor part, on the simplex of the response
 * @param weights the aₘ, which sum to 1
 */
public record LinearCoefficients(List<Matrix> matrices, double[] weights) {
    /** Checks that the rows and the weights lie on the simplex. */
    public LinearCoefficients {
        matrices = List.copyOf(matrices);
        if (matrices.isEmpty() || matrices.size() != weights.length) {
            throw new BadArgumentException("Each composition needs one matrix and one weight.");
        }
        Arguments.closedRows("The weights", Matrix.ofRows(weights));
        for (Matrix matrix : matrices) {
            Arguments.count(
                    "Each matrix's number of columns",
                    matrix.columns(),
                    matrices.get(0).columns());
            Arguments.closedRows("Each matrix", matrix);
        }
    }

    /** The model of one composition. */
    public static LinearCoefficients of(Matrix matrix) {
        return new LinearCoefficients(List.of(matrix), new double[] {1});
    }

    /** A part that never occurs, and a composition without weight, get even rows. */
    static LinearCoefficients ofCells(double[][] cells, LinearSums sums, Weighting weighting) {
        Shape shape = sums.shape();
        double[] termSums = Grids.sum(cells);
        double[] weights = Polytope.of(shape, Weighting.ESTIMATED).weights(termSums);
        if (weighting == Weighting.EQUAL) {
            Arrays.fill(weights, 1.0 / weights.length);
        }
        List<Matrix> matrices = new ArrayList<>();
        for (int m = 0; m < shape.compositions(); m++) {
            Matrix matrix = Matrix.zeros(shape.to(m) - shape.from(m), shape.parts());
            for (int k = 0; k < shape.parts(); k++) {
                for (int j = shape.from(m); j < shape.to(m); j++) {
                    boolean informed = termSums[j] > 0 && sums.occurs(j);
                    matrix.column(k)[j - shape.from(m)] = informed ? cells[k][j] / termSums[j] : 1.0 / shape.parts();
                }
            }
            matrices.add(matrix);
        }
        return new LinearCoefficients(matrices, weights);
    }

    /** The expected response for each row of the compositions, which need not be closed. A NaN stays in its row. */
    public Matrix predict(List<Matrix> compositions) {
        return predict(compositions, Execution.onThreads(1));
    }

    /** As the other form, on the given threads. */
    public Matrix predict(List<Matrix> compositions, Execution execution) {
        Shape shape = shape();
        shape.requireSame(Shape.of(compositions, shape.parts()));
        int rows = compositions.get(0).rows();
        compositions.forEach(parts -> Arguments.count("Each composition's number of rows", parts.rows(), rows));
        double[][] cells = cells();
        Matrix means = Matrix.zeros(rows, shape.parts());
        execution.forEachRange(rows, TiledData.tilesPerTask(shape, rows) * Tile.ROWS, (from, to) -> {
            int length = Math.min(Tile.ROWS, to - from);
            Closure closure = new Closure(length);
            double[][] terms = new double[shape.terms()][length];
            double[] mean = new double[length];
            Prefetch prefetch = new Prefetch();
            for (int start = from; start < to; start += length) {
                execution.checkCancelled();
                int count = Math.min(length, to - start);
                for (int m = 0; m < shape.compositions(); m++) {
                    prefetch.allColumns(compositions.get(m), start, start + count);
                    closure.closeOrMiss(
                            compositions.get(m), start, count, Arrays.copyOfRange(terms, shape.from(m), shape.to(m)));
                }
                for (int k = 0; k < cells.length; k++) {
                    Arrays.fill(mean, 0);
                    Blocks.addCombination(terms, cells[k], 0, count, mean);
                    System.arraycopy(mean, 0, means.column(k), start, count);
                }
            }
        });
        return means;
    }

    /**
     * How far the predictions lie from the closed response, without ever holding them all. The weights are taken as
     * given, so that batches add up.
     *
     * @throws BadArgumentException if the data have other numbers of parts, or a row is no composition
     */
    public Divergences divergences(LinearData data, Execution execution) {
        shape().requireSame(data.shape());
        return TileScorer.score(PresentRows.of(data), cells(), execution);
    }

    /** The rows of all matrices, one below the other. */
    public Matrix stacked() {
        Shape shape = shape();
        Matrix stacked = Matrix.zeros(shape.terms(), shape.parts());
        for (int m = 0; m < matrices.size(); m++) {
            for (int k = 0; k < shape.parts(); k++) {
                double[] column = matrices.get(m).column(k);
                System.arraycopy(column, 0, stacked.column(k), shape.from(m), column.length);
            }
        }
        return stacked;
    }

    /** The Shannon entropy of each row of {@link #stacked}, from 0 at a vertex to log(response parts). */
    public double[] entropies() {
        Matrix stacked = stacked();
        double[] entropies = new double[stacked.rows()];
        for (double[] column : stacked.columnArrays()) {
            for (int j = 0; j < column.length; j++) {
                entropies[j] -= column[j] > 0 ? column[j] * Math.log(column[j]) : 0;
            }
        }
        return entropies;
    }

    Shape shape() {
        return Shape.ofSizes(
                matrices.stream().mapToInt(Matrix::rows).toArray(),
                matrices.get(0).columns());
    }

    /** The weighted coefficients aₘBᵐ, as {@code [response part][term]}. */
    double[][] cells() {
        int[] owners = shape().compositionOfTerms();
        double[][] cells = stacked().columnArrays();
        for (double[] part : cells) {
            for (int j = 0; j < part.length; j++) {
                part[j] *= weights[owners[j]];
            }
        }
        return cells;
    }
}
