package org.codanodes.estimators.linear;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.codanodes.estimators.execution.Execution;
import org.codanodes.estimators.internal.Arguments;
import org.codanodes.estimators.internal.Vectors;
import org.codanodes.estimators.matrix.Matrix;
import org.codanodes.estimators.resampling.Clusters;
import org.jspecify.annotations.Nullable;

/** The rows of a table that have a weight above 0, read tile by tile. The rows and the weights are checked here. */
final class PresentRows {
    /** Where fewer rows are present than one in so many, most of the memory between them is never read. */
    private static final int MOST_SPARSE = 4;

    private final LinearData data;
    private final Shape shape;
    private final int count;
    private final double meanWeight;

    /** Null if all rows are present. */
    private final int @Nullable [] numbers;

    private PresentRows(LinearData data, int count, double meanWeight, int @Nullable [] numbers) {
        this.data = data;
        this.count = count;
        this.meanWeight = meanWeight;
        this.numbers = numbers;
        shape = data.shape();
    }

    static PresentRows of(LinearData data) {
        double[] weights = data.weights();
        if (weights == null) {
            return new PresentRows(data, data.rows(), 1, null);
        }
        int count = 0;
        long signs = 0;
        for (double weight : weights) {
            count += isPositive(weight);
            signs |= Double.doubleToRawLongBits(weight);
        }
        int[] numbers = count == weights.length ? null : positive(weights, count);
        double mean = Vectors.sum(weights) / Math.max(1, count);
        if (!Double.isFinite(mean) || (signs < 0 && !Vectors.areAmounts(weights, weights.length))) {
            Arguments.someWeights(weights, weights.length);
            double divisor = count;
            mean = Math.min(
                    Double.MAX_VALUE,
                    Arrays.stream(weights).map(weight -> weight / divisor).sum());
        }
        return new PresentRows(data, count, count == 0 ? 1 : mean, numbers);
    }

    /** 1 or 0, without a branch, which the counts of a resample would defeat. */
    private static int isPositive(double weight) {
        long bits = Double.doubleToRawLongBits(weight);
        return (int) ((-bits & ~bits) >>> 63);
    }

    private static int[] positive(double[] weights, int count) {
        int[] numbers = new int[count];
        for (int row = 0, found = 0; found < count; row++) {
            numbers[found] = row;
            found += isPositive(weights[row]);
        }
        return numbers;
    }

    /** For a portion of a table, whose weights are relative to the mean of the whole. */
    PresentRows relativeTo(double mean) {
        return new PresentRows(data, count, mean, numbers);
    }

    Shape shape() {
        return shape;
    }

    int count() {
        return count;
    }

    boolean haveWeights() {
        return data.weights() != null;
    }

    boolean haveUnequalWeights() {
        double[] weights = data.weights();
        if (weights == null) {
            return false;
        }
        DoubleSummaryStatistics range =
                Arrays.stream(weights).filter(weight -> weight > 0).summaryStatistics();
        return range.getMin() < range.getMax();
    }

    double meanWeight() {
        return meanWeight;
    }

    /** The clusters of the present rows, given those of all. */
    Clusters among(Clusters clusters) {
        Arguments.count("The clusters' number of rows", clusters.rows(), data.rows());
        return numbers == null ? clusters : clusters.select(numbers);
    }

    /** Sums over tiles that are read for this sum alone, so the memory does not grow with the rows. */
    double[][] sum(TileSum sum, Tile.Scale scale, Execution execution) {
        return TiledData.sumTiles(shape, count, () -> sum.newTable(shape), execution, () -> {
            Reader reader = new Reader();
            TiledData.Term term = sum.newTerm(shape, TiledData.rowsPerTask(shape, count));
            Tile tile = term.newTile(shape, Math.min(Tile.ROWS, count));
            return new TiledData.Worker(term, (index, sums) -> {
                int start = index * Tile.ROWS;
                term.add(index, reader.read(start, Math.min(count, start + Tile.ROWS), scale, tile), sums);
            });
        });
    }

    /** Has a workspace, so it serves one thread. */
    final class Reader {
        private final Closure closure = new Closure(Math.min(Tile.ROWS, count));
        private final Prefetch prefetch = new Prefetch();

        /** The present rows from {@code from} up to {@code to}, in the arrays of the given tile. */
        Tile read(int from, int to, Tile.Scale scale, Tile arrays) {
            if (copyWeights(from, to, factors())) {
                scale.turnIntoFactors(factors(), meanWeight, to - from);
            }
            return read(from, to, arrays);
        }

        /** Copies the rows' weights as they were given, and says whether there are any. */
        boolean copyWeights(int from, int to, double[] into) {
            double[] weights = data.weights();
            if (weights != null) {
                copy(weights, from, to - from, into);
            }
            return weights != null;
        }

        /** The rows closed to the {@link #factors}, which are 1 unless it has read with a scale. */
        Tile read(int from, int to, Tile arrays) {
            int rows = to - from;
            for (int m = 0; m < shape.compositions(); m++) {
                double[][] into = Arrays.copyOfRange(arrays.predictors(), shape.from(m), shape.to(m));
                close("A predictor", data.compositions().get(m), from, rows, into);
            }
            close("The response", data.response(), from, rows, arrays.response());
            return new Tile(rows, arrays.predictors(), arrays.response());
        }

        /** What the rows of the last tile were multiplied by. */
        double[] factors() {
            return closure.factors();
        }

        private void copy(double[] column, int from, int rows, double[] into) {
            int[] picked = numbers;
            if (picked == null) {
                System.arraycopy(column, from, into, 0, rows);
                return;
            }
            for (int i = 0; i < rows; i++) {
                into[i] = column[picked[from + i]];
            }
        }

        private void close(String name, Matrix parts, int from, int rows, double[][] into) {
            int start = numbers == null ? from : numbers[from];
            int end = numbers == null ? from + rows : numbers[from + rows - 1];
            for (int j = 0; j < into.length; j++) {
                if (j % Prefetch.COLUMNS == 0 && end - start < MOST_SPARSE * rows) {
                    prefetch.someColumns(parts, j, start, end);
                }
                copy(parts.column(j), from, rows, into[j]);
            }
            closure.close(name, into, rows, i -> numbers == null ? from + i : numbers[from + i]);
        }
    }
}
