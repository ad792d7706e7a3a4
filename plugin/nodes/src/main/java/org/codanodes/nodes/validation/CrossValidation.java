package org.codanodes.nodes.validation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.codanodes.estimators.matrix.Matrix;
import org.codanodes.estimators.resampling.Folds;
import org.codanodes.estimators.simplex.Compositions;
import org.codanodes.nodes.Catalogue;
import org.codanodes.nodes.Limits;
import org.codanodes.nodes.Refusal;
import org.codanodes.nodes.Words;
import org.codanodes.nodes.input.CompleteRows;
import org.codanodes.nodes.input.CompositionColumns;
import org.codanodes.nodes.input.RowRules;
import org.codanodes.nodes.input.Shared;
import org.codanodes.nodes.model.ModelSpec;
import org.codanodes.nodes.node.Context;
import org.codanodes.nodes.regression.FoldFitter;
import org.codanodes.nodes.regression.HeldOutFold;
import org.codanodes.nodes.regression.HeldOutScore;
import org.codanodes.nodes.regression.LearnerNode;
import org.codanodes.nodes.regression.Refit;
import org.codanodes.nodes.regression.Tuning;
import org.codanodes.nodes.table.Frame;
import org.codanodes.nodes.table.Schema;
import org.codanodes.nodes.table.Table;

/**
 * Several recipes scored on the same folds and rows.
 *
 * @param observed the closed response of each of the rows
 * @param results ordered by model, then repeat, then fold
 */
record CrossValidation(List<String> models, Frame rows, List<String> parts, Matrix observed, List<FoldResult> results) {
    /** One model's predictions of one fold's rows; repeats and folds count from 1. */
    record FoldResult(String model, int repeat, int fold, int[] heldOut, Matrix predicted, HeldOutScore score) {}

    private record Task(int model, int repeat, int fold) {}

    /** What the folds and all the recipes need of the table. */
    static RowRules rules(List<ModelSpec> recipes, FoldPlan plan, Schema schema) {
        return recipes.stream()
                .map(recipe -> Refit.rules(recipe, recipe.settings(), schema))
                .reduce(plan.scheme().rules(plan.settings(), schema), RowRules::and);
    }

    static CrossValidation run(List<ModelSpec> recipes, FoldPlan plan, Table table, Context context) {
        RowRules rules = rules(recipes, plan, table.schema());
        Frame all = table.load(rules.columns());
        Frame rows = CompleteRows.of(all, rules, plan.settings(), context).frame();
        List<Folds> repeats = deal(plan, all, rows, context);
        CompositionColumns response =
                CompositionColumns.learn(rows, recipes.get(0).settings().get(Shared.RESPONSE));
        Limits.requireMemory(
                3.0 * rows.rows() * (response.parts().size() + 2) * repeats.size() * recipes.size(),
                "The held-out predictions",
                "Use fewer repeats, or give Java more memory.");
        Matrix observed = Compositions.close(response.values(rows, context));

        List<String> labels = new ArrayList<>();
        List<FoldFitter> fitters = new ArrayList<>();
        List<Task> tasks = new ArrayList<>();
        for (ModelSpec recipe : recipes) {
            int model = labels.size();
            labels.add((model + 1) + ": " + Catalogue.node(recipe.node()).name().replace(" Learner", ""));
            fitters.add(new Tuning(LearnerNode.learnerOf(recipe), recipe.settings())
                    .folds(rows.load(recipe.columns().names()).typedAs(recipe.columns()), context.silent()));
            for (int repeat = 0; repeat < repeats.size(); repeat++) {
                for (int fold = 0; fold < repeats.get(repeat).count(); fold++) {
                    tasks.add(new Task(model, repeat, fold));
                }
            }
        }
        List<FoldResult> results = context.execution().mapWithProgress(tasks.size(), index -> {
            Task task = tasks.get(index);
            Folds folds = repeats.get(task.repeat());
            int[] heldOut = folds.heldOut(task.fold());
            HeldOutFold.Result result = new HeldOutFold(
                            fitters.get(task.model()),
                            folds.training(task.fold()),
                            heldOut,
                            response.parts(),
                            observed,
                            context.execution())
                    .evaluate(recipes.get(task.model()).settings());
            return new FoldResult(
                    labels.get(task.model()),
                    task.repeat() + 1,
                    task.fold() + 1,
                    heldOut,
                    result.predicted(),
                    result.score());
        });
        return new CrossValidation(labels, rows, response.parts(), observed, results);
    }

    /** Folds are dealt before incomplete rows are skipped, so that they do not depend on a model's columns. */
    private static List<Folds> deal(FoldPlan plan, Frame all, Frame complete, Context context) {
        int[] unplaced =
                plan.scheme().rules(plan.settings(), all.schema()).incompleteRows(all, true, context.execution());
        int[] placed = CompleteRows.others(all.rows(), unplaced);
        int[] kept = IntStream.range(0, complete.rows())
                .map(row -> Arrays.binarySearch(placed, (int) complete.position(row)))
                .toArray();
        Frame dealt = all.select(placed);
        List<Folds> repeats = context.execution()
                .map(
                        plan.repeats(),
                        repeat -> plan.scheme()
                                .deal(dealt, plan.settings(), repeat)
                                .select(kept));
        int asked = plan.settings().get(Shared.FOLDS);
        int count = repeats.get(0).count();
        if (count < (repeats.get(0).ordered() ? 1 : 2)) {
            throw new Refusal("Cross-validation needs more rows: the table has "
                    + Words.count(count, plan.scheme().unit()) + ".");
        }
        if (count < asked) {
            context.warn("Used " + Words.count(count, "fold") + " instead of " + asked + ", one for each "
                    + plan.scheme().unit() + ".");
        }
        return repeats;
    }

    List<FoldResult> resultsOf(String model) {
        return results.stream().filter(result -> result.model().equals(model)).toList();
    }

    HeldOutScore total(String model) {
        return resultsOf(model).stream().map(FoldResult::score).reduce(HeldOutScore.NONE, HeldOutScore::plus);
    }
}
