package org.codanodes.estimators.smoothing;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.codanodes.estimators.execution.Execution;
import org.codanodes.estimators.matrix.Matrix;
import org.codanodes.estimators.simplex.Basis;
import org.codanodes.estimators.simplex.Transform;

/**
 * C-Loess (Bergman and Holmquist, 2011): local linear least squares on log-ratio coordinates, with tricube weights
 * that reach 0 at the q-th nearest row. Where the local design is singular it takes the weighted mean, and where no
 * row within reach has any weight, the mean of the nearest rows that have.
 *
 * <p>Covariates come in blocks: one column for a plain covariate, or the ilr coordinates of a composition. Each block
 * is scaled to a mean variance of 1, and a constant block is left out.
 */
public final class Loess {
    /** The most covariate columns; far fewer already leave no row near another. */
    public static final int MOST_DIMENSIONS = 200;

    /** The most arithmetic steps that one pass may take: several minutes on one core. */
    private static final double MOST_WORK = 1e12;

    /** Searching a tree costs about as much per neighbour as this many steps. */
    private static final int SEARCH_WORK = 100;

    private static final double WORK_PER_TASK = 1 << 20;

    /** Shorter columns would cost more to allocate than to fill. */
    private static final int FEWEST_POINTS = 32;

    /** Nearer to 1 than this, dividing by 1 less the hat value would magnify rounding, so the row is refitted. */
    private static final double SAFE_HAT = 1 - 1e-5;

    private final Scaling scaling;
    private final Transform ilr;
    private final int[] order;
    private final Sample sample;
    private final double largestWeight;

    private Loess(List<Matrix> covariates, Matrix parts, double[] weights, Execution execution) {
        largestWeight = Arrays.stream(weights).max().orElse(0);
        if (!(largestWeight > 0) || Arrays.stream(weights).anyMatch(w -> w < 0 || Double.isInfinite(w))) {
            throw new IllegalArgumentException("The weights must be finite and not negative, and some row needs one.");
        }
        scaling = Scaling.of(covariates);
        ilr = Transform.ilr(Basis.helmert(parts.columns()));
        Matrix points = scaling.apply(covariates);
        order = Sample.order(points, execution);
        Matrix coordinates = Matrix.zeros(order.length, parts.columns() - 1);
        execution.forEachRange(order.length, Math.max(FEWEST_POINTS, (1 << 14) / parts.columns()), (from, to) -> {
            Matrix block = ilr.apply(parts.selectRows(Arrays.copyOfRange(order, from, to)));
            for (int j = 0; j < block.columns(); j++) {
                System.arraycopy(block.column(j), 0, coordinates.column(j), from, to - from);
            }
        });
        if (!Arrays.stream(coordinates.column(0)).allMatch(Double::isFinite)) {
            throw new IllegalArgumentException("C-Loess takes logarithms, so every part must be above zero.");
        }
        double[] relative = Arrays.stream(order)
                .mapToDouble(row -> weights[row] / largestWeight)
                .toArray();
        sample = new Sample(points.selectRows(order), coordinates, relative);
    }

    /** All rows weigh the same. */
    public static Loess of(List<Matrix> covariates, Matrix parts, Execution execution) {
        double[] ones = new double[parts.rows()];
        Arrays.fill(ones, 1);
        return of(covariates, parts, ones, execution);
    }

    /** The weights multiply the tricube weights. A row of weight 0 still counts among the q neighbours. */
    public static Loess of(List<Matrix> covariates, Matrix parts, double[] weights, Execution execution) {
        if (covariates.isEmpty() || parts.columns() < 2 || parts.rows() == 0) {
            throw new IllegalArgumentException("C-Loess needs a covariate, two parts and a row.");
        }
        if (weights.length != parts.rows() || covariates.stream().anyMatch(block -> block.rows() != parts.rows())) {
            throw new IllegalArgumentException("The covariates, parts and weights differ in their numbers of rows.");
        }
        if (covariates.stream().mapToInt(Matrix::columns).sum() > MOST_DIMENSIONS) {
            throw new IllegalArgumentException("C-Loess takes at most " + MOST_DIMENSIONS + " covariate columns.");
        }
        return new Loess(covariates, parts, weights, execution);
    }

    public int rows() {
        return sample.rows();
    }

    /** The number of covariate columns in use. */
    public int dimensions() {
        return sample.points.columns();
    }

    /** Whether a block of covariates is left out for being constant. */
    public boolean ignores(int block) {
        return scaling.divisors()[block] == 0;
    }

    /** The largest q that this sample allows: its rows, or fewer if smoothing them would take too long. */
    public int mostNeighbours() {
        return (int) Math.max(1, Math.min(rows(), MOST_WORK / (rows() * workPerNeighbour())));
    }

    private double workPerNeighbour() {
        return sample.coordinates.columns() + (dimensions() == 1 ? 8 : SEARCH_WORK + Math.pow(dimensions(), 2));
    }

    public Smooth smooth(int neighbours, Execution execution) {
        Matrix fitted = Matrix.zeros(rows(), sample.coordinates.columns() + 1);
        double[] deviations = new double[rows()];
        Totals totals = pass(rows(), neighbours, execution, (fit, from, to) -> {
            Matrix block = Matrix.zeros(to - from, fit.value.length);
            Totals sums = new Totals();
            for (int row = from; row < to; row++) {
                if (row == from || sums.refitted || Sample.compare(sample.points, row - 1, row) != 0) {
                    fit.fit(sample.points.row(row), LocalFit.NO_ROW);
                }
                block.setRow(row - from, fit.value);
                deviations[order[row]] = Math.sqrt(sums.add(fit, row));
            }
            scatter(block, order, from, fitted);
            return sums;
        });
        return new Smooth(
                fitted,
                deviations,
                totals.squares * largestWeight,
                totals.leftOut / totals.weight,
                totals.hats,
                totals.means);
    }

    /** The leave-one-out error of {@link #smooth}, over at most the given number of evenly spread rows. */
    public double leaveOneOutError(int neighbours, int mostRows, Execution execution) {
        int[] rows = IntStream.range(0, rows())
                .filter(row -> sample.weights[row] > 0)
                .toArray();
        int count = Math.min(rows.length, mostRows);
        Totals totals = pass(count, neighbours, execution, (fit, from, to) -> {
            Totals sums = new Totals();
            int previous = LocalFit.NO_ROW;
            for (int i = from; i < to; i++) {
                int row = rows[(int) ((i + 0.5) * rows.length / count)];
                if (i == from || sums.refitted || Sample.compare(sample.points, previous, row) != 0) {
                    fit.fit(sample.points.row(row), LocalFit.NO_ROW);
                }
                sums.add(fit, row);
                previous = row;
            }
            return sums;
        });
        return totals.leftOut / totals.weight;
    }

    /** The closed compositions at any points, inside the data or not. The blocks are as in training, without NaN. */
    public Matrix predict(List<Matrix> covariates, int neighbours, Execution execution) {
        Matrix points = scaling.apply(covariates);
        int[] sorted = Sample.order(points, execution);
        Matrix predicted = Matrix.zeros(sorted.length, sample.coordinates.columns() + 1);
        pass(sorted.length, neighbours, execution, (fit, from, to) -> {
            Matrix block = Matrix.zeros(to - from, fit.value.length);
            for (int i = from; i < to; i++) {
                if (i == from || Sample.compare(points, sorted[i - 1], sorted[i]) != 0) {
                    fit.fit(points.row(sorted[i]), LocalFit.NO_ROW);
                }
                block.setRow(i - from, fit.value);
            }
            scatter(block, sorted, from, predicted);
            return new Totals();
        });
        return predicted;
    }

    private void scatter(Matrix coordinates, int[] rows, int from, Matrix into) {
        Matrix parts = ilr.invert(coordinates);
        for (int j = 0; j < parts.columns(); j++) {
            double[] source = parts.column(j);
            double[] target = into.column(j);
            for (int i = 0; i < source.length; i++) {
                target[rows[from + i]] = source[i];
            }
        }
    }

    private Totals pass(int points, int neighbours, Execution execution, Stretch stretch) {
        if (neighbours < 1 || neighbours > mostNeighbours()) {
            throw new IllegalArgumentException(
                    "The neighbours must be 1 to " + mostNeighbours() + " for these rows, not " + neighbours + ".");
        }
        // A point costs a few neighbours' work whatever q is.
        int length = (int) Math.max(FEWEST_POINTS, WORK_PER_TASK / ((neighbours + 16.0) * workPerNeighbour()));
        Totals totals = new Totals();
        execution
                .mapWithProgress(
                        (int) ((points + length - 1L) / length),
                        task -> stretch.run(LocalFit.on(sample, neighbours, execution), task * length, (int)
                                Math.min(points, (task + 1L) * length)))
                .forEach(totals::merge);
        return totals;
    }

    private interface Stretch {
        Totals run(LocalFit fit, int from, int to);
    }

    /** Sums over training rows. */
    private final class Totals {
        double weight;
        double squares;
        double leftOut;
        double hats;
        int means;

        /** Whether the last row overwrote the workspace's fit. */
        boolean refitted;

        /** Adds a row, given the fit at its point, and returns its squared deviation. */
        double add(LocalFit fit, int row) {
            double own = sample.weights[row];
            double hat = own * fit.influence;
            double square = squaredDeviation(fit, row);
            weight += own;
            squares += own * square;
            hats += hat;
            means += fit.isMean ? 1 : 0;
            refitted = hat > SAFE_HAT;
            if (refitted) {
                fit.fit(sample.points.row(row), row);
            }
            leftOut += own * (refitted ? squaredDeviation(fit, row) : square / ((1 - hat) * (1 - hat)));
            return square;
        }

        private double squaredDeviation(LocalFit fit, int row) {
            double sum = 0;
            for (int j = 0; j < fit.value.length; j++) {
                double difference = sample.coordinates.get(row, j) - fit.value[j];
                sum += difference * difference;
            }
            return sum;
        }

        void merge(Totals other) {
            weight += other.weight;
            squares += other.squares;
            leftOut += other.leftOut;
            hats += other.hats;
            means += other.means;
        }
    }
}
