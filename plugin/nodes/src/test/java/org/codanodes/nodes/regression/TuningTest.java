package org.codanodes.nodes.regression;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.codanodes.nodes.NodeCall;
import org.codanodes.nodes.Tables;
import org.codanodes.nodes.table.Frame;
import org.junit.jupiter.api.Test;

class TuningTest {
    private static final Frame ELECTIONS = Tables.example("elections");
    private static final double[] ALPHAS = {-0.5, 0.5, 1};

    private static NodeCall learner(Object alpha) {
        return NodeCall.of("scls")
                .in(ELECTIONS)
                .set("response", "2nd *")
                .set("composition", "1st *")
                .set("alpha", alpha);
    }

    @Test
    void eachTrialScoresAsCrossValidationOfThatValueAndTheBestIsRefitted() {
        NodeCall.Result tuned = learner("-0.5,0.5,1").run();
        double[] scores = tuned.numbers("tuning", "KLD");
        int best = 0;
        for (int index = 0; index < ALPHAS.length; index++) {
            double alone = NodeCall.of("cross-validate")
                    .model(learner(ALPHAS[index]).run().model())
                    .in(ELECTIONS)
                    .run()
                    .statistic("KLD");
            assertEquals(alone, scores[index], 1e-9);
            best = scores[index] < scores[best] ? index : best;
        }
        assertEquals(ALPHAS[best], tuned.statistic("alpha"));
        assertEquals(1, tuned.numbers("tuning", "chosen")[best]);
        assertEquals(learner(ALPHAS[best]).run().statistic("objective"), tuned.statistic("objective"), 1e-12);
        assertTrue(tuned.model().summary().stream().anyMatch(line -> line.endsWith("(tuned)")));
    }

    @Test
    void theInSampleCriterionIsEachFitsOwnKld() {
        double[] scores =
                learner("-0.5,0.5,1").set("criterion", "in-sample").run().numbers("tuning", "KLD");
        for (int index = 0; index < ALPHAS.length; index++) {
            assertEquals(learner(ALPHAS[index]).run().statistic("KLD"), scores[index], 1e-12);
        }
    }

    @Test
    void autoLeavesOutWhatZerosRuleOutAndAListIsRefused() {
        NodeCall mites = learner("auto")
                .in(Tables.example("mites"))
                .set("response", "Brachy,ONOV,SUCT,LCIL")
                .set("composition", "Shrub");
        double[] tried = mites.run().numbers("tuning", "alpha");
        assertTrue(tried.length > 1 && Arrays.stream(tried).allMatch(alpha -> alpha > 0));
        assertTrue(
                Arrays.stream(learner("auto").run().numbers("tuning", "alpha")).anyMatch(alpha -> alpha < 0));
        assertTrue(mites.set("alpha", "-0.5,1").refusal().contains("zero"));
    }

    @Test
    void anUntunedLearnerHasAnEmptyTuningTableWithTheSameColumns() {
        Frame none = learner(1).run().table("tuning");
        assertEquals(0, none.rows());
        assertTrue(none.schema().names().containsAll(List.of("alpha", "KLD", "chosen")));
    }
}
