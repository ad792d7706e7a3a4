package org.codanodes.estimators.logit;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.codanodes.estimators.execution.Execution;
import org.codanodes.estimators.matrix.Matrix;
import org.codanodes.estimators.resampling.Resampling;
import org.codanodes.estimators.resampling.TestResult;

/**
 * The permutation tests and the bootstrap of a fit without row weights. The robust scale stays at the fit's, and each
 * observed statistic is computed as its replicates are, so the tests stay exact even where the loss has several minima.
 *
 * @param terms the design matrix of the fit
 */
public record LogitRefits(Matrix terms, LogitFit fit) {
    /** Permutes the response rows; a smaller objective is more extreme. */
    public TestResult testIndependence(Resampling resampling) {
        Execution execution = resampling.execution().quiet();
        LogitRegression regression = fit.regression();
        return resampling.test(
                regression.fit(fit.design(), fit.response(), execution).objective(),
                TestResult.Extreme.SMALL,
                () -> random -> regression
                        .fit(fit.design(), fit.response().selectRows(random.permutation(terms.rows())), execution)
                        .objective());
    }

    /** Permutes the rows of the given terms together; a larger drop in the objective is more extreme. */
    public TestResult testTerms(int[] tested, Resampling resampling) {
        Execution execution = resampling.execution().quiet();
        Matrix others = terms.selectColumns(IntStream.range(0, terms.columns())
                .filter(term -> Arrays.stream(tested).noneMatch(chosen -> chosen == term))
                .toArray());
        Matrix chosen = terms.selectColumns(tested);
        LogitFit reduced = fit.regression().fit(LogitDesign.of(others, execution), fit.response(), execution);
        // A scaled loss gives up on rows far from its start, so it must not start without the tested terms.
        LogitRegression regression = fit.scale() > 0
                ? fit.regression()
                : fit.regression()
                        .startingAt(spread(
                                reduced.coefficients(),
                                IntStream.range(0, others.columns()).toArray()));
        return resampling.test(
                reduced.objective() - objective(regression, others.beside(chosen), execution),
                TestResult.Extreme.LARGE,
                () -> random -> reduced.objective()
                        - objective(
                                regression,
                                others.beside(chosen.selectRows(random.permutation(terms.rows()))),
                                execution));
    }

    private double objective(LogitRegression regression, Matrix design, Execution execution) {
        return regression
                .fit(LogitDesign.of(design, execution), fit.response(), execution)
                .objective();
    }

    /**
     * The coefficients on the given rows, which may repeat. They are zero for a term that the fit itself left out, and
     * NaN where these rows do not determine them or the solver did not converge.
     */
    public Matrix coefficientsOn(int[] rows, Execution execution) {
        boolean[] aliased = fit.aliased();
        int[] kept = IntStream.range(0, aliased.length).filter(j -> !aliased[j]).toArray();
        LogitDesign design = LogitDesign.of(terms.selectColumns(kept).selectRows(rows), execution);
        LogitFit refit = fit.regression()
                .startingAt(fit.coefficients().selectRows(kept))
                .fit(design, fit.response().selectRows(rows), execution);
        Matrix coefficients = refit.coefficients();
        boolean[] entangled = design.entangled();
        for (double[] column : coefficients.columnArrays()) {
            Arrays.setAll(column, term -> entangled[term] || !refit.converged() ? Double.NaN : column[term]);
        }
        return spread(coefficients, kept);
    }

    /** The coefficients at the given places among all terms, with zeros between. */
    private Matrix spread(Matrix coefficients, int[] places) {
        Matrix all = Matrix.zeros(terms.columns(), coefficients.columns());
        for (int row = 0; row < places.length; row++) {
            all.setRow(places[row], coefficients.row(row));
        }
        return all;
    }
}
