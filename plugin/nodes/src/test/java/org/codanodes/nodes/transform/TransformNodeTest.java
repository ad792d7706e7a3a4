package org.codanodes.nodes.transform;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.codanodes.nodes.NodeCall;
import org.codanodes.nodes.Tables;
import org.codanodes.nodes.table.Frame;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TransformNodeTest {
    private static final Frame TABLE = Tables.parse("id,a,b,c", "p,1,2,4", "q,5,,1", "r,30,60,10");

    private static NodeCall transform() {
        return NodeCall.of("transform").in(TABLE).set("parts", "a,b,c");
    }

    @Test
    void alrAppendsNamedRatiosAndLeavesIncompleteRowsMissing() {
        NodeCall.Result result =
                transform().set("method", "alr").set("reference", "b").run();
        assertEquals(
                List.of("id", "a", "b", "c", "alr(a/b)", "alr(c/b)"),
                result.table("table").schema().names());
        assertArrayEquals(
                new double[] {Math.log(2), Double.NaN, Math.log(1 / 6.0)}, result.numbers("table", "alr(c/b)"), 1e-15);
        assertTrue(result.warned("missing", "1 row"));
    }

    @ParameterizedTest
    @CsvSource({"alr,helmert", "clr,helmert", "ilr,helmert", "ilr,pivot"})
    void theBasisTableGivesTheCoordinatesFromTheLogarithms(String method, String basis) {
        NodeCall.Result result =
                transform().set("method", method).set("basis", basis).run();
        Frame weights = result.table("basis");
        for (int index = 0; index < weights.rows(); index++) {
            double[] row = weights.numbers(List.of("a", "b", "c")).row(index);
            String coordinate = weights.column("Coordinate").text(index);
            assertEquals(row[1] * Math.log(2) + row[2] * Math.log(4), result.numbers("table", coordinate)[0], 1e-14);
            assertEquals(row[0] > 0, weights.column("Numerator").text(index).contains("\"a\""));
        }
    }

    @ParameterizedTest
    @CsvSource({"alr,1", "clr,1", "ilr,1", "alpha,-0.5", "alpha,0.3", "power,-1"})
    void aStoredTransformAppliesAndInverts(String method, double alpha) {
        NodeCall.Result made =
                transform().set("method", method).set("alpha", alpha).run();
        Frame applied = NodeCall.of("apply-transform")
                .model(made.model())
                .in(Tables.parse("c,b,a", "10,60,30"))
                .run()
                .table("table");
        List<String> coordinates = made.model().spec().outputs();
        assertArrayEquals(
                made.table("table").numbers(coordinates).row(2),
                applied.numbers(coordinates).row(0));
        Frame back = NodeCall.of("inverse-transform")
                .model(made.model())
                .in(applied)
                .run()
                .table("table");
        assertArrayEquals(
                new double[] {0.3, 0.6, 0.1},
                back.numbers(List.of("a (#1)", "b (#1)", "c (#1)")).row(0),
                1e-14);
    }

    @Test
    void balancesAreMatchedByName() {
        NodeCall balances = transform().set("basis", "balances");
        assertTrue(balances.refusal().contains("needs a table of signs"));
        NodeCall.Result result = balances.input("signs", Tables.parse("c,a,b", "1,1,-1", "1,-1,0"))
                .run();
        assertArrayEquals(
                new double[] {0, Math.log(4) / Math.sqrt(2)},
                result.table("table").numbers(List.of("ilr1", "ilr2")).row(0),
                1e-15);
        assertTrue(balances.input("signs", Tables.parse("c,a,b", "1,0,-1", "1,-1,0"))
                .refusal()
                .contains("not orthogonal"));
    }

    @Test
    void aPointOutsideTheImageIsRefusedByRow() {
        String message = NodeCall.of("inverse-transform")
                .model(transform().set("method", "alpha").run().model())
                .in(Tables.parse("alpha1,alpha2", "0,0", "40,0"))
                .refusal();
        assertTrue(message.contains("row 2") && message.contains("outside"), message);
    }

    @Test
    void anEmptyTablePassesThrough() {
        Frame result = transform().in(Tables.parse("a,b,c")).run().table("table");
        assertEquals(0, result.rows());
        assertEquals(List.of("a", "b", "c", "ilr1", "ilr2"), result.schema().names());
    }

    @Test
    void thePredictorRefusesATransform() {
        assertTrue(NodeCall.of("predict")
                .model(transform().run().model())
                .in(TABLE)
                .refusal()
                .contains("needs a regression model"));
    }
}
