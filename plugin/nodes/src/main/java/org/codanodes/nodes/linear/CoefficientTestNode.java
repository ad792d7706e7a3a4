package org.codanodes.nodes.linear;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.codanodes.estimators.linear.LinearHypothesis;
import org.codanodes.estimators.linear.Weighting;
import org.codanodes.nodes.Refusal;
import org.codanodes.nodes.input.Shared;
import org.codanodes.nodes.node.Configuration;
import org.codanodes.nodes.node.NodeDeclaration;
import org.codanodes.nodes.node.Port;
import org.codanodes.nodes.node.Run;
import org.codanodes.nodes.regression.Refit;
import org.codanodes.nodes.setting.Kind;
import org.codanodes.nodes.setting.Kind.Option;
import org.codanodes.nodes.setting.Setting;
import org.codanodes.nodes.setting.Settings;

/** The test of given values for a linear model's coefficients. */
public final class CoefficientTestNode {
    private static final String GIVEN = "matrix";
    private static final String IDENTITY = "identity";
    private static final String BARYCENTRE = "barycentre";
    private static final String CONSTANT = "constant";

    private static final Setting<String> HYPOTHESIS = Setting.of(
            "hypothesis",
            "Hypothesis",
            "What is claimed of the coefficients.",
            Kind.Choice.of(
                    new Option(GIVEN, "Given matrix", "They equal the table at the input Matrix."),
                    new Option(
                            IDENTITY,
                            "Identity",
                            "Each predictor part goes wholly to its own response part. Parts are paired by name, apart"
                                    + " from a lag, or else in order."),
                    new Option(BARYCENTRE, "Even rows", "Each chosen predictor part is shared out evenly."),
                    new Option(
                            CONSTANT,
                            "Constant columns",
                            "The chosen response parts do not depend on the predictors.")),
            GIVEN);

    private static final Setting<List<String>> PARTS = HypothesisTest.partsSetting(
                    "The predictor parts for barycentre, or the response parts for constant. A level of a nominal"
                            + " column is written COLUMN=LEVEL.")
            .onlyWhen(HYPOTHESIS, BARYCENTRE, CONSTANT);

    private static final Port MATRIX = Port.table(
                    "matrix",
                    "Matrix",
                    "The claimed coefficients, laid out like a learner's: the predictor parts in the column Term, and a"
                            + " column per response part. Both are matched by name.")
            .asOptional();

    private CoefficientTestNode() {}

    public static NodeDeclaration declare() {
        return HypothesisTest.builder(
                        "coefficient-test",
                        "Coefficient Test",
                        "Tests whether a linear model's coefficients have given values.")
                .description("""
                        Takes an SCLS, TFLR or median model. It tests whether the matrix is a given one or the
                        identity, whether a predictor part is shared out evenly, or whether a response part is
                        constant. A small p-value speaks against the hypothesis.
                        """)
                .description(HypothesisTest.METHOD)
                .keywords("identity", "barycentre", "constant", "transfer matrix")
                .inputs(MATRIX)
                .settings(HYPOTHESIS, PARTS, Shared.RESAMPLES, Shared.SEED, Shared.MISSING)
                .build(CoefficientTestNode::configure, CoefficientTestNode::execute);
    }

    private static void configure(Configuration configuration) {
        Optional<LinearColumns> columns = HypothesisTest.configure(configuration);
        String hypothesis = configuration.get(HYPOTHESIS);
        Settings recipe = configuration.modelSpec(Refit.MODEL).settings();
        if (hypothesis.equals(GIVEN)) {
            if (!configuration.isConnected(MATRIX)) {
                throw new Refusal("The hypothesis matrix needs a table of coefficients. Connect one to the input"
                        + " \"Matrix\" (matrix), or choose another hypothesis.");
            }
            columns.ifPresent(known -> ClaimedMatrix.rules(configuration.schema(MATRIX), known));
            return;
        }
        if (configuration.isConnected(MATRIX)) {
            configuration.warn("The table of coefficients is not used, since the hypothesis is not matrix.");
        }
        if (hypothesis.equals(BARYCENTRE) && LinearSettings.hasSeveralCompositions(recipe)) {
            if (LinearSettings.weighting(recipe) == Weighting.ESTIMATED) {
                throw new Refusal("With estimated weights a single row of coefficients is not identified, so it cannot"
                        + " be tested for the barycentre. Compare rows with the Amalgamation Test.");
            }
            configuration.warn("With several compositions a single row is hardly identified, so this test has little"
                    + " power. The Amalgamation Test compares rows.");
        }
        columns.ifPresent(known -> withoutTable(configuration.settings(), known, configuration::warn));
    }

    private static void execute(Run run) {
        HypothesisTest.execute(
                run,
                columns -> run.get(HYPOTHESIS).equals(GIVEN)
                        ? LinearHypothesis.matrix(ClaimedMatrix.read(run.table(MATRIX), columns, run.context()))
                        : withoutTable(run.settings(), columns, run::warn));
    }

    private static LinearHypothesis withoutTable(Settings settings, LinearColumns columns, Consumer<String> warnings) {
        return switch (settings.get(HYPOTHESIS)) {
            case BARYCENTRE -> LinearHypothesis.evenRows(chosen(settings, columns.terms(), "predictor part"));
            case CONSTANT -> LinearHypothesis.constantColumns(chosen(settings, columns.parts(), "response part"));
            default -> LinearHypothesis.matrix(ClaimedMatrix.identity(columns, warnings));
        };
    }

    private static int[] chosen(Settings settings, List<String> known, String noun) {
        return HypothesisTest.positions(HypothesisTest.chosen(settings, PARTS, known, noun), known);
    }
}
