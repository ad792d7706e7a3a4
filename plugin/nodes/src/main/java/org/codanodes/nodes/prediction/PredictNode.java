package org.codanodes.nodes.prediction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.codanodes.estimators.matrix.Matrix;
import org.codanodes.nodes.Words;
import org.codanodes.nodes.input.RowRules;
import org.codanodes.nodes.input.RowWise;
import org.codanodes.nodes.model.ModelSpec;
import org.codanodes.nodes.node.Configuration;
import org.codanodes.nodes.node.Context;
import org.codanodes.nodes.node.NodeDeclaration;
import org.codanodes.nodes.node.Port;
import org.codanodes.nodes.node.Run;
import org.codanodes.nodes.regression.LearnerNode;
import org.codanodes.nodes.regression.Predictor;
import org.codanodes.nodes.regression.RegressionModel;
import org.codanodes.nodes.regression.Scores;
import org.codanodes.nodes.setting.Settings;
import org.codanodes.nodes.table.Column;
import org.codanodes.nodes.table.DerivedTable;
import org.codanodes.nodes.table.Field;
import org.codanodes.nodes.table.Frame;
import org.codanodes.nodes.table.RowMapper;
import org.codanodes.nodes.table.Schema;
import org.codanodes.nodes.table.Table;

/** Appends any regression model's predictions. */
public final class PredictNode {
    private static final Port MODEL = Port.regressionModel("The model of any learner.");
    private static final Port OUTPUT =
            Port.table("table", "Predictions", "The input with a column Prediction (PART) for each response part.");

    private PredictNode() {}

    public static NodeDeclaration declare() {
        return NodeDeclaration.builder(
                        "predict",
                        "Composition Predictor",
                        NodeDeclaration.Group.PREDICTION,
                        "Appends the composition that a model predicts for each row.")
                .description("""
                        The predicted shares of a row sum to 1. Columns are matched by name, and the table need not
                        have the response.

                        A row with missing input, or with a level that the model has not seen, gets missing
                        predictions, and a warning counts such rows.
                        """)
                .keywords("apply", "forecast", "fitted", "regression")
                .inputs(MODEL, Port.mainTable("The rows to predict, with the model's predictor columns."))
                .outputs(OUTPUT)
                .rowWise()
                .build(PredictNode::configure, PredictNode::execute);
    }

    private static RowRules rules(ModelSpec spec, Settings settings, Schema table) {
        return LearnerNode.learnerOf(spec)
                .predictorRules(settings, spec.columns())
                .against(table);
    }

    private static void configure(Configuration configuration) {
        ModelSpec spec = configuration.modelSpec(MODEL);
        rules(spec, spec.settings(), configuration.schema());
        if (!spec.outputs().isEmpty()) {
            configuration.output(OUTPUT, configuration.schema().plus(Scores.predictionFields(spec.outputs())));
        }
    }

    private static void execute(Run run) {
        RegressionModel model = run.model(MODEL, RegressionModel.class);
        Predictor predictor = model.predictor();
        Table table = run.table();
        RowRules rules = rules(model.spec(), model.settings(), table.schema());
        List<String> reads = new ArrayList<>(rules.columns());
        predictor.optionalColumns().stream().filter(table.schema()::has).forEach(reads::add);
        List<Field> writes = table.schema().unused(Scores.predictionFields(predictor.parts()));
        DerivedTable predictions = new DerivedTable(
                table,
                reads,
                writes,
                () -> new RowWise(rules, writes, new Predicting(model, run.context()), run.context()));
        if (predictor.rowsAreIndependent()) {
            run.output(OUTPUT, predictions);
            return;
        }
        Frame all = table.load(reads);
        RowMapper mapper = predictions.mappers().get();
        List<Column> values = mapper.map(all);
        mapper.finish();
        run.output(OUTPUT, DerivedTable.appending(table, writes, all, values));
    }

    private static final class Predicting implements RowMapper {
        private final RegressionModel model;
        private final Context context;
        private long unpredicted;

        Predicting(RegressionModel model, Context context) {
            this.model = model;
            // While rows stream, the host's reading is the progress.
            this.context = model.predictor().rowsAreIndependent()
                    ? new Context(context.execution().quiet(), context.warnings())
                    : context;
        }

        @Override
        public List<Column> map(Frame batch) {
            Matrix predicted =
                    model.predictor().predict(batch.typedAs(model.spec().columns()), context);
            unpredicted +=
                    Arrays.stream(predicted.column(0)).filter(Double::isNaN).count();
            return Column.ofEach(predicted.columnArrays());
        }

        @Override
        public void finish() {
            if (unpredicted > 0) {
                context.warn("The prediction is missing in " + Words.count(unpredicted, "row")
                        + " that the model cannot predict.");
            }
        }
    }
}
