package org.codanodes.benchmarks.simulation;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.codanodes.estimators.linear.LinearCoefficients;
import org.codanodes.estimators.matrix.Matrix;
import org.codanodes.estimators.simplex.Dirichlet;
import org.codanodes.nodes.PortValue;
import org.codanodes.nodes.model.Model;
import org.codanodes.nodes.table.Column;
import org.codanodes.nodes.table.Field;
import org.codanodes.nodes.table.Frame;
import org.codanodes.nodes.table.FrameBuilder;
import org.codanodes.nodes.table.Schema;

/** The linear family's other tests, and its bootstrap intervals, at 200 rows. */
final class LinearStudies {
    private static final int ROWS = 200;
    private static final Matrix INNER = LinearSample.matrix(".6 .3 .1", ".2 .5 .3", ".1 .2 .7");
    private static final Matrix IDENTITY = LinearSample.matrix("1 0 0", "0 1 0", "0 0 1");

    /** What the alternative moves from one coefficient to another. */
    private static final double DEPARTURE = 0.15;

    /** The weight that the alternative gives to the tested composition. */
    private static final double SECOND_WEIGHT = 0.25;

    private static final Schema RATES = Schema.of(Field.text("Test"), Field.number("Size"), Field.number("Power"));

    private LinearStudies() {}

    static List<Study> all() {
        return List.of(
                new Study("coefficient", LinearStudies::coefficient),
                new Study("linear-predictor", LinearStudies::predictor),
                new Study("median-independence", LinearStudies::medianIndependence),
                new Study("coverage", LinearStudies::coverage));
    }

    /** A hypothesis, and a matrix for which it holds. */
    private record Claim(String name, Matrix truth, String test, String... settings) {}

    static Frame coefficient(Trials trials) {
        String test = "coefficient-test";
        String merge = "amalgamation-test";
        List<Claim> claims = List.of(
                new Claim("Given matrix", INNER, test, "hypothesis=matrix"),
                new Claim(
                        "Given matrix with zeros",
                        LinearSample.matrix(".45 0 .55", ".2 .34 .46", ".76 0 .24"),
                        test,
                        "hypothesis=matrix"),
                new Claim("Identity", IDENTITY, test, "hypothesis=identity"),
                new Claim(
                        "Barycentre",
                        LinearSample.matrix(".6 .3 .1", "1 1 1", ".1 .2 .7"),
                        test,
                        "hypothesis=barycentre",
                        "parts=x2"),
                new Claim(
                        "Constant",
                        LinearSample.matrix(".3 .6 .1", ".3 .35 .35", ".3 .1 .6"),
                        test,
                        "hypothesis=constant",
                        "parts=y1"),
                new Claim(
                        "Amalgamation of predictor parts",
                        LinearSample.matrix(".2 .5 .3", ".2 .5 .3", ".1 .2 .7"),
                        merge,
                        "parts=x1,x2"),
                new Claim(
                        "Amalgamation of response parts",
                        LinearSample.matrix(".4 .4 .2", ".25 .25 .5", ".1 .1 .8"),
                        merge,
                        "parts=y1,y2"));
        FrameBuilder table = new FrameBuilder(RATES);
        for (Claim claim : claims) {
            table.add(
                    claim.name,
                    rejections(trials, claim, claim.truth),
                    rejections(trials, claim, departed(claim.truth)));
        }
        return table.build();
    }

    /** The second row gives {@link #DEPARTURE} more to the first part, at the expense of the second. */
    private static Matrix departed(Matrix truth) {
        Matrix departed = truth.copy();
        departed.column(0)[1] += DEPARTURE;
        departed.column(1)[1] -= DEPARTURE;
        return departed;
    }

    private static double rejections(Trials trials, Claim claim, Matrix actual) {
        Frame claimed = Trials.table(List.of("y"), claim.truth)
                .with(List.of(Field.text("Term")), List.of(Column.ofTexts("x1", "x2", "x3")));
        return trials.rejections(claim.name, random -> {
            Frame table = LinearSample.draw(ROWS, actual, random);
            Map<String, PortValue> inputs =
                    new HashMap<>(Map.of("model", LinearSample.fit(trials, "scls", table), "in", table));
            if (List.of(claim.settings).contains("hypothesis=matrix")) {
                inputs.put("matrix", claimed);
            }
            return trials.pValue(claim.test, inputs, random, claim.settings);
        });
    }

    static Frame predictor(Trials trials) {
        FrameBuilder table = new FrameBuilder(RATES);
        for (boolean correlated : new boolean[] {false, true}) {
            String name = correlated ? "Correlated compositions" : "Independent compositions";
            table.add(name, predictor(trials, name, correlated, 0), predictor(trials, name, correlated, SECOND_WEIGHT));
        }
        return table.build();
    }

    /** A correlated z is Dirichlet(5 x), which makes each part's correlation with its x about 0.8. */
    private static double predictor(Trials trials, String name, boolean correlated, double weight) {
        LinearCoefficients truth = new LinearCoefficients(List.of(INNER, IDENTITY), new double[] {1 - weight, weight});
        return trials.rejections(name, random -> {
            Matrix first = Dirichlet.uniform(ROWS, 3, random);
            Matrix second = correlated
                    ? Dirichlet.draw(first, LinearSample.PRECISION, random)
                    : Dirichlet.uniform(ROWS, 3, random);
            Matrix response = Dirichlet.draw(truth.predict(List.of(first, second)), LinearSample.PRECISION, random);
            Frame table = Trials.table(List.of("y", "x", "z"), response, first, second);
            Model model = trials.fit("scls", table, "response=y*", "composition=x*", "composition=z*");
            return trials.pValue("predictor-test", model, table, random, "predictors=z*");
        });
    }

    static Frame medianIndependence(Trials trials) {
        Matrix weak = departed(LinearSample.matrix("1 1 1", "1 1 1", "1 1 1"));
        return new FrameBuilder(RATES)
                .add(
                        "Independence, median",
                        PaperStudies.independence(
                                trials, "median", "median size", random -> LinearSample.independent(ROWS, 3, random)),
                        PaperStudies.independence(
                                trials, "median", "median power", random -> LinearSample.draw(ROWS, weak, random)))
                .build();
    }

    static Frame coverage(Trials trials) {
        FrameBuilder table = new FrameBuilder(
                Schema.of(Field.text("Learner")).with(Field.numbers(List.of("Mean coverage", "Least", "Greatest"))));
        for (String learner : List.of("scls", "tflr")) {
            double[] covered = trials.means("coverage", random -> {
                Frame rows = LinearSample.draw(ROWS, INNER, random);
                Map<String, PortValue> inputs = Map.of("model", LinearSample.fit(trials, learner, rows), "in", rows);
                Frame intervals = trials.resampled("bootstrap", inputs, "intervals", random);
                double[] lower = intervals.column("Lower").numbers();
                double[] upper = intervals.column("Upper").numbers();
                return IntStream.range(0, lower.length)
                        .mapToDouble(cell -> {
                            double actual = INNER.get(cell / INNER.columns(), cell % INNER.columns());
                            return lower[cell] <= actual && actual <= upper[cell] ? 1 : 0;
                        })
                        .toArray();
            });
            DoubleSummaryStatistics summary = Arrays.stream(covered).summaryStatistics();
            table.add(learner, summary.getAverage(), summary.getMin(), summary.getMax());
        }
        return table.build();
    }
}
