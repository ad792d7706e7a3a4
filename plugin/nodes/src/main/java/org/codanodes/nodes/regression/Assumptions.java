package org.codanodes.nodes.regression;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.codanodes.estimators.diagnostics.RowPairs;
import org.codanodes.estimators.diagnostics.Symptom;
import org.codanodes.estimators.matrix.Matrix;
import org.codanodes.estimators.resampling.Clusters;
import org.codanodes.estimators.spatial.Geometry;
import org.codanodes.nodes.Refusal;
import org.codanodes.nodes.Words;
import org.codanodes.nodes.input.Sampling;
import org.codanodes.nodes.node.Context;
import org.codanodes.nodes.node.Run;
import org.codanodes.nodes.setting.Guess;
import org.codanodes.nodes.table.Column;
import org.codanodes.nodes.table.ColumnType;
import org.codanodes.nodes.table.Field;
import org.codanodes.nodes.table.Frame;

/** Where a test or the bootstrap takes rows as independent or equally noisy, this checks that they are. */
public final class Assumptions {
    /** A long table is checked on so many stretches of so many rows, which keeps neighbours together. */
    private static final int STRETCHES = 20;

    private static final int STRETCH_ROWS = 250;

    /** Fewer sets of rows with the same predictors are the levels of a covariate, not clusters. */
    private static final int FEWEST_REPEATED = 10;

    private static final int MOST_TESTED_TERMS = 100;

    private final Refit refit;
    private final Frame rows;
    private final Residuals residuals;

    private Assumptions(Refit refit, Frame rows, Residuals residuals) {
        this.refit = refit;
        this.rows = rows;
        this.residuals = residuals;
    }

    /** For a bootstrap or a test that is always wild, both of which allow unequal noise. */
    public static void warnOfDependence(Run run, Refit refit, ResamplingPlan plan) {
        if (!plan.isGrouped()) {
            of(refit).ifPresent(assumptions -> assumptions.warnOfDependence(run));
        }
    }

    /**
     * For a test that permutes rows unless the plan is wild.
     *
     * @param tested the predictors that it tests
     */
    public static void warnOfPermuting(Run run, Refit refit, ResamplingPlan plan, List<PredictorColumns> tested) {
        if (!plan.isWild() && (plan.isGrouped() || Sampling.of(plan.recipe()).isWeighted())) {
            run.warn("Permuting takes the rows as independent and alike, although the model has "
                    + (plan.blocked() ? "a time or coordinates" : "weights or clusters")
                    + ", so the p-value may be far too small. Set "
                    + ResamplingPlan.METHOD.inWords() + " to wild.");
        } else if (!plan.isGrouped()) {
            of(refit).ifPresent(assumptions -> {
                assumptions.warnOfDependence(run);
                if (!plan.isWild()) {
                    assumptions.warnOfSpread(run, tested);
                }
            });
        }
    }

    private static Optional<Assumptions> of(Refit refit) {
        RegressionModel model = refit.model();
        if (!model.predictor().rowsAreIndependent()) {
            return Optional.empty();
        }
        Context silent = refit.context().silent();
        Predictor predictor = refit.hasOwnRows()
                ? model.predictor()
                : model.learner()
                        .fit(refit.observations(), refit.settings(), silent)
                        .predictor();
        Frame rows = stretches(refit.rows());
        Matrix fitted = predictor.predict(rows, silent);
        Matrix observed = model.response().observed(rows, predictor.parts(), silent);
        return Stream.of(fitted, observed)
                        .anyMatch(values -> Arrays.stream(values.column(0)).anyMatch(Double::isNaN))
                ? Optional.empty()
                : Optional.of(new Assumptions(refit, rows, new Residuals(model.response(), observed, fitted)));
    }

    private static Frame stretches(Frame all) {
        int step = all.rows() / STRETCHES;
        return step <= STRETCH_ROWS
                ? all
                : all.select(IntStream.range(0, STRETCHES * STRETCH_ROWS)
                        .map(row -> row / STRETCH_ROWS * step + row % STRETCH_ROWS)
                        .toArray());
    }

    private void warnOfDependence(Run run) {
        Map<String, Supplier<RowPairs>> neighbours = new LinkedHashMap<>();
        Neighbourhoods around = new Neighbourhoods(rows, run.table(), run.execution());
        List<Field> fields = run.table().schema().fields();
        neighbours.put("the next rows", () -> RowPairs.adjacent(rows.rows()));
        Guess.TIME
                .among(fields)
                .forEach(
                        time -> neighbours.put("the rows next in " + Words.quote(time), () -> around.inTime(time, "")));
        List<String> place = Guess.COORDINATES.among(fields);
        if (!place.isEmpty()) {
            neighbours.put("the rows nearest in " + Words.list(place), () -> around.inSpace(place, Geometry.PLANE));
        }
        neighbours.put("other rows with the same predictors", this::repeated);
        neighbours.entrySet().stream()
                .flatMap(entry -> resemblance(entry.getValue())
                        .map(symptom -> "The residuals resemble those of " + entry.getKey() + " (correlation "
                                + Words.number(Math.rint(100 * symptom.size()) / 100)
                                + "), but this node takes the rows as independent, so its results may be far too confident. Give the learner a "
                                + Sampling.CLUSTER.inWords()
                                + " column, such as the person or a block from the Block Assigner (blocks).")
                        .stream())
                .findFirst()
                .ifPresent(run::warn);
    }

    private Optional<Symptom> resemblance(Supplier<RowPairs> neighbours) {
        try {
            RowPairs pairs = neighbours.get();
            return residuals.showing(Ailment.DEPENDENCE, 1, checks -> checks.resemblance(pairs));
        } catch (Refusal unusable) {
            // The column was only guessed from its name, so a bad cell in it is not this node's concern.
            return Optional.empty();
        }
    }

    /** Repeated measures that the table does not list together still share their predictors. */
    private RowPairs repeated() {
        List<Column> columns = PredictorColumns.of(refit.settings()).stream()
                .flatMap(predictor -> predictor.columns().stream())
                .map(rows::column)
                .toList();
        int[] hashes = new int[rows.rows()];
        for (Column column : columns) {
            double[] numbers = column.type() == ColumnType.TEXT ? null : column.numbers();
            for (int row = 0; row < hashes.length; row++) {
                hashes[row] = 31 * hashes[row]
                        + (numbers == null ? column.text(row).hashCode() : Double.hashCode(numbers[row]));
            }
        }
        Clusters same = Clusters.of(hashes);
        return same.count() < FEWEST_REPEATED || same.areSingletons()
                ? RowPairs.adjacent(0)
                : RowPairs.successive(new double[hashes.length], same);
    }

    private void warnOfSpread(Run run, List<PredictorColumns> tested) {
        if (!residuals.hasOwnSpread()) {
            return;
        }
        for (PredictorColumns predictor : tested) {
            Matrix terms = predictor.values(rows, run.context().silent());
            Matrix some = terms.columnRange(0, Math.min(terms.columns(), MOST_TESTED_TERMS));
            Optional<Symptom> symptom = residuals.showing(
                    Ailment.UNEQUAL_SPREAD, tested.size(), checks -> checks.spread(some, run.execution()));
            if (symptom.isPresent()) {
                run.warn("The spread of the residuals follows " + Words.quote(predictor.name()) + ": it is "
                        + Words.number(Math.rint(10 * symptom.get().size()) / 10)
                        + " times as large at one end as at the other. Permuting takes the rows as equally noisy, so the p-value may be wrong. Set "
                        + ResamplingPlan.METHOD.inWords() + " to wild.");
                return;
            }
        }
    }
}
