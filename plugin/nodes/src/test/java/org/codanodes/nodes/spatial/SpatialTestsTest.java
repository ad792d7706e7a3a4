package org.codanodes.nodes.spatial;

import static org.codanodes.nodes.spatial.Survey.learner;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.codanodes.nodes.NodeCall;
import org.codanodes.nodes.model.Model;
import org.codanodes.nodes.table.Frame;
import org.junit.jupiter.api.Test;

class SpatialTestsTest {
    private static final Frame DEPENDENT = Survey.draw(80, 0.7, 3);
    private static final Frame PLAIN = Survey.with(
            Survey.draw(80, 0, 3), "noise", new Random(9).doubles(80).toArray());

    @Test
    void eachModelFindsSpatialDependenceOnlyWhereThereIsSome() {
        for (String id : Survey.LEARNERS) {
            assertEquals(0.025, pValue(learner(id, DEPENDENT), DEPENDENT, "spatial"), id);
            assertTrue(pValue(learner(id, PLAIN), PLAIN, "spatial") > 0.05, id);
        }
    }

    @Test
    void eachModelTellsACovariateFromNoise() {
        for (String id : Survey.LEARNERS) {
            NodeCall call = learner(id, PLAIN, "covariates=x,level,noise");
            assertEquals(0.025, pValue(call, PLAIN, "x"), id);
            assertTrue(pValue(call, PLAIN, "noise") > 0.05, id);
        }
    }

    @Test
    void theIndependenceTestComparesTheModelsObjective() {
        List<NodeCall> calls = List.of(
                learner("alpha-slx", DEPENDENT),
                learner("alpha-sar", DEPENDENT),
                learner("alpha-gwr", DEPENDENT),
                learner("alpha-esf", DEPENDENT),
                learner("alpha-esf", DEPENDENT, "selection=test", "eigenvectors=20"));
        for (NodeCall call : calls) {
            NodeCall.Result fit = call.run();
            NodeCall.Result test = NodeCall.of("independence-test")
                    .model(fit.model())
                    .in(DEPENDENT)
                    .set("resamples", 19)
                    .run();
            assertEquals(0.05, test.statistic("p-value"));
            // SAR reads its objective off the grid of rho.
            assertEquals(fit.statistic("objective"), test.statistic("statistic"), 0.1 * fit.statistic("objective"));
            assertTrue(test.warned("nominal"));
        }
    }

    @Test
    void spatialDependenceIsTestedAlone() {
        Model model = learner("alpha-sar", PLAIN).run().model();
        assertTrue(NodeCall.of("predictor-test")
                .model(model)
                .in(PLAIN)
                .set("predictors", "x,spatial")
                .refusal()
                .contains("alone"));
    }

    private static double pValue(NodeCall learner, Frame table, String predictors) {
        return NodeCall.of("predictor-test")
                .model(learner.run().model())
                .in(table)
                .set("predictors", predictors)
                .set("resamples", 39)
                .run()
                .statistic("p-value");
    }
}
