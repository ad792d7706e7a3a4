package org.codanodes.nodes.preparation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.math3.stat.StatUtils;
import org.codanodes.estimators.matrix.Matrix;
import org.codanodes.estimators.simplex.Compositions;
import org.codanodes.nodes.NodeCall;
import org.codanodes.nodes.Tables;
import org.codanodes.nodes.table.Frame;
import org.junit.jupiter.api.Test;

class RowWiseNodesTest {
    private static final List<String> ABC = List.of("a", "b", "c");
    private static final double NONE = Double.NaN;

    private static NodeCall call(String id, String... lines) {
        return NodeCall.of(id).in(Tables.parse(lines)).set("parts", "a,b,c");
    }

    private static double[] firstRow(NodeCall call) {
        return call.run().table("table").numbers(ABC).row(0);
    }

    @Test
    void closureRescalesInPlaceAndLeavesOtherColumnsAlone() {
        NodeCall.Result result = call("closure", "a,id,b,c", "1,x,0,3", "1,y,,1")
                .set("total", 100)
                .run();
        assertEquals(
                List.of("a", "id", "b", "c"), result.table("table").schema().names());
        assertArrayEquals(new double[] {25, NONE}, result.numbers("table", "a"));
        assertEquals("y", result.table("table").column("id").text(1));
        assertTrue(result.warned("missing in 1 row"));
        assertTrue(call("closure", "a,b,c", "0,0,0").refusal().contains("all parts are zero"));
        assertTrue(call("closure", "a,b,c", "1,1,1").set("total", 0).refusal().contains("above 0"));
    }

    @Test
    void amalgamationAppendsTheSumEvenOfZeros() {
        NodeCall call = call("amalgamate", "a,b,c", "1,2,3", "0,0,3", "1,,3").set("parts", "a,b");
        assertArrayEquals(new double[] {3, 0, NONE}, call.run().numbers("table", "Amalgam"));
        assertEquals(
                List.of("a", "b", "c", "c (#1)"),
                call.set("name", "c").run().table("table").schema().names());
        assertTrue(call.set("name", " ").refusal().contains("is empty"));
        assertTrue(call.set("name", "x").set("parts", "a").refusal().contains("at least two"));
    }

    @Test
    void emptyTablesPassThrough() {
        for (String id : List.of("closure", "amalgamate", "zero-replacement")) {
            assertEquals(0, call(id, "a,b,c").run().table("table").rows());
        }
    }

    @Test
    void limitsAreOneForAllOneForEachByNameOrTheSmallestValues() {
        NodeCall call = call("zero-replacement", "a,b,c", "0,0,100", "8,30,1", "6,20,1");
        assertArrayEquals(new double[] {3.9, 13, 83.1}, firstRow(call), 1e-13);
        assertArrayEquals(new double[] {1.3, 1.3, 97.4}, firstRow(call.set("limits", 2)), 1e-13);
        assertArrayEquals(new double[] {1.3, 2.6, 96.1}, firstRow(call.set("limits", "2,4,0")), 1e-13);
        assertArrayEquals(new double[] {3.9, 2.6, 93.5}, firstRow(call.set("limits", "b=4")), 1e-13);
        assertArrayEquals(
                new double[] {2.6, 1.3, 96.1},
                firstRow(call.set("parts", "c,b,a").set("limits", "0,2,4")),
                1e-13);
    }

    @Test
    void eachPriorAddsItsCount() {
        NodeCall call = call("zero-replacement", "a,b,c", "0,3,6").set("method", "bayesian");
        assertEquals(9 * 0.5 / 10.5, firstRow(call)[0], 1e-15);
        assertEquals(9 * 1.0 / 12, firstRow(call.set("prior", "laplace"))[0], 1e-15);
        assertEquals(9 / 3.0 / 10, firstRow(call.set("prior", "perks"))[0], 1e-15);
    }

    @Test
    void replacingTheMitesZerosKeepsEveryRowColumnTotalAndRatio() {
        Frame mites = Tables.example("mites");
        List<String> species = mites.schema().names().subList(0, 35);
        Matrix before = mites.numbers(species);
        NodeCall call = NodeCall.of("zero-replacement")
                .in(mites)
                .set("parts", String.join(",", species))
                .set("limits", 0.1);
        for (String method : List.of("multiplicative", "bayesian")) {
            Frame table = call.set("method", method).run().table("table");
            Matrix after = table.numbers(species);
            assertEquals(mites.schema().names(), table.schema().names());
            assertArrayEquals(Compositions.rowSums(before), Compositions.rowSums(after), 1e-11);
            assertTrue(Arrays.stream(after.columnArrays()).allMatch(column -> StatUtils.min(column) > 0));
            assertEquals(17.0 / 5, after.get(0, 0) / after.get(0, 1), 1e-14);
        }
    }

    @Test
    void zeroReplacementRefusesByCellWhatItCannotDo() {
        NodeCall call = call("zero-replacement", "a,b,c", "1,1,1", "0.5,0,0.5");
        assertTrue(
                call.set("limits", 2).refusal().matches("Column \"b\", row 2: the detection limit .* 1.3 of .* 1,.*"));
        assertTrue(call.set("limits", 1).run().warned("more than half"));
        assertTrue(call.set("limits", "1,0,1").refusal().matches("Column \"b\", row 2: .*limit 0.*"));
        assertTrue(call.set("limits", "1,1").refusal().contains("2 values for 3 parts"));
        assertTrue(call.set("method", "bayesian").refusal().contains("\"a\", row 2: 0.5 is not a count"));
        assertTrue(call("zero-replacement", "a,b,c", "1,0,1").refusal().contains("zero in every row"));
    }

    @Test
    void tenThousandPartsPassThroughReplacementClosureAndEveryTransform() {
        int parts = 10_000;
        Matrix counts = Matrix.zeros(3, parts);
        for (int j = 0; j < parts; j++) {
            counts.column(j)[j % 3] = 100;
        }
        Frame table = Tables.numbered("p", counts);
        String limits = table.schema().names().stream().map(name -> name + "=2").collect(Collectors.joining(","));
        Frame replaced = NodeCall.of("zero-replacement")
                .in(table)
                .set("parts", "p*")
                .set("limits", limits)
                .run()
                .table("table");
        Frame closed =
                NodeCall.of("closure").in(replaced).set("parts", "p*").run().table("table");
        // The first row has 3,334 counts of 100 and 6,666 zeros.
        double zero = 1.3 / 333_400;
        double count = (1 - 6666 * zero) / 3334;
        assertEquals(zero, closed.column("p2").numbers()[0], 1e-17);
        Map<String, Double> expected = Map.of(
                "alr(p2/p1)",
                Math.log(zero / count),
                "clr(p1)",
                0.6666 * Math.log(count / zero),
                "ilr1",
                Math.log(count / zero) / Math.sqrt(2));
        expected.forEach((column, value) -> {
            NodeCall transform =
                    NodeCall.of("transform").in(closed).set("parts", "p*").set("method", column.substring(0, 3));
            assertEquals(value, transform.run().numbers("table", column)[0], 1e-9);
        });
    }
}
