package org.codanodes.nodes.regression;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.codanodes.nodes.Words;
import org.codanodes.nodes.input.CompleteRows;
import org.codanodes.nodes.input.Fingerprint;
import org.codanodes.nodes.input.Observations;
import org.codanodes.nodes.input.RowRules;
import org.codanodes.nodes.input.Sampling;
import org.codanodes.nodes.input.SamplingAdvice;
import org.codanodes.nodes.input.Shared;
import org.codanodes.nodes.input.SpreadRows;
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
import org.codanodes.nodes.table.Field;
import org.codanodes.nodes.table.Frame;
import org.codanodes.nodes.table.FrameBuilder;
import org.codanodes.nodes.table.Schema;
import org.codanodes.nodes.table.Table;
import org.codanodes.nodes.view.FittedSample;

/** The node around any learner: it checks the rows, tunes, fits, and outputs the model and its statistics. */
public record LearnerNode(String id, Learner learner) implements ModelReader {
    public static final Port MODEL = Port.regressionModel(
            "The fitted model with its recipe, for the Predictor, the tests and Cross-Validation.");
    public static final Port STATISTICS = Port.table(
            "statistics",
            "Statistics",
            "One row: the rows used, the minimised objective, the scores of the fitted values, and the settings in effect.");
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
                .settings(samplingSettings())
                .settings(TuningSettings.of(learner))
                .modelReader(this)
                .build(this::configure, this::execute);
    }

    /** A learner may declare one of them itself, to word it differently. Only a composition has a total. */
    private List<Setting<?>> samplingSettings() {
        List<String> own = learner.settings().stream().map(Setting::key).toList();
        return Stream.<Setting<?>>of(Sampling.WEIGHTS, Sampling.BY_TOTAL, Sampling.CLUSTER)
                .filter(setting -> !own.contains(setting.key()))
                .filter(setting ->
                        !setting.key().equals(Sampling.BY_TOTAL.key()) || own.contains(Shared.RESPONSE.key()))
                .toList();
    }

    public static Learner learnerOf(ModelSpec spec) {
        return ((LearnerNode) ModelFiles.readerOf(spec)).learner();
    }

    /** The rows of a table that a configured recipe can be fitted on; the settings say what becomes of missing values. */
    public static Observations observe(ModelSpec recipe, Table table, Settings missing, Context context) {
        Learner learner = learnerOf(recipe);
        RowRules rules = learner.trainingRules(recipe.settings(), table.schema());
        return Observations.of(
                CompleteRows.of(table, rules, missing, context), learner.sampling(recipe.settings()), context);
    }

    /** All that the node does up to the fitted model: from a configured recipe and a table to the tuned fit. */
    public static Tuning.Outcome fit(ModelSpec recipe, Table table, Context context) {
        return new Tuning(learnerOf(recipe), recipe.settings())
                .fit(observe(recipe, table, recipe.settings(), context), context);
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
        Response response = learner.response(settings, schema);
        List<String> onBothSides = new ArrayList<>(response.columns());
        onBothSides.retainAll(learner.predictorRules(settings, schema).columns());
        if (!onBothSides.isEmpty()) {
            configuration.warn("The response is among the predictors too: " + Words.list(onBothSides) + ".");
        }
        Schema columns =
                Schema.of(schema.fields(learner.trainingRules(settings, schema).columns()));

        configuration.output(MODEL, new ModelSpec(id, settings, columns, response.announcedOutputs()));
        configuration.output(STATISTICS, statisticsSchema(settings, response));
        configuration.output(TUNING, TuningTable.schema(learner, response));
    }

    private Schema statisticsSchema(Settings settings, Response response) {
        List<Field> fields = new ArrayList<>(List.of(Scores.ROWS, OBJECTIVE));
        fields.addAll(response.noScore().fields());
        return Schema.of(fields)
                .with(learner.statistics(settings))
                .with(TuningTable.fields(learner, false))
                .with(TuningTable.fields(learner, true));
    }

    private void execute(Run run) {
        ModelSpec recipe = run.announcedModel(MODEL);
        Response response = learner.response(recipe.settings(), recipe.columns());
        Context fitting = run.context().stage(0, 0.9);
        Observations rows = observe(recipe, run.table(), recipe.settings(), fitting);
        Fingerprint fingerprint = new Fingerprint(recipe.columns());
        SamplingAdvice advice = new SamplingAdvice(Sampling.of(recipe.settings()), response.announcedOutputs());
        if (rows.spread().isPresent()) {
            Fit fit = SpreadFitting.of(recipe).fitSpread(rows, recipe.settings(), fitting);
            SpreadRows spread = rows.spread().orElseThrow();
            fingerprint.watch(spread);
            advice.watch(spread);
            Predictor predictor = fit.predictor();
            Score score = response.score(
                    spread, (batch, silent) -> response.observed(batch, predictor.parts(), silent), predictor::predict);
            output(
                    run,
                    new Tuning.Outcome(fit, recipe.settings(), rows, List.of(), List.of()),
                    score,
                    fingerprint,
                    advice);
            spread.finish();
            return;
        }
        rows.observeNextPass(fingerprint.andThen(advice));
        Tuning.Outcome outcome = new Tuning(learner, recipe.settings()).fit(rows, fitting);
        List<String> parts = outcome.fit().predictor().parts();
        FittedSample sample = new FittedSample(
                parts, some -> response.observed(some, parts, run.context().silent()));
        Score score = outcome.fit().score(rows, response, run.context().stage(0.9, 1), sample::add);
        output(run, outcome, score, fingerprint, advice);
        sample.show(run, response.isShares());
        TuningTable.curve(learner, response, outcome).show(run);
    }

    private void output(Run run, Tuning.Outcome outcome, Score score, Fingerprint fingerprint, SamplingAdvice advice) {
        ModelSpec recipe = run.announcedModel(MODEL);
        Response response = learner.response(recipe.settings(), recipe.columns());
        advice.warn(run.context());
        score.explain(run.context());
        RegressionModel model = RegressionModel.of(recipe, outcome, score.rows(), fingerprint);
        model.warnIfAveraged(run.context());
        run.output(MODEL, model);
        run.output(STATISTICS, report(run, outcome, score));
        run.output(TUNING, TuningTable.of(learner, response, outcome));
    }

    /** Lets the fit fill its own ports, and gives the statistics. */
    private Frame report(Run run, Tuning.Outcome outcome, Score score) {
        Schema schema = run.announcedSchema(STATISTICS);
        Report report = new Report(run, schema);
        report.statistic(Scores.ROWS.name(), (double) score.rows());
        report.statistic(OBJECTIVE.name(), outcome.fit().objective());
        double[] values = score.values();
        for (int index = 0; index < values.length; index++) {
            report.statistic(score.fields().get(index).name(), values[index]);
        }
        for (Setting<Candidates> tunable : TuningSettings.tunables(learner)) {
            report.statistic(tunable.key(), outcome.settings().get(tunable).valueOr(Double.NaN));
        }
        outcome.fit().report(report);
        return new FrameBuilder(schema).add((Object) report.row()).build();
    }
}
