package org.codanodes.estimators.smoothing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.codanodes.estimators.LimitException;
import org.codanodes.estimators.execution.Execution;
import org.codanodes.estimators.internal.Arguments;
import org.codanodes.estimators.internal.Vectors;
import org.codanodes.estimators.matrix.Matrix;
import org.codanodes.estimators.resampling.Clusters;

/**
 * C-Loess (Bergman and Holmquist, 2011): a {@link LocalModel} fitted at each point, with tricube weights
 * that reach 0 at the q-th nearest row. Where the local design is singular it takes the weighted mean, and where no
 * row within reach has any weight, the mean of the nearest rows that have.
 *
 * <p>Covariates come in blocks: one column for a plain covariate, or the ilr coordinates of a composition. Each block
 * is scaled to a mean variance of 1, and a constant block is left out.
 */
public final class Loess {
    /** The most covariate columns; far fewer already leave no row near another. */
    public static final int MOST_DIMENSIONS = 200;

    /** The most terms of a local polynomial: degree 2 reaches them with 18 covariate columns. */
    public static final int MOST_TERMS = 200;

    /** The most arithmetic steps that one pass may take: several minutes on one core. */
    private static final double MOST_WORK = 1e12;

    /** Searching a tree costs about as much per neighbour as this many steps. */
    private static final int SEARCH_WORK = 100;

    private static final double WORK_PER_TASK = 1 << 20;

    /** The steps per neighbour and coefficient of a local logit model, which iterates. */
    private static final int REGRESSION_WORK = 30;

    /** Nearer to 1 than this, dividing by 1 less the hat value would magnify rounding, so the row is refitted. */
    private static final double SAFE_HAT = 1 - 1e-5;

    private final Scaling scaling;
    private final SortedRows data;
    private final double largestWeight;

    private Loess(Scaling scaling, SortedRows data, double largestWeight) {
        this.scaling = scaling;
        this.data = data;
        this.largestWeight = largestWeight;
    }

    /** All rows weigh the same. */
    public static Loess of(List<Matrix> covariates, Matrix parts, Execution execution) {
        double[] ones = new double[parts.rows()];
        Arrays.fill(ones, 1);
        return of(covariates, parts, ones, execution);
    }

    /** The weights multiply the tricube weights. A row of weight 0 still counts among the q neighbours. */
    public static Loess of(List<Matrix> covariates, Matrix parts, double[] weights, Execution execution) {
        return of(covariates, parts, weights, LocalModel.LINE, execution);
    }

    /**
     * With another local model than a line by the Aitchison distance. The parts are shared, not copied.
     *
     * @throws LimitException if the local model has too many terms
     */
    public static Loess of(
            List<Matrix> covariates, Matrix parts, double[] weights, LocalModel model, Execution execution) {
        Arguments.atLeast("The number of rows", parts.rows(), 1);
        Arguments.atLeast("The number of blocks of covariates", covariates.size(), 1);
        for (Matrix block : covariates) {
            Arguments.count("The number of rows of covariates", block.rows(), parts.rows());
            Arguments.atLeast("The number of columns in a block", block.columns(), 1);
        }
        Arguments.weights(weights, parts.rows());
        if (model.isDivergence()) {
            Arguments.compositions("The parts", parts);
        } else {
            Arguments.positiveCompositions("The parts", parts);
        }
        int columns = covariates.stream().mapToInt(Matrix::columns).sum();
        if (columns > MOST_DIMENSIONS || model.terms(columns) > MOST_TERMS) {
            throw new LimitException("C-Loess takes at most " + MOST_DIMENSIONS + " covariate columns and " + MOST_TERMS
                    + " local terms. Use fewer covariates or a lower degree.");
        }
        Scaling scaling = Scaling.of(covariates);
        return new Loess(
                scaling,
                new SortedRows(model, scaling.apply(covariates), parts, weights, execution),
                StatUtils.max(weights));
    }

    /** The same smooth of rows that may depend on each other: leaving out, and the band, then go by whole clusters. */
    public Loess inClusters(Clusters clusters) {
        Arguments.count("The number of clustered rows", clusters.rows(), rows());
        return new Loess(scaling, data.in(clusters), largestWeight);
    }

    /** What is fitted at each point. */
    public LocalModel model() {
        return data.model;
    }

    /** The number of training rows. */
    public int rows() {
        return data.rows();
    }

    /** The number of covariate columns in use. */
    public int dimensions() {
        return data.points.columns();
    }

    /** Whether a block of covariates is left out for being constant. */
    public boolean ignores(int block) {
        return scaling.divisors()[Arguments.index("The block", block, scaling.divisors().length)] == 0;
    }

    /** The largest q that these rows allow: all of them, or fewer if smoothing them would take too long. */
    public int mostNeighbours() {
        return (int) Math.max(1, Math.min(rows(), MOST_WORK / (rows() * workPerNeighbour())));
    }

    private double workPerNeighbour() {
        int terms = model().terms(dimensions());
        double fitting = model().isDivergence() && terms > 0
                ? REGRESSION_WORK * (terms + 1.0) * data.partCount()
                : data.values.columns();
        return fitting + (dimensions() == 1 ? 8 : SEARCH_WORK + Math.pow(terms, 2));
    }

    /** The smooth at the training rows. */
    public Smooth smooth(int neighbours, Execution execution) {
        Matrix fitted = Matrix.zeros(rows(), data.partCount());
        double[] deviations = new double[rows()];
        Totals totals = pass(rows(), neighbours, execution, (fit, from, to) -> {
            Matrix block = Matrix.zeros(to - from, fit.value.length);
            Totals sums = new Totals();
            for (int row = from; row < to; row++) {
                if (row == from || sums.refitted || SortedRows.compare(data.points, row - 1, row) != 0) {
                    fit.fit(data.points.row(row), LocalFit.NO_ROW);
                }
                block.setRow(row - from, fit.value);
                deviations[data.order[row]] = Math.sqrt(sums.add(fit, row));
            }
            scatter(data.shares(block), data.order, from, fitted);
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
        Arguments.atLeast("The number of scored rows", mostRows, 1);
        int[] rows =
                IntStream.range(0, rows()).filter(row -> data.weights[row] > 0).toArray();
        int count = Math.min(rows.length, mostRows);
        Totals totals = pass(count, neighbours, execution, (fit, from, to) -> {
            Totals sums = new Totals();
            int previous = LocalFit.NO_ROW;
            for (int i = from; i < to; i++) {
                int row = rows[(int) ((i + 0.5) * rows.length / count)];
                if (!hasShortcut()) {
                    sums.addLeftOut(fit, row);
                    continue;
                }
                if (i == from || sums.refitted || SortedRows.compare(data.points, previous, row) != 0) {
                    fit.fit(data.points.row(row), LocalFit.NO_ROW);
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
        return data.shares(atPoints(
                scaling.apply(covariates),
                data.values.columns(),
                neighbours,
                execution,
                () -> values(LocalFit.on(data, neighbours, execution))));
    }

    /**
     * The slopes of the local fits: for each covariate column, through all blocks, the change in each share per unit of it.
     * They are NaN where the fit is a mean, and for a block that is left out.
     */
    public List<Matrix> slopes(List<Matrix> covariates, int neighbours, Execution execution) {
        int parts = data.partCount();
        Matrix all = regressions(
                covariates,
                dimensions() * parts,
                true,
                neighbours,
                execution,
                local -> MathArrays.concatenate(local.slopes().toRows()));
        List<Matrix> slopes = new ArrayList<>();
        int from = 0;
        for (double divisor : scaling.columnDivisors()) {
            Matrix none = Matrix.zeros(all.rows(), parts);
            slopes.add(
                    divisor == 0
                            ? none.plus(Double.NaN, none)
                            : none.plus(1 / divisor, all.columnRange(from, from + parts)));
            from += divisor == 0 ? 0 : parts;
        }
        return slopes;
    }

    /**
     * A pointwise band for each share, from the jackknife of each local fit over its rows or clusters. It allows for
     * unequal noise, but not for the bias of smoothing a bend.
     */
    public Band band(List<Matrix> covariates, int neighbours, double level, Execution execution) {
        Arguments.strictlyBetween("The level", level, 0, 1);
        int parts = data.partCount();
        Matrix ends = regressions(
                covariates,
                2 * parts,
                false,
                neighbours,
                execution,
                local -> MathArrays.concatenate(local.band(level)));
        return new Band(ends.columnRange(0, parts), ends.columnRange(parts, 2 * parts));
    }

    /** At each point, the root of the local weighted mean of the smooth's squared deviations: the local lack of fit. */
    public double[] smoothedDeviations(Smooth smooth, List<Matrix> covariates, int neighbours, Execution execution) {
        Arguments.count("The number of deviations", smooth.deviations().length, rows());
        SortedRows losses = data.averaging(Vectors.product(smooth.deviations(), smooth.deviations()));
        Matrix means = atPoints(
                scaling.apply(covariates),
                1,
                neighbours,
                execution,
                () -> values(LocalFit.on(losses, neighbours, execution)));
        return Arrays.stream(means.column(0)).map(Math::sqrt).toArray();
    }

    private static UnaryOperator<double[]> values(LocalFit fit) {
        return point -> {
            fit.fit(point, LocalFit.NO_ROW);
            return fit.value;
        };
    }

    private Matrix regressions(
            List<Matrix> covariates,
            int width,
            boolean needsTerms,
            int neighbours,
            Execution execution,
            Function<LocalRegression, double[]> reading) {
        double[] missing = new double[width];
        Arrays.fill(missing, Double.NaN);
        return atPoints(scaling.apply(covariates), width, neighbours, execution, () -> {
            Neighbourhood around = new Neighbourhood(data, neighbours);
            return point -> {
                execution.checkCancelled();
                return around.moveTo(point, LocalFit.NO_ROW) && (around.hasTerms() || !needsTerms)
                        ? reading.apply(new LocalRegression(data, around, execution))
                        : missing;
            };
        });
    }

    /** A row for each point. Each worker sees its points in ascending order, and equal ones once. */
    private Matrix atPoints(
            Matrix points, int width, int neighbours, Execution execution, Supplier<UnaryOperator<double[]>> workers) {
        int[] sorted = SortedRows.order(points, execution);
        Matrix results = Matrix.zeros(sorted.length, width);
        inStretches(sorted.length, neighbours, execution, (from, to) -> {
            UnaryOperator<double[]> worker = workers.get();
            double[] result = worker.apply(points.row(sorted[from]));
            for (int i = from; i < to; i++) {
                if (i > from && SortedRows.compare(points, sorted[i - 1], sorted[i]) != 0) {
                    result = worker.apply(points.row(sorted[i]));
                }
                results.setRow(sorted[i], result);
            }
            return to;
        });
        return results;
    }

    /** Whether the hat values give the leave-one-out error without refitting. */
    private boolean hasShortcut() {
        return !model().isDivergence() && !data.isClustered();
    }

    private static void scatter(Matrix parts, int[] rows, int from, Matrix into) {
        for (int j = 0; j < parts.columns(); j++) {
            double[] source = parts.column(j);
            double[] target = into.column(j);
            for (int i = 0; i < source.length; i++) {
                target[rows[from + i]] = source[i];
            }
        }
    }

    private Totals pass(int points, int neighbours, Execution execution, Stretch stretch) {
        Totals totals = new Totals();
        inStretches(
                        points,
                        neighbours,
                        execution,
                        (from, to) -> stretch.run(LocalFit.on(data, neighbours, execution), from, to))
                .forEach(totals::merge);
        return totals;
    }

    private <T> List<T> inStretches(int points, int neighbours, Execution execution, Execution.RangeFunction<T> work) {
        Arguments.between("The number of neighbours", neighbours, 1, mostNeighbours());
        // A point costs a few neighbours' work whatever q is.
        int length =
                (int) Math.max(SortedRows.FEWEST_POINTS, WORK_PER_TASK / ((neighbours + 16.0) * workPerNeighbour()));
        return execution.mapWithProgress(
                (int) ((points + length - 1L) / length),
                task -> work.apply(task * length, (int) Math.min(points, (task + 1L) * length)));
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
            double own = data.weights[row];
            double hat = own * fit.influence;
            double square = fit.loss(row);
            hats += hat;
            means += fit.isMean ? 1 : 0;
            refitted = own > 0 && (hat > SAFE_HAT || !hasShortcut());
            if (refitted) {
                addLeftOut(fit, row);
            } else if (own > 0) {
                weight += own;
                leftOut += own * (square / ((1 - hat) * (1 - hat)));
            }
            squares += own > 0 ? own * square : 0;
            return square;
        }

        void addLeftOut(LocalFit fit, int row) {
            fit.fit(data.points.row(row), row);
            weight += data.weights[row];
            leftOut += data.weights[row] * fit.loss(row);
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
