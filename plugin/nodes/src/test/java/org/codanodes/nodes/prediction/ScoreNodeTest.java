package org.codanodes.nodes.prediction;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.codanodes.nodes.NodeCall;
import org.codanodes.nodes.Tables;
import org.junit.jupiter.api.Test;

class ScoreNodeTest {
    private static NodeCall score(String response, String... lines) {
        return NodeCall.of("score").in(Tables.parse(lines)).set("response", response);
    }

    @Test
    void countsAreClosedAndScoredAgainstTheirPredictions() {
        NodeCall.Result result = score("a,b", "a,b,Prediction (b),Prediction (a)", "10,0,0.5,0.5", "1,3,0.75,0.25")
                .run();
        assertEquals(Math.log(2) / 2, result.statistic("KLD"), 1e-15);
        assertEquals(0.25, result.statistic("MSE"), 1e-15);
        assertArrayEquals(new double[] {0.25, 0.25}, result.numbers("parts", "MAE"), 1e-15);
        assertArrayEquals(new double[] {1, 1}, result.numbers("parts", "correlation"), 1e-15);
    }

    @Test
    void aPredictedZeroIsReportedNotDropped() {
        NodeCall.Result result = score("a,b", "a,b,Prediction (a),Prediction (b)", "1,1,1,0", "1,3,0.25,0.75")
                .run();
        assertEquals(Double.POSITIVE_INFINITY, result.statistic("KLD"));
        assertEquals(2, result.statistic("rows"));
        assertEquals(1, result.statistic("infinite rows"));
        assertTrue(result.warned("infinite", "1 row"));
    }

    @Test
    void aNominalResponseIsScoredByItsIndicators() {
        String header = "kind,Prediction (kind=p),Prediction (kind=q)";
        assertEquals(
                -Math.log(0.8 * 0.6) / 2,
                score("kind", header, "p,0.8,0.2", "q,0.4,0.6").run().statistic("KLD"),
                1e-15);
        assertEquals(1, score("kind", header, "p,0.8,0.2", "new,0.4,0.6").run().statistic("infinite rows"));
    }

    @Test
    void aPartWithoutAPredictionIsNamed() {
        assertTrue(score("a,b", "a,b,Prediction (a)", "1,1,1").refusal().contains("Prediction (b)"));
    }
}
