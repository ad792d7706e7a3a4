package org.codanodes.nodes.preparation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.codanodes.estimators.matrix.Matrix;
import org.codanodes.nodes.NodeCall;
import org.codanodes.nodes.Tables;
import org.junit.jupiter.api.Test;

class SummaryNodeTest {
    private static NodeCall.Result summary(String... lines) {
        return NodeCall.of("summary").in(Tables.parse(lines)).set("parts", "*").run();
    }

    /** Expected: colMeans, var and range in R 4.2.2. */
    @Test
    void agreesWithROnTheMeuseMetals() {
        NodeCall.Result result = NodeCall.of("summary")
                .in(Tables.example("meuse"))
                .set("parts", "cadmium,copper,lead,zinc")
                .run();
        assertArrayEquals(
                new double[] {0.00408865234439991, 0.07055500732107120, 0.23624822371968449, 0.68910811661484439},
                result.numbers("parts", "Arithmetic centre"),
                1e-14);
        assertArrayEquals(
                new double[] {0.00337641115546861, 0.06752502446269701, 0.23575664192260448, 0.69334192245922988},
                result.numbers("parts", "Geometric centre"),
                1e-14);
        assertEquals(0.496343695206778, result.numbers("variation", "zinc")[0], 1e-13);
        assertEquals(0.496343695206778, result.numbers("variation", "cadmium")[3], 1e-13);
        assertEquals(0, result.numbers("variation", "zinc")[3]);
        assertArrayEquals(
                new double[] {155, 155, 172.4, 2622, 0},
                result.table("totals")
                        .numbers(result.table("totals").schema().names())
                        .row(0),
                1e-11);
        assertEquals(List.of(), result.warnings());
    }

    @Test
    void countsZerosAndMissingValuesAndSaysWhatTheyAreLeftOutOf() {
        NodeCall.Result result = summary("a,b,c", "50,50,0", "0,100,0", "80,20,0", "200,,0");
        assertArrayEquals(new double[] {1, 0, 4}, result.numbers("parts", "Zeros"));
        assertArrayEquals(new double[] {0, 1, 0}, result.numbers("parts", "Missing"));
        assertArrayEquals(new double[] {0, 20, 0}, result.numbers("parts", "Minimum"));
        assertArrayEquals(new double[] {200, 100, 0}, result.numbers("parts", "Maximum"));
        assertEquals(
                Math.sqrt(0.4) / (Math.sqrt(0.4) + Math.cbrt(0.1)),
                result.numbers("parts", "Geometric centre")[0],
                1e-15);
        assertArrayEquals(
                new double[] {0, Math.log(4) * Math.log(4) / 2, Double.NaN}, result.numbers("variation", "a"), 1e-15);
        assertArrayEquals(new double[] {2, 1}, result.numbers("zeros", "Rows"));
        assertEquals("a, c", result.table("zeros").column("Zero parts").text(1));
        assertEquals("true", result.table("totals").column("constant sum").text(0));
        assertTrue(result.warned("1 row with missing") && result.warned("leave out the zeros"));
    }

    @Test
    void noRowsGiveCountsOfZeroAndMissingStatistics() {
        NodeCall.Result result = summary("a,b");
        assertTrue(result.warned("no rows"));
        assertEquals(0, result.numbers("totals", "rows")[0]);
        assertTrue(result.table("parts").column("Minimum").isMissing(0));
    }

    @Test
    void tooManyPartsLoseOnlyTheVariationMatrix() {
        Matrix row =
                Matrix.ofRows(IntStream.rangeClosed(1, 10_000).asDoubleStream().toArray());
        NodeCall.Result result = NodeCall.of("summary")
                .in(Tables.numbered("p", row))
                .set("parts", "p*")
                .run();
        assertEquals(2.0 / 10_001, result.numbers("parts", "Geometric centre")[9999], 1e-15);
        assertEquals(0, result.table("variation").rows());
        assertTrue(result.warned("variation matrix is empty"));
    }
}
