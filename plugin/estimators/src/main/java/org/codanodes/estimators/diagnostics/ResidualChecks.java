package org.codanodes.estimators.diagnostics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.stat.StatUtils;
import org.codanodes.estimators.execution.Execution;
import org.codanodes.estimators.internal.Arguments;
import org.codanodes.estimators.internal.Vectors;
import org.codanodes.estimators.matrix.Matrix;
import org.codanodes.estimators.resampling.Clusters;

/**
 * Tests of a matrix of residuals, with a row per observation. Each column is centred and scaled first, so that every
 * part counts alike. All but the test of the spread take their null distribution from flipping the signs of rows, and
 * so allow unequal noise.
 */
public final class ResidualChecks {
    /** The spread is compared between the highest and the lowest of this many equal groups. */
    private static final int SPREAD_GROUPS = 5;

    /** Residuals this small are the rounding of an exact fit. */
    private static final double ROUNDING = 1e-9;

    private static final double LEVERAGE_STEP = 1e-6;

    private final double[][] rows;
    private final double[] squares;
    private final double total;

    /**
     * Prepares the residuals, which must be finite.
     *
     * @param unit the size of the values that were fitted, against which rounding is told from a residual
     */
    public ResidualChecks(Matrix residuals, double unit) {
        Arguments.finite("The residuals", residuals);
        Arguments.notNegative("The unit", unit);
        List<double[]> standard = new ArrayList<>();
        for (double[] column : residuals.columnArrays()) {
            double[] centred = Vectors.shifted(column, -Vectors.sum(column) / column.length);
            double spread = Vectors.norm(centred) / Math.sqrt(column.length);
            Vectors.scale(spread > ROUNDING * unit ? 1 / spread : 0, centred);
            standard.add(centred);
        }
        rows = Matrix.ofColumns(residuals.rows(), standard).toRows();
        squares = Arrays.stream(rows).mapToDouble(row -> Vectors.dot(row, row)).toArray();
        total = Vectors.sum(squares);
    }

    /** Each row's length, in units of the root mean square of all. */
    public double[] lengths() {
        return Arrays.stream(squares)
                .map(square -> total > 0 ? Math.sqrt(square * rows.length / total) : 0)
                .toArray();
    }

    /** Whether neighbours are alike. The size is Moran's I, which for successive rows is the autocorrelation. */
    public Symptom resemblance(RowPairs pairs) {
        Arguments.indices("The pairs", pairs.first(), rows.length);
        Arguments.indices("The pairs", pairs.second(), rows.length);
        double sum = 0;
        double variance = 0;
        for (int pair = 0; pair < pairs.first().length; pair++) {
            double product = Vectors.dot(rows[pairs.first()[pair]], rows[pairs.second()[pair]]);
            sum += product;
            variance += product * product;
        }
        return variance == 0
                ? new Symptom(0, 1)
                : new Symptom(
                        sum / pairs.first().length * rows.length / total, Erf.erfc(sum / Math.sqrt(2 * variance)) / 2);
    }

    /** Whether the rows of a cluster are alike. The size is the mean correlation of two such rows. */
    public Symptom withinClusters(Clusters clusters) {
        Arguments.count("The number of clustered rows", clusters.rows(), rows.length);
        SquaredSum all = new SquaredSum(0, 0, 0);
        double pairs = 0;
        for (int[] members : clusters.members()) {
            all = all.plus(SquaredSum.of(
                    Arrays.stream(members).mapToObj(row -> rows[row]).toArray(double[][]::new)));
            pairs += members.length * (members.length - 1.0);
        }
        return new Symptom(
                pairs == 0 || total == 0 ? 0 : (all.value - all.mean) / pairs * rows.length / total, all.pValue());
    }

    /**
     * Whether the residuals follow terms that the fit lacks. The size is the share of their variance that these
     * explain.
     *
     * @param added what those terms {@linkplain Span#beyond add} to the fit's own
     * @param clusters the rows whose signs flip together
     */
    public Symptom along(Span added, Clusters clusters) {
        Arguments.count("The number of clustered rows", clusters.rows(), rows.length);
        if (total == 0 || added.rank() == 0) {
            return new Symptom(0, 1);
        }
        Arguments.count("The number of rows of the terms", added.basis().get(0).length, rows.length);
        int parts = rows[0].length;
        double[][] scores = new double[clusters.count()][added.rank() * parts];
        for (int term = 0; term < added.rank(); term++) {
            double[] direction = added.basis().get(term);
            for (int row = 0; row < rows.length; row++) {
                for (int part = 0; part < parts; part++) {
                    scores[clusters.clusterOfRow()[row]][term * parts + part] += direction[row] * rows[row][part];
                }
            }
        }
        SquaredSum explained = SquaredSum.of(scores);
        return new Symptom(explained.value / total, explained.pValue());
    }

    /**
     * Whether the residuals' lengths follow the terms or their leverage, by the F test of that regression. The size is
     * the ratio of the mean lengths in the fifths of the rows where they are fitted highest and lowest. Both
     * figures are NaN with fewer than five rows for each term of that regression.
     */
    public Symptom spread(Matrix terms, Execution execution) {
        Arguments.count("The number of rows of the terms", terms.rows(), rows.length);
        double[] leverages = Span.withIntercept(terms, execution).leverages();
        // Rounded, so that equal leverages do not leave their rounding errors as a term.
        Arrays.setAll(leverages, row -> Math.rint(leverages[row] * rows.length / LEVERAGE_STEP));
        Span span = Span.withIntercept(terms.beside(Matrix.ofColumns(leverages)), execution);
        int group = rows.length / SPREAD_GROUPS;
        if (span.rank() > group) {
            return new Symptom(Double.NaN, Double.NaN);
        }
        if (total == 0 || span.rank() < 2) {
            return new Symptom(1, 1);
        }
        double[] lengths = lengths();
        double[] fitted = span.project(lengths);
        double explained = Math.min(1, StatUtils.variance(fitted) / StatUtils.variance(lengths));
        if (!(explained > 0)) {
            return new Symptom(1, 1);
        }
        double[] ordered = IntStream.range(0, rows.length)
                .boxed()
                .sorted(Comparator.comparingDouble(row -> fitted[row]))
                .mapToDouble(row -> lengths[row])
                .toArray();
        return new Symptom(
                StatUtils.sum(ordered, rows.length - group, group) / StatUtils.sum(ordered, 0, group),
                Beta.regularizedBeta(1 - explained, (rows.length - span.rank()) / 2.0, (span.rank() - 1) / 2.0));
    }

    /** The squared length of a sum of vectors, with its mean and variance when their signs are flipped at random. */
    private record SquaredSum(double value, double mean, double variance) {
        static SquaredSum of(double[][] vectors) {
            double[] sum = new double[vectors[0].length];
            double mean = 0;
            double fourths = 0;
            for (double[] vector : vectors) {
                Vectors.addMultiple(1, vector, sum);
                double square = Vectors.dot(vector, vector);
                mean += square;
                fourths += square * square;
            }
            // Both Gram matrices have the same sum of squares, so the smaller one serves.
            double[][] fewer = vectors.length <= sum.length
                    ? vectors
                    : Matrix.ofRows(vectors).columnArrays();
            double gram = 0;
            for (double[] left : fewer) {
                for (double[] right : fewer) {
                    double product = Vectors.dot(left, right);
                    gram += product * product;
                }
            }
            return new SquaredSum(Vectors.dot(sum, sum), mean, 2 * (gram - fourths));
        }

        SquaredSum plus(SquaredSum other) {
            return new SquaredSum(value + other.value, mean + other.mean, variance + other.variance);
        }

        /** From the gamma distribution with the same mean and variance. */
        double pValue() {
            return variance > ROUNDING * mean
                    ? Gamma.regularizedGammaQ(mean * mean / variance, value * mean / variance)
                    : 1;
        }
    }
}
