package org.codanodes.nodes.spatial;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.codanodes.estimators.logit.LogitRegression;
import org.codanodes.estimators.matrix.Matrix;
import org.codanodes.nodes.NodeCall;
import org.codanodes.nodes.Tables;
import org.codanodes.nodes.model.Model;
import org.codanodes.nodes.table.Column;
import org.codanodes.nodes.table.Field;
import org.codanodes.nodes.table.Frame;

/** Simulated surveys, and the spatial models by their definitions on dense matrices. */
final class Survey {
    static final int NEIGHBOURS = 4;
    static final List<String> PLACE = List.of("s1", "s2");
    static final List<String> PREDICTIONS = List.of("Prediction (y1)", "Prediction (y2)", "Prediction (y3)");
    static final List<String> LEARNERS = List.of("alpha-slx", "alpha-sar", "alpha-gwr", "alpha-esf");

    private static final Matrix TRUTH = Matrix.ofRows(new double[][] {{0.1, -0.1}, {0.5, -0.3}, {-0.4, 0.3}});

    private Survey() {}

    /** Sites s in the unit square, a number x, a level "a" or "b", and three parts y from the SAR model. */
    static Frame draw(int rows, double rho, long seed) {
        Random random = new Random(seed);
        Frame table = Tables.numbered(
                "s",
                Matrix.ofColumns(
                        random.doubles(rows).toArray(), random.doubles(rows).toArray()));
        table = with(table, "x", random.doubles(rows, -2, 2).toArray());
        table = withLevels(table, random.ints(rows, 0, 2).asDoubleStream().toArray());
        Matrix scores = scores(table, terms(table), rho, TRUTH);
        for (double[] column : scores.columnArrays()) {
            Arrays.setAll(column, row -> column[row] + 0.2 * random.nextGaussian());
        }
        return Tables.beside(table, Tables.numbered("y", LogitRegression.shares(scores)));
    }

    /** The same sites at the times 0, 1 and so on, with fresh values at each. */
    static Frame panel(int sites, int steps) {
        Frame table = draw(sites * steps, 0, 5);
        Matrix places = table.numbers(PLACE)
                .selectRows(
                        IntStream.range(0, table.rows()).map(row -> row % sites).toArray());
        return with(
                Tables.beside(table, Tables.numbered("s", places)),
                "t",
                IntStream.range(0, table.rows())
                        .map(row -> row / sites)
                        .asDoubleStream()
                        .toArray());
    }

    static Frame with(Frame table, String name, double[] values) {
        return table.with(List.of(Field.number(name)), Column.ofEach(values));
    }

    static Frame with(Frame table, String name, int row, double value) {
        double[] values = table.column(name).numbers().clone();
        values[row] = value;
        return with(table, name, values);
    }

    static Frame withLevels(Frame table, double[] indicator) {
        List<String> levels = Arrays.stream(indicator)
                .mapToObj(value -> value == 0 ? "a" : "b")
                .toList();
        return table.with(List.of(Field.text("level")), List.of(Column.ofTexts(levels)));
    }

    static Frame rows(Frame table, int from, int to) {
        return Tables.rows(table, IntStream.range(from, to).toArray());
    }

    /** The intercept, x and the indicator of the level "b". */
    static Matrix terms(Frame table) {
        Matrix terms = Matrix.zeros(table.rows(), 3);
        for (int row = 0; row < table.rows(); row++) {
            double indicator = table.column("level").text(row).equals("b") ? 1 : 0;
            terms.setRow(row, new double[] {1, table.column("x").numbers()[row], indicator});
        }
        return terms;
    }

    static double[] distances(Frame sites, double[] from) {
        Matrix places = sites.numbers(PLACE);
        return IntStream.range(0, sites.rows())
                .mapToDouble(row -> Math.hypot(places.get(row, 0) - from[0], places.get(row, 1) - from[1]))
                .toArray();
    }

    /** A row per site of the first table, on the other sites of the second, within a time step if there are any. */
    static RealMatrix weights(Frame sites, Frame known) {
        double[][] weights = new double[sites.rows()][];
        for (int row = 0; row < weights.length; row++) {
            double[] distances = distances(known, sites.numbers(PLACE).row(row));
            for (int other = 0; other < distances.length; other++) {
                boolean apart = sites.schema().has("t")
                        && sites.column("t").numbers()[row] != known.column("t").numbers()[other];
                distances[other] = apart || distances[other] == 0 ? Double.POSITIVE_INFINITY : distances[other];
            }
            double last = Arrays.stream(distances).sorted().toArray()[NEIGHBOURS - 1];
            double[] raw = Arrays.stream(distances)
                    .map(d -> d <= last ? 1 / (d * d) : 0)
                    .toArray();
            double sum = Arrays.stream(raw).sum();
            weights[row] = Arrays.stream(raw).map(weight -> weight / sum).toArray();
        }
        return MatrixUtils.createRealMatrix(weights);
    }

    static Matrix times(RealMatrix left, Matrix right) {
        return Matrix.ofRows(left.getData()).times(right);
    }

    /** (I − ρW)⁻¹ X B, with [X, WX] for X if the coefficients are that many. */
    static Matrix scores(Frame sites, Matrix terms, double rho, Matrix coefficients) {
        RealMatrix weights = weights(sites, sites);
        Matrix all = coefficients.rows() == terms.columns()
                ? terms
                : terms.beside(times(weights, terms.columnRange(1, terms.columns())));
        RealMatrix system = MatrixUtils.createRealIdentityMatrix(sites.rows()).subtract(weights.scalarMultiply(rho));
        return rho == 0 ? all.times(coefficients) : times(MatrixUtils.inverse(system), all.times(coefficients));
    }

    /** A learner on the survey's columns. Further settings are KEY=VALUE. */
    static NodeCall learner(String id, Frame table, String... settings) {
        NodeCall call = NodeCall.of(id).in(table).set("response", "y1,y2,y3").set("covariates", "x,level");
        if (LEARNERS.contains(id)) {
            call.set("coordinates", "s1,s2");
        }
        switch (id) {
            case "alpha-slx", "alpha-sar" -> call.set("neighbours", NEIGHBOURS);
            case "alpha-gwr" -> call.set("bandwidth", 0.3);
            case "alpha-esf" -> call.set("selection", "leading").set("eigenvectors", 4);
            default -> {}
        }
        Arrays.stream(settings).map(setting -> setting.split("=")).forEach(pair -> call.set(pair[0], pair[1]));
        return call;
    }

    static Matrix coefficients(NodeCall.Result fit) {
        return fit.table("coefficients").numbers(List.of("y2", "y3"));
    }

    static double rho(NodeCall.Result fit) {
        return fit.table("statistics").schema().has("rho") ? fit.statistic("rho") : 0;
    }

    static NodeCall.Result predicting(Model model, Frame table) {
        return NodeCall.of("predict").model(model).in(table).run();
    }

    static Matrix predict(Model model, Frame table) {
        return predicting(model, table).table("table").numbers(PREDICTIONS);
    }

    static void assertClose(Matrix expected, Matrix actual, double tolerance) {
        for (int column = 0; column < expected.columns(); column++) {
            assertArrayEquals(expected.column(column), actual.column(column), tolerance);
        }
    }
}
