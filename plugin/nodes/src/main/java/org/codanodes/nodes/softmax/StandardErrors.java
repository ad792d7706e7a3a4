package org.codanodes.nodes.softmax;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.special.Erf;
import org.codanodes.estimators.logit.ErrorMethod;
import org.codanodes.estimators.logit.Leverage;
import org.codanodes.estimators.matrix.Matrix;
import org.codanodes.estimators.resampling.Clusters;
import org.codanodes.nodes.Words;
import org.codanodes.nodes.input.Extent;
import org.codanodes.nodes.input.RowSum;
import org.codanodes.nodes.input.Sampling;
import org.codanodes.nodes.input.SpreadRows;
import org.codanodes.nodes.node.Context;
import org.codanodes.nodes.setting.OneOf;
import org.codanodes.nodes.setting.Setting;
import org.codanodes.nodes.setting.Settings;
import org.codanodes.nodes.table.Frame;

/**
 * How a model's standard errors are found, once its settings have met its rows.
 *
 * @param plain whether the setting is automatic and the rows have neither weights nor clusters; a model with a
 *     likelihood then takes its classical errors in place of the method's
 * @param clusters the declared ones, or else single rows
 * @param degreesOfFreedom of Student's t for tests and intervals; infinite for the normal distribution
 */
public record StandardErrors(ErrorMethod method, boolean plain, Clusters clusters, double degreesOfFreedom) {
    /** What the user chooses. */
    public enum Choice {
        AUTO,
        SANDWICH,
        JACKKNIFE
    }

    public static final Setting<Choice> ERRORS = Setting.of(
                    "errors",
                    "Standard errors",
                    "How the standard errors of coefficients and effects are estimated.",
                    OneOf.of(
                                    Choice.AUTO,
                                    "Automatic",
                                    "The jackknife if there are weights or clusters, and otherwise the learner's usual errors.")
                            .or(
                                    Choice.SANDWICH,
                                    "Sandwich",
                                    "Allows unequal noise, but is too small with few rows or clusters.")
                            .or(
                                    Choice.JACKKNIFE,
                                    "Jackknife",
                                    "Leaves out each row or cluster in turn, and tests by Student's t. It holds in small samples."),
                    Choice.AUTO)
            .asAdvanced();

    /** With fewer rows for each term, or a larger leverage, errors without a small-sample factor are too small. */
    private static final int FEWEST_ROWS_PER_TERM = 10;

    private static final double LARGEST_LEVERAGE = 0.5;

    /** For fitted rows, and a design with so many terms that are not aliased. */
    public static StandardErrors of(Frame rows, Settings settings, int rank) {
        Clusters clusters = Sampling.of(settings).clusters(rows).orElseGet(() -> Clusters.singletons(rows.rows()));
        return of(rows.rows(), clusters, settings, rank);
    }

    /** For rows that lie elsewhere. Each stands alone, and the {@link #clusters} list none of them. */
    public static StandardErrors of(SpreadRows rows, Settings settings, int rank) {
        return of(rows.count(), Clusters.singletons(0), settings, rank);
    }

    /** Refuses clusters, for rows that lie elsewhere. */
    public static void requireSummable(Settings settings) {
        if (Sampling.of(settings).isClustered()) {
            throw SpreadRows.refusal(
                    Sampling.CLUSTER,
                    "the standard errors need the rows of each cluster together",
                    "Leave it empty, which changes no coefficient");
        }
    }

    private static StandardErrors of(long rows, Clusters clusters, Settings settings, int rank) {
        Sampling sampling = Sampling.of(settings);
        Choice choice = settings.get(ERRORS);
        boolean plain = choice == Choice.AUTO && !sampling.isWeighted() && !sampling.isClustered();

        if (plain || choice == Choice.SANDWICH) {
            return new StandardErrors(ErrorMethod.SANDWICH, plain, clusters, Double.POSITIVE_INFINITY);
        }
        double degrees = sampling.isClustered() ? clusters.count() - 1 : (double) (rows - rank);
        return new StandardErrors(ErrorMethod.JACKKNIFE, false, clusters, degrees);
    }

    /** The covariance, or NaN throughout if the rows leave nothing to estimate it from. */
    public Matrix orMissing(Matrix covariance) {
        if (degreesOfFreedom < 1 || (clusters.count() < 2 && !clusters.areSingletons())) {
            Arrays.stream(covariance.columnArrays()).forEach(column -> Arrays.fill(column, Double.NaN));
        }
        return covariance;
    }

    /** The two-sided p-value of a coefficient over its error. */
    public static double pValue(double ratio, double degreesOfFreedom) {
        if (Double.isNaN(ratio) || degreesOfFreedom < 1) {
            return Double.NaN;
        }
        return Double.isInfinite(degreesOfFreedom)
                ? Erf.erfc(Math.abs(ratio) / Math.sqrt(2))
                : Beta.regularizedBeta(
                        degreesOfFreedom / (degreesOfFreedom + ratio * ratio), degreesOfFreedom / 2, 0.5);
    }

    /**
     * Warns where these errors are too small.
     *
     * @param terms the design matrix of the rows, whose columns have the names
     * @param leverages of the rows; asked for only if needed
     */
    public void warn(
            Frame rows,
            List<String> names,
            Matrix terms,
            boolean[] aliased,
            Supplier<double[]> leverages,
            Context context) {
        warn(
                rows.rows(),
                names,
                aliased,
                term -> restsOnOneCluster(terms.column(term)),
                () -> bentTo(rows, leverages.get()),
                context);
    }

    /** The same for rows that lie elsewhere, once their next pass has run. */
    public void warn(
            SpreadRows rows,
            List<String> names,
            SpreadRows.Columns terms,
            boolean[] aliased,
            Supplier<Leverage> leverage,
            Context context) {
        List<String> bent = new ArrayList<>();
        if (method == ErrorMethod.SANDWICH) {
            Leverage rule = leverage.get();
            SpreadRows.Weights weights = rows.weights();
            rows.onNextPass(
                    new RowSum<Optional<String>>(
                            (batch, silent) -> bentTo(
                                    batch,
                                    rule.ofRows(
                                            terms.of(batch, silent),
                                            weights.of(batch).orElse(null),
                                            silent.execution())),
                            (earlier, later) -> earlier.or(() -> later)),
                    first -> first.ifPresent(bent::add));
        }
        rows.onNextPass(
                RowSum.<Extent>ofEach((batch, silent) -> Extent.ofEach(terms.of(batch, silent)), Extent::plus),
                extents -> warn(
                        rows.count(),
                        names,
                        aliased,
                        term -> extents.get(term).isConstantButForOne(),
                        () -> bent.stream().findFirst(),
                        context));
    }

    private void warn(
            long rows,
            List<String> names,
            boolean[] aliased,
            IntPredicate isLone,
            Supplier<Optional<String>> bent,
            Context context) {
        int[] kept = IntStream.range(0, aliased.length)
                .filter(term -> !aliased[term])
                .toArray();
        if (kept.length >= rows) {
            // The fit itself has said that its errors mean nothing.
            return;
        }
        List<String> lone =
                Arrays.stream(kept).skip(1).filter(isLone).mapToObj(names::get).toList();
        if (!lone.isEmpty()) {
            String unit = clusters.areSingletons() ? "row" : "cluster";
            context.warn("A single " + unit + " sets " + Words.list(lone)
                    + " apart, so the standard errors there miss that " + unit
                    + "'s own noise and are too small. Merge such a level with another, or leave the covariate out.");
        }
        if (method == ErrorMethod.SANDWICH) {
            warnOfSandwich(rows, kept.length, lone.isEmpty() ? bent.get() : Optional.empty(), context);
        }
    }

    private void warnOfSandwich(long rows, int rank, Optional<String> bent, Context context) {
        String remedy = " Set " + ERRORS.inWords() + " to jackknife.";
        if (rows < (long) FEWEST_ROWS_PER_TERM * rank) {
            context.warn("With " + Words.count(rows, "row") + " for " + Words.count(rank, "term") + ", fewer than "
                    + FEWEST_ROWS_PER_TERM + " for each, the standard errors tend to be too small." + remedy);
            return;
        }
        bent.ifPresent(row -> context.warn(
                row + ": the fit bends to that row, so the standard errors tend to be too small." + remedy));
    }

    /** Names the first row whose leverage is too large. */
    private static Optional<String> bentTo(Frame rows, double[] leverages) {
        for (int row = 0; row < leverages.length; row++) {
            if (leverages[row] > LARGEST_LEVERAGE) {
                return Optional.of("The leverage of " + rows.rowName(row) + " is "
                        + Words.number(Math.round(100 * leverages[row]) / 100.0));
            }
        }
        return Optional.empty();
    }

    /** Whether the term is constant outside some one cluster: that of the first row, or of the first that differs. */
    private boolean restsOnOneCluster(double[] term) {
        int other = 0;
        while (other < term.length - 1 && term[other] == term[0]) {
            other++;
        }
        return isConstantOutside(term, clusters.clusterOfRow()[0])
                || isConstantOutside(term, clusters.clusterOfRow()[other]);
    }

    private boolean isConstantOutside(double[] term, int cluster) {
        double seen = Double.NaN;
        for (int row = 0; row < term.length; row++) {
            if (clusters.clusterOfRow()[row] != cluster) {
                if (term[row] != seen && !Double.isNaN(seen)) {
                    return false;
                }
                seen = term[row];
            }
        }
        return true;
    }
}
