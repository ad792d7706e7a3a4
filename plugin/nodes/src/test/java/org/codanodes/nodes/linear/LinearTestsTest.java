package org.codanodes.nodes.linear;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.codanodes.estimators.resampling.RandomStream;
import org.codanodes.estimators.simplex.Dirichlet;
import org.codanodes.nodes.NodeCall;
import org.codanodes.nodes.Tables;
import org.codanodes.nodes.model.Model;
import org.codanodes.nodes.table.Frame;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The hypothesis tests on linear models, with rows from a known matrix. */
class LinearTestsTest {
    private static final Frame TRUTH =
            Tables.parse("Term,y1,y2,y3,y4", "x1,.2,.3,.3,.2", "x2,.2,.3,.3,.2", "x3,.2,.1,.1,.6");
    private static final Frame ROWS = Tables.beside(
            NodeCall.of("simulate")
                    .input("coefficients", TRUTH)
                    .set("precision", 50)
                    .run()
                    .table("table"),
            Tables.numbered("z", Dirichlet.uniform(200, 3, RandomStream.of(5, 0))));
    private static final Model MODEL = fit("scls", "x*").run().model();

    private static NodeCall fit(String learner, Object... compositions) {
        return NodeCall.of(learner).in(ROWS).set("response", "y*").set("composition", compositions);
    }

    private static NodeCall test(String node, Model model) {
        return NodeCall.of(node).model(model).in(ROWS).set("resamples", 99);
    }

    private static NodeCall given(String... lines) {
        return test("coefficient-test", MODEL).input("matrix", Tables.parse(lines));
    }

    private static void assertRejects(boolean expected, NodeCall call) {
        double p = call.run().statistic("p-value");
        assertTrue(expected ? p == 0.01 : p > 0.05, "p-value " + p);
    }

    @ParameterizedTest
    @ValueSource(strings = {"scls", "tflr", "median"})
    void independenceIsRejectedOnlyWhereItIsFalse(String learner) {
        NodeCall.Result fitted = fit(learner, "x*").run();
        NodeCall.Result tested = test("independence-test", fitted.model()).run();
        assertEquals(0.01, tested.statistic("p-value"));
        assertEquals(fitted.statistic("objective"), tested.statistic("statistic"), 1e-8);
        assertRejects(false, test("independence-test", fit(learner, "z*").run().model()));
    }

    @Test
    void aNominalPredictorGetsAWarningAndEqualRowsTie() {
        Frame table = Tables.parse("g,a,b", "p,1,3", "p,1,3", "q,1,3", "q,1,3");
        Model model = NodeCall.of("tflr")
                .in(table)
                .set("response", "a,b")
                .set("composition", "g")
                .run()
                .model();
        NodeCall.Result result = test("independence-test", model).in(table).run();
        assertTrue(result.warned("equal means"));
        assertEquals(1, result.statistic("p-value"));
        assertEquals(
                1,
                test("amalgamation-test", model)
                        .in(table)
                        .set("parts", "g=*")
                        .run()
                        .statistic("p-value"));
    }

    @Test
    void aGivenMatrixIsMatchedByNamesAndClosed() {
        NodeCall ordered = test("coefficient-test", MODEL).input("matrix", TRUTH);
        assertRejects(false, ordered);
        NodeCall.Result shuffled = given("y4,y3,Term,y2,y1", "6,1,x3,1,2", "2,3,x1,3,2", "2,3,x2,3,2")
                .run();
        assertEquals(ordered.run().statistic("statistic"), shuffled.statistic("statistic"), 1e-12);
        assertTrue(shuffled.warned("divided by its sum"));
        assertRejects(true, given("Term,y1,y2,y3,y4", "x1,.3,.2,.3,.2", "x2,.2,.3,.3,.2", "x3,.2,.1,.1,.6"));
    }

    @Test
    void aLearnersOwnCoefficientsAreNeverRejected() {
        NodeCall.Result fitted =
                fit("scls", "x*", "z*").set("composition-weights", "estimated").run();
        NodeCall call = test("coefficient-test", fitted.model()).input("matrix", fitted.table("coefficients"));
        assertEquals(1, call.run().statistic("p-value"));
    }

    @Test
    void aMatrixThatDoesNotFitIsRefusedByName() {
        String header = "Term,y1,y2,y3,y4";
        assertTrue(test("coefficient-test", MODEL).refusal().contains("Matrix"));
        assertTrue(given("Term,y1,y2,y3", "x1,1,1,1").refusal().contains("\"y4\""));
        assertTrue(given(header, "x1,1,1,1,1", "x3,1,1,1,1").refusal().contains("no row \"x2\""));
        assertTrue(given(header, "x1,1,1,1,1", "x2,1,1,1,1", "x3,1,1,1,1", "x1,1,1,1,1")
                .refusal()
                .contains("row 4"));
        assertTrue(given(header, "x1,1,-1,1,1").refusal().contains("negative"));
        assertTrue(given(header, "x1,1,1,1,1", "x2,1,,1,1").refusal().contains("missing"));
        assertTrue(given(header).refusal().contains("no rows"));
    }

    @Test
    void rowsAndColumnsAreTestedOneByOne() {
        NodeCall call = test("coefficient-test", MODEL);
        assertRejects(false, call.set("hypothesis", "constant").set("parts", "y1"));
        assertRejects(true, call.set("parts", "y4"));
        assertTrue(call.set("parts", "x1").refusal().contains("response part"));
        assertRejects(true, call.set("hypothesis", "barycentre").set("parts", "x3"));
        assertTrue(call.set("hypothesis", "identity").refusal().contains("3 against 4"));
        Model weighted = fit("scls", "x*", "z*")
                .set("composition-weights", "estimated")
                .run()
                .model();
        assertTrue(
                call.model(weighted).set("hypothesis", "barycentre").refusal().contains("not identified"));
    }

    @Test
    void theIdentityPairsLagsByNameAndOthersInOrder() {
        Frame table = Tables.parse("a,b,b(-1),a(-1),u,v", "1,3,3,1,3,1", "2,1,1,2,1,2", "1,1,1,1,1,1");
        NodeCall learner = NodeCall.of("median").in(table).set("response", "a,b");
        NodeCall call = NodeCall.of("coefficient-test").in(table).set("hypothesis", "identity");
        NodeCall.Result lagged = call.model(
                        learner.set("composition", "b(-1),a(-1)").run().model())
                .run();
        assertEquals(0, lagged.statistic("statistic"));
        assertTrue(lagged.warned("median") && !lagged.warned("in order"));
        NodeCall.Result ordered =
                call.model(learner.set("composition", "u,v").run().model()).run();
        assertEquals(2 * (0.25 + 1.0 / 9), ordered.statistic("statistic"), 1e-12);
        assertTrue(ordered.warned("in order"));
    }

    @Test
    void amalgamationTakesEitherSide() {
        NodeCall call = test("amalgamation-test", MODEL);
        assertRejects(false, call.set("parts", "x1,x2"));
        assertRejects(true, call.set("parts", "x2,x3"));
        assertRejects(false, call.set("parts", "y2,y3"));
        assertRejects(true, call.set("parts", "y1,y4"));
        assertTrue(call.set("parts", "x1,y1").refusal().contains("different compositions"));
        assertTrue(call.set("parts", "x1").refusal().contains("at least two"));
        assertRejects(true, call.model(fit("scls", "z*", "x*").run().model()).set("parts", "x2,x3"));
    }

    @Test
    void thePredictorTestTakesWholeCompositions() {
        NodeCall call = test("predictor-test", fit("tflr", "x*", "z*").run().model());
        assertTrue(call.refusal().contains("Choose from"));
        assertRejects(false, call.set("predictors", "z*"));
        assertRejects(true, call.set("predictors", "x*"));
        double whole = call.run().statistic("statistic");
        NodeCall.Result part = call.set("predictors", "x2").run();
        assertEquals(whole, part.statistic("statistic"));
        assertTrue(part.warned("whole composition"));
    }

    @Test
    void aLogitModelIsRefused() {
        Model model = NodeCall.of("kld")
                .in(ROWS)
                .set("response", "y*")
                .set("covariates", "x1")
                .run()
                .model();
        assertTrue(
                test("amalgamation-test", model).set("parts", "y1,y2").refusal().contains("Predictor Test"));
    }
}
