package org.codanodes.nodes.regression;

import java.util.ArrayList;
import java.util.List;
import org.codanodes.estimators.simplex.Divergences;
import org.codanodes.nodes.Words;
import org.codanodes.nodes.input.CompleteRows;
import org.codanodes.nodes.input.CompositionColumns;
import org.codanodes.nodes.input.RowRules;
import org.codanodes.nodes.input.Shared;
import org.codanodes.nodes.model.Document;
import org.codanodes.nodes.model.Model;
import org.codanodes.nodes.model.ModelFiles;
import org.codanodes.nodes.model.ModelReader;
import org.codanodes.nodes.model.ModelSpec;
import org.codanodes.nodes.node.Configuration;
import org.codanodes.nodes.node.Context;
import org.codanodes.nodes.node.NodeDeclaration;
import org.codanodes.nodes.node.Port;
import org.codanodes.nodes.node.Run;
import org.codanodes.nodes.setting.Candidates;
import org.codanodes.nodes.setting.Setting;
import org.codanodes.nodes.setting.Settings;
import org.codanodes.nodes.setting.Tunable;
import org.codanodes.nodes.table.Field;
import org.codanodes.nodes.table.FrameBuilder;
import org.codanodes.nodes.table.Schema;
import org.codanodes.nodes.table.Table;

/** The node around any learner: it checks the rows, tunes, fits, and outputs the model and its statistics. */
public record LearnerNode(String id, Learner learner) implements ModelReader {
    public static final Port MODEL = Port.regressionModel(
            "The fitted model with its recipe, for the Predictor, the tests and Cross-Validation.");
    public static final Port STATISTICS = Port.table(
            "statistics",
            "Statistics",
            "One row: the rows used, the minimised objective, the mean KLD, JSD and MSE, and the settings in effect.");
    public static final Port TUNING = Port.table(
            "tuning", "Tuning", "The score of each combination of settings that was tried; empty if none was tuned.");

    private static final Field OBJECTIVE = Field.number("objective");

    /** Starts a learner's declaration; add its description, references and keywords, then call {@link #build}. */
    public NodeDeclaration.Builder builder(String name, String summary) {
        return NodeDeclaration.builder(id, name, NodeDeclaration.Group.LEARNERS, summary);
    }

    public NodeDeclaration build(NodeDeclaration.Builder builder) {
        builder.inputs(Port.mainTable("The rows to fit on.")).outputs(MODEL);
        learner.coefficientsPort().ifPresent(builder::outputs);
        builder.outputs(STATISTICS);
        learner.furtherPorts().forEach(builder::outputs);
        return builder.outputs(TUNING)
                .settings(learner.settings())
                .settings(Shared.MISSING)
                .settings(Tuning.settings(learner))
                .modelReader(this)
                .build(this::configure, this::execute);
    }

    public static Learner learnerOf(ModelSpec spec) {
        return ((LearnerNode) ModelFiles.readerOf(spec)).learner();
    }

    /** All that the node does up to the fitted model: from a configured recipe and a table to the tuned fit. */
    public static Tuning.Outcome fit(ModelSpec recipe, Table table, Context context) {
        Learner learner = learnerOf(recipe);
        RowRules rules = learner.trainingRules(recipe.settings(), table.schema());
        return new Tuning(learner, recipe.settings())
                .fit(CompleteRows.of(table, rules, recipe.settings(), context), context);
    }

    @Override
    public Model read(ModelSpec spec, Document content) {
        return RegressionModel.read(learner, spec, content);
    }

    private void configure(Configuration configuration) {
        Settings settings = configuration.settings();
        Schema schema = configuration.schema();
        learner.configure(configuration);
        new Tuning(learner, settings).check();
        List<String> response = settings.get(Shared.RESPONSE);
        List<String> onBothSides = new ArrayList<>(response);
        onBothSides.retainAll(learner.predictorRules(settings, schema).columns());
        if (!onBothSides.isEmpty()) {
            configuration.warn("The response is among the predictors too: " + Words.list(onBothSides) + ".");
        }
        Schema columns =
                Schema.of(schema.fields(learner.trainingRules(settings, schema).columns()));
        List<String> parts = CompositionColumns.isNominal(schema, response) ? List.of() : response;
        configuration.output(MODEL, new ModelSpec(id, settings, columns, parts));
        configuration.output(STATISTICS, statisticsSchema(settings));
        configuration.output(TUNING, TuningTable.schema(learner));
    }

    private Schema statisticsSchema(Settings settings) {
        List<Field> fields = new ArrayList<>(List.of(Scores.ROWS, OBJECTIVE));
        fields.addAll(Scores.MEANS);
        fields.add(Scores.INFINITE_ROWS);
        return Schema.of(fields)
                .with(learner.statistics(settings))
                .with(Tuning.tunables(learner).stream()
                        .map(LearnerNode::fieldOf)
                        .toList());
    }

    static Field fieldOf(Setting<Candidates> tunable) {
        return ((Tunable) tunable.kind()).isWhole() ? Field.integer(tunable.key()) : Field.number(tunable.key());
    }

    private void execute(Run run) {
        ModelSpec recipe = run.announcedModel(MODEL);
        Tuning.Outcome outcome = fit(recipe, run.table(), run.context().stage(0, 0.9));
        Fit fit = outcome.fit();
        Divergences divergences = fit.divergences(
                outcome.rows(), outcome.settings(), run.context().stage(0.9, 1));
        Scores.warnIfInfinite(divergences, run.context());

        Schema schema = run.announcedSchema(STATISTICS);
        Report report = new Report(run, schema);
        report.statistic(Scores.ROWS.name(), (double) divergences.rows());
        report.statistic(OBJECTIVE.name(), fit.objective());
        double[] means = Scores.means(divergences);
        for (int index = 0; index < means.length; index++) {
            report.statistic(Scores.MEANS.get(index).name(), means[index]);
        }
        report.statistic(Scores.INFINITE_ROWS.name(), (double) divergences.infiniteRows());
        for (Setting<Candidates> tunable : Tuning.tunables(learner)) {
            report.statistic(tunable.key(), outcome.settings().get(tunable).valueOr(Double.NaN));
        }
        fit.report(report);

        ModelSpec spec = recipe.withOutputs(fit.predictor().parts());
        run.output(MODEL, new RegressionModel(spec, outcome.settings(), fit.predictor(), divergences.rows()));
        run.output(
                STATISTICS, new FrameBuilder(schema).add((Object) report.row()).build());
        run.output(TUNING, TuningTable.of(learner, outcome));
    }
}
