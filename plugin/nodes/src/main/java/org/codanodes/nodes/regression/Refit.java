package org.codanodes.nodes.regression;

import org.codanodes.estimators.resampling.Resampling;
import org.codanodes.nodes.Catalogue;
import org.codanodes.nodes.Refusal;
import org.codanodes.nodes.input.CompleteRows;
import org.codanodes.nodes.input.RowRules;
import org.codanodes.nodes.input.Shared;
import org.codanodes.nodes.model.ModelSpec;
import org.codanodes.nodes.node.Configuration;
import org.codanodes.nodes.node.Context;
import org.codanodes.nodes.node.Port;
import org.codanodes.nodes.node.Run;
import org.codanodes.nodes.setting.Settings;
import org.codanodes.nodes.table.Frame;
import org.codanodes.nodes.table.Schema;

/**
 * A model with checked rows to refit it on: the start of every test, the bootstrap and effects. Such a node has these
 * two ports and the setting {@link Shared#MISSING}.
 */
public record Refit(RegressionModel model, Frame rows, Context context) {
    public static final Port MODEL = Port.regressionModel("The model whose learner, columns and settings to use.");
    public static final Port TABLE =
            Port.mainTable("The rows to refit the model on, usually those that it was fitted on.");

    /**
     * Refuses a model whose learner lacks the ability, and a table that lacks its columns.
     *
     * @param remedy what to do instead, as a sentence
     */
    public static <A> A configure(Configuration configuration, Class<A> ability, String remedy) {
        ModelSpec spec = configuration.modelSpec(MODEL);
        Learner learner = LearnerNode.learnerOf(spec);
        if (!ability.isInstance(learner)) {
            throw new Refusal("This node cannot use a model of the "
                    + Catalogue.node(spec.node()).name() + ". " + remedy);
        }
        rules(spec, spec.settings(), configuration.schema());
        return ability.cast(learner);
    }

    public static Refit of(Run run) {
        RegressionModel model = run.model(MODEL, RegressionModel.class);
        RowRules rules = rules(model.spec(), model.settings(), run.table().schema());
        Frame rows = CompleteRows.of(run.table(), rules, run.settings(), run.context())
                .frame();
        return new Refit(model, rows.typedAs(model.spec().columns()), run.context());
    }

    /** From the node's settings {@link Shared#RESAMPLES} and {@link Shared#SEED}. */
    public static Resampling resampling(Run run) {
        return new Resampling(run.get(Shared.RESAMPLES), run.get(Shared.SEED), run.execution());
    }

    /** What the recipe needs of the rows of another table. */
    public static RowRules rules(ModelSpec spec, Settings settings, Schema table) {
        return LearnerNode.learnerOf(spec)
                .trainingRules(settings, spec.columns())
                .against(table);
    }

    /** The model's settings, with each tuned one held at its chosen value. */
    public Settings settings() {
        return model.settings();
    }

    public <A> A learnerAs(Class<A> ability) {
        return ability.cast(model.learner());
    }
}
