package org.codanodes.nodes.logit;

import static org.codanodes.nodes.logit.LogitCalls.assertClose;
import static org.codanodes.nodes.logit.LogitCalls.learner;
import static org.codanodes.nodes.logit.LogitCalls.predict;
import static org.codanodes.nodes.logit.LogitCalls.predicting;
import static org.codanodes.nodes.logit.LogitCalls.predictions;
import static org.codanodes.nodes.logit.LogitCalls.with;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.codanodes.estimators.matrix.Matrix;
import org.codanodes.estimators.resampling.RandomStream;
import org.codanodes.nodes.NodeCall;
import org.codanodes.nodes.NodeCall.Result;
import org.codanodes.nodes.Tables;
import org.codanodes.nodes.table.Frame;
import org.junit.jupiter.api.Test;

class TemporalTest {
    /** Three groups over 30 time steps: row r is at step r / 3. */
    private static final Frame PANEL = with(
            LogitCalls.mixed(90),
            "t",
            IntStream.range(0, 90)
                    .mapToDouble(row -> 10 * Math.floorDiv(row, 3))
                    .toArray());

    private static NodeCall temporal(Frame table, int lags) {
        return learner("alpha-temporal", table, "u")
                .set("time", "t")
                .set("group", "kind")
                .set("lags", lags);
    }

    private static Frame rows(Frame table, int from, int to) {
        return Tables.rows(table, IntStream.range(from, to).toArray());
    }

    private static Frame responses(String prefix, int from, int to) {
        return Tables.numbered(prefix, PANEL.numbers(LogitCalls.PARTS).rowRange(from, to));
    }

    private static Frame withoutResponse(Frame table) {
        return table.load(List.of("t", "kind", "u"));
    }

    private static Result byHand(int to) {
        Frame table =
                Tables.beside(Tables.beside(rows(PANEL, 6, to), responses("p", 3, to - 3)), responses("q", 0, to - 6));
        return learner("alpha", table, "u")
                .set("composition", "p1,p2,p3", "q1,q2,q3")
                .run();
    }

    @Test
    void itIsAlphaRegressionOnLagsInAnyOrderOfRows() {
        Frame shuffled = Tables.rows(PANEL, RandomStream.of(2, 0).permutation(90));
        Result result = temporal(shuffled, 2).run();
        assertEquals(84, result.statistic("rows"));
        assertEquals(byHand(90).statistic("objective"), result.statistic("objective"), 1e-10);
        assertEquals(List.of(), result.warnings());
        assertClose(
                predictions(byHand(90)), predict(result, withoutResponse(PANEL)).rowRange(6, 90), 1e-9);
    }

    @Test
    void forecastsFeedPredictionsBackUnlessTheResponseIsGiven() {
        Result learned = temporal(rows(PANEL, 0, 81), 2).run();
        Result plain = byHand(81);
        Matrix forecast = predict(learned, withoutResponse(rows(PANEL, 81, 90)));
        Matrix earlier = responses("q", 75, 78).numbers(List.of("q1", "q2", "q3"));
        Matrix last = responses("p", 78, 81).numbers(List.of("p1", "p2", "p3"));
        for (int step = 0; step < 3; step++) {
            Frame lagged = Tables.beside(Tables.numbered("p", last), Tables.numbered("q", earlier));
            earlier = last;
            last = predict(plain, Tables.beside(rows(PANEL, 81 + 3 * step, 84 + 3 * step), lagged));
            assertClose(last, forecast.rowRange(3 * step, 3 * step + 3), 1e-9);
        }
        Frame observed =
                Tables.beside(Tables.beside(rows(PANEL, 81, 90), responses("p", 78, 87)), responses("q", 75, 84));
        assertClose(predict(plain, observed), predict(learned, rows(PANEL, 81, 90)), 1e-9);
    }

    @Test
    void aSkippedStepIsNotBridgedAndARowWithoutCovariateIsStillALag() {
        double[] part = PANEL.column("y2").numbers().clone();
        Arrays.fill(part, 30, 33, Double.NaN);
        Result gap = temporal(with(PANEL, "y2", part), 1).set("missing", "skip").run();
        assertEquals(90 - 3 - 3 - 3, gap.statistic("rows"));
        assertTrue(gap.warned("3 rows", "lag is missing"));
        double[] covariate = PANEL.column("u").numbers().clone();
        Arrays.fill(covariate, 30, 33, Double.NaN);
        Frame table = with(PANEL, "u", covariate);
        Result result = temporal(table, 1).set("missing", "skip").run();
        assertEquals(90 - 3 - 3, result.statistic("rows"));
        Result early = temporal(rows(PANEL, 0, 30), 1).run();
        assertTrue(Double.isNaN(
                predict(early, withoutResponse(rows(table, 30, 36))).get(3, 0)));
    }

    @Test
    void saysWhatItCannotLag() {
        assertTrue(temporal(PANEL, 1).set("group", "").refusal().contains("row 1 and row 2 have the same time"));
        assertTrue(temporal(PANEL, 30).refusal().contains("no rows"));
        Result learned = temporal(rows(PANEL, 0, 60), 1).run();
        Result stranger = predicting(learned, LogitCalls.withLevel(rows(PANEL, 60, 61), "new"));
        assertTrue(stranger.warned("lag is missing in 1 row"));
        assertTrue(predicting(learned, rows(PANEL, 87, 90)).warned("counts as the next step"));
    }

    @Test
    void tuningFindsTheLagThatMatters() {
        double[] echo = PANEL.column("y2").numbers().clone();
        double[] noise = PANEL.column("noise").numbers();
        for (int row = 6; row < 90; row++) {
            echo[row] = Math.exp(-0.95 * Math.log(echo[row - 6]) + 0.05 * noise[row]);
        }
        Frame table = LogitCalls.changed(with(PANEL, "y2", echo), "y3", share -> Math.pow(share, 0.05));
        assertEquals(
                2, temporal(table, 1).set("lags", "1,2").set("folds", 3).run().statistic("lags"));
    }
}
