package org.codanodes.nodes.validation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.codanodes.estimators.execution.Execution;
import org.codanodes.nodes.NodeCall;
import org.codanodes.nodes.Tables;
import org.codanodes.nodes.model.Model;
import org.codanodes.nodes.table.Frame;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CrossValidateNodeTest {
    private static final Frame MEUSE = Tables.example("meuse");
    private static final Frame GROUPS = Tables.parse("g,a,b", "p,1,3", "p,2,2", "p,3,1", "q,1,9", "q,3,7", "q,2,8");

    private static Model scls(Frame table, String response, String composition) {
        return fit("scls", table, response, composition);
    }

    private static Model fit(String learner, Frame table, String response, String composition) {
        return NodeCall.of(learner)
                .in(table)
                .set("response", response)
                .set("composition", composition)
                .set("missing", "skip")
                .run()
                .model();
    }

    private static NodeCall validate(Model model, Frame table) {
        return NodeCall.of("cross-validate").model(model).in(table).set("missing", "skip");
    }

    private static Map<Double, Double> foldOfRow(NodeCall.Result result) {
        Map<Double, Double> folds = new HashMap<>();
        double[] rows = result.numbers("predictions", "Row");
        IntStream.range(0, rows.length).forEach(i -> folds.put(rows[i], result.numbers("predictions", "Fold")[i]));
        return folds;
    }

    @Test
    void leavingOneOutPredictsTheMeanOfTheRestOfItsLevel() {
        NodeCall.Result result =
                validate(scls(GROUPS, "a,b", "g"), GROUPS).set("folds", 6).run();
        double[] expected = {0.625, 0.5, 0.375, 0.25, 0.15, 0.2};
        double[] rows = result.numbers("predictions", "Row");
        assertArrayEquals(
                Arrays.stream(rows).map(row -> expected[(int) row - 1]).toArray(),
                result.numbers("predictions", "Prediction (a)"),
                1e-9);
        assertEquals(2 * (2 * 0.375 * 0.375 + 2 * 0.15 * 0.15) / 6, result.statistic("MSE"), 1e-9);
    }

    @Test
    void modelsThatSkipDifferentRowsMeetTheSameFolds() {
        Map<Double, Double> all = foldOfRow(
                validate(scls(MEUSE, "lead,zinc", "cadmium,copper"), MEUSE).run());
        Map<Double, Double> withoutTwo = foldOfRow(
                validate(scls(MEUSE, "lead,zinc", "cadmium,om"), MEUSE).run());
        assertEquals(all.size() - 2, withoutTwo.size());
        assertTrue(all.entrySet().containsAll(withoutTwo.entrySet()));
    }

    @Test
    void furtherModelsScoreAsTheyDoAloneOnAnyThreads() {
        Model first = scls(MEUSE, "lead,zinc", "cadmium,copper");
        Model second = scls(MEUSE, "zinc,lead", "elev,copper");
        NodeCall.Result both = validate(first, MEUSE)
                .input("model-3", second)
                .set("repeats", 2)
                .on(Execution.onThreads(5))
                .run();
        NodeCall.Result alone = validate(second, MEUSE)
                .set("repeats", 2)
                .on(Execution.onThreads(1))
                .run();
        assertEquals(alone.statistic("KLD"), both.numbers("statistics", "KLD")[1], 1e-16);
        assertEquals(2 * 2 * 10, both.table("folds").rows());
        assertNotEquals(both.numbers("folds", "KLD")[0], both.numbers("folds", "KLD")[10]);
    }

    @Test
    void aLevelThatAFoldLacksIsReported() {
        Frame table = Tables.parse("g,a,b", "p,1,3", "p,2,2", "p,3,1", "rare,1,9");
        NodeCall.Result result = validate(scls(table, "a,b", "g"), table).run();
        assertEquals(1, result.statistic("unpredicted rows"));
        assertEquals(4, result.table("predictions").rows());
        assertTrue(result.warned("rare") && result.warned("1 held-out row") && result.warned("4 folds"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"scls", "tflr", "median"})
    void aPartThatAFoldLacksMakesTheKldInfinite(String learner) {
        Frame numeric = Tables.parse("g,a,b,c", "p,1,3,0", "p,2,2,0", "p,3,1,0", "p,1,1,2");
        Frame nominal = Tables.parse("g,y", "p,a", "p,a", "p,b", "p,b", "p,c");
        List<NodeCall> calls = List.of(
                validate(fit(learner, numeric, "a,b,c", "g"), numeric),
                validate(fit(learner, nominal, "y", "g"), nominal));
        // The median of indicators is their mode, which gives zero to levels that a fold has, too.
        for (NodeCall call : calls.subList(0, learner.equals("median") ? 1 : 2)) {
            NodeCall.Result result = call.run();
            assertEquals(Double.POSITIVE_INFINITY, result.statistic("KLD"));
            assertEquals(1, result.statistic("infinite rows"));
            assertTrue(result.warned("lack", "c\"") && result.warned("infinite", "1 row"));
        }
    }

    @Test
    void groupsAreHeldOutWhole() {
        NodeCall.Result result = validate(scls(MEUSE, "lead,zinc", "cadmium,copper"), MEUSE)
                .set("scheme", "group")
                .set("group", "landuse")
                .run();
        Map<String, Double> foldOfGroup = new HashMap<>();
        foldOfRow(result)
                .forEach((row, fold) -> assertEquals(
                        fold,
                        foldOfGroup.computeIfAbsent(MEUSE.column("landuse").text(row.intValue() - 1), unused -> fold)));
        assertEquals(10, foldOfGroup.values().stream().distinct().count());
    }

    @Test
    void whatCannotBeComparedIsRefused() {
        Model model = scls(MEUSE, "lead,zinc", "cadmium,copper");
        assertTrue(validate(model, MEUSE).set("scheme", "spatial").refusal().contains("coordinates"));
        assertTrue(validate(model, MEUSE)
                .input("model-2", scls(MEUSE, "lead,copper", "cadmium,zinc"))
                .refusal()
                .contains("different responses"));
        assertTrue(validate(model, Tables.rows(MEUSE, 0)).refusal().contains("more rows"));
    }
}
