package org.codanodes.nodes.spatial;

import static org.codanodes.nodes.spatial.Survey.learner;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.codanodes.estimators.matrix.Matrix;
import org.codanodes.estimators.simplex.Compositions;
import org.codanodes.nodes.NodeCall;
import org.codanodes.nodes.Tables;
import org.codanodes.nodes.table.Column;
import org.codanodes.nodes.table.Field;
import org.codanodes.nodes.table.Frame;
import org.junit.jupiter.api.Test;

class SpatialBadDataTest {
    private static final int ROWS = 60;
    private static final Frame TABLE = Survey.draw(ROWS, 0.4, 4);

    @Test
    void duplicateCoordinatesGiveAFitAndAWarning() {
        int[] places = IntStream.range(0, ROWS).map(row -> row < 10 ? 0 : row).toArray();
        Frame table = Tables.beside(
                TABLE, Tables.numbered("s", TABLE.numbers(Survey.PLACE).selectRows(places)));
        for (String id : Survey.LEARNERS) {
            assertTrue(valid(learner(id, table), table).warned("Duplicate coordinates", "10 rows", "row 1"), id);
        }
    }

    @Test
    void aLocallyConstantCovariateIsDroppedThereWithOneWarning() {
        double[] east = TABLE.column("s1").numbers();
        double[] moved = Arrays.stream(east)
                .map(value -> value < 0.5 ? value : value + 100)
                .toArray();
        double[] x = TABLE.column("x").numbers().clone();
        Arrays.setAll(x, row -> east[row] < 0.5 ? 1 : x[row]);
        Frame table = Survey.with(Survey.with(TABLE, "s1", moved), "x", x);
        NodeCall.Result fit = valid(learner("alpha-gwr", table, "bandwidth=1"), table);
        assertEquals(1, fit.warnings().size());
        assertTrue(fit.warned("constant nearby", "\"x\""));
        for (int row = 0; row < ROWS; row++) {
            assertEquals(east[row] < 0.5, Double.isNaN(fit.numbers("coefficients", "y2")[3 * row + 1]));
        }
    }

    @Test
    void moreNeighboursThanSitesUsesThemAll() {
        for (String id : List.of("alpha-slx", "alpha-sar")) {
            NodeCall.Result fit = valid(learner(id, TABLE, "neighbours=500"), TABLE);
            assertTrue(fit.warned("fewer other sites", "500 neighbours"));
            NodeCall.Result all = learner(id, TABLE, "neighbours=59").run();
            assertEquals(List.of(), all.warnings());
            assertEquals(all.statistic("objective"), fit.statistic("objective"), 1e-10);
        }
    }

    @Test
    void aSiteFarFromAllOthersIsNamed() {
        Frame table = Survey.with(TABLE, "s1", 6, 5000);
        for (String id : Survey.LEARNERS) {
            assertTrue(valid(learner(id, table), table).warned("row 7", "Check the coordinates"), id);
            NodeCall.Result predicted =
                    Survey.predicting(learner(id, TABLE).run().model(), table);
            assertClosed(predicted.table("table").numbers(Survey.PREDICTIONS));
            assertTrue(predicted.warned("new", "from all"), id);
        }
    }

    @Test
    void impossibleCoordinatesAreRefusedByCell() {
        for (String id : Survey.LEARNERS) {
            String pole = learner(id, Survey.with(TABLE, "s1", 2, 91), "geometry=sphere")
                    .refusal();
            assertTrue(pole.contains("latitude") && pole.contains("row 3") && pole.contains("91"), pole);
            String huge = learner(id, Survey.with(TABLE, "s2", 2, 1e200)).refusal();
            assertTrue(huge.contains("limit") && huge.contains("row 3"), huge);
        }
    }

    @Test
    void layoutsWithoutSpaceAreRefusedOrFlagged() {
        Frame onePlace = Tables.beside(TABLE, Tables.numbered("s", Matrix.zeros(ROWS, 2)));
        assertTrue(learner("alpha-esf", onePlace).refusal().contains("one place"));
        assertTrue(learner("alpha-gwr", onePlace, "bandwidth=auto").refusal().contains("one place"));
        assertTrue(valid(learner("alpha-slx", onePlace), onePlace).warned("Duplicate"));
        assertTrue(valid(learner("alpha-sar", onePlace), onePlace).warned("Duplicate"));
        assertTrue(learner("alpha-sar", Survey.rows(TABLE, 0, 1)).refusal().contains("only one site"));
        assertTrue(learner("alpha-slx", TABLE, "time=x").refusal().contains("at each time"));
        assertTrue(learner("alpha-slx", TABLE, "lags=1").refusal().contains("time"));
    }

    @Test
    void tinyTablesGiveAFitAndAWarning() {
        for (String id : Survey.LEARNERS) {
            for (int rows = 2; rows <= 4; rows++) {
                Frame table = Survey.rows(TABLE, 0, rows);
                assertFalse(valid(learner(id, table), table).warnings().isEmpty(), id);
            }
        }
    }

    @Test
    void anUnseenLevelSpoilsOnlyItsOwnRow() {
        Frame fresh = Survey.draw(8, 0, 77);
        String[] levels = {"a", "b", "c", "a", "b", "a", "b", "a"};
        Frame table = fresh.with(List.of(Field.text("level")), List.of(Column.ofTexts(levels)));
        int[] others = {0, 1, 3, 4, 5, 6, 7};
        for (String id : Survey.LEARNERS) {
            NodeCall.Result fit = learner(id, TABLE).run();
            Matrix predicted = Survey.predict(fit.model(), table);
            assertTrue(Double.isNaN(predicted.get(2, 0)), id);
            Survey.assertClose(
                    Survey.predict(fit.model(), Tables.rows(table, others)), predicted.selectRows(others), 1e-7);
        }
    }

    @Test
    void everyModelTakesEveryRobustLossAndResistsCorruptedRows() {
        double[] first = TABLE.column("y1").numbers().clone();
        Arrays.setAll(first, row -> row % 10 == 0 ? 1000 : first[row]);
        Frame corrupted = Survey.with(TABLE, "y1", first);
        for (String id : Survey.LEARNERS) {
            Matrix clean = Survey.predict(learner(id, TABLE).run().model(), TABLE);
            double plain = distance(clean, learner(id, corrupted).run());
            for (String loss : List.of("absolute", "spatial-median", "tukey", "hampel", "barron")) {
                assertTrue(
                        distance(clean, learner(id, corrupted, "loss=" + loss).run()) < plain, id + " " + loss);
            }
        }
    }

    private static double distance(Matrix clean, NodeCall.Result fit) {
        Matrix gap = Survey.predict(fit.model(), TABLE).plus(-1, clean);
        return Arrays.stream(gap.column(0)).map(Math::abs).sum();
    }

    private static NodeCall.Result valid(NodeCall call, Frame table) {
        NodeCall.Result fit = call.run();
        assertTrue(Double.isFinite(fit.statistic("objective")) && Double.isFinite(fit.statistic("JSD")));
        assertClosed(Survey.predict(fit.model(), table));
        return fit;
    }

    private static void assertClosed(Matrix predicted) {
        Arrays.stream(Compositions.rowSums(predicted)).forEach(sum -> assertEquals(1, sum, 1e-12));
    }
}
