package org.codanodes.benchmarks.simulation;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.codanodes.estimators.matrix.Matrix;
import org.codanodes.estimators.resampling.RandomStream;
import org.codanodes.nodes.table.Field;
import org.codanodes.nodes.table.Frame;
import org.codanodes.nodes.table.FrameBuilder;
import org.codanodes.nodes.table.Schema;

/** Tables 1 to 3 of Tsagris (2024), Constrained least squares simplicial-simplicial regression, beside its figures. */
final class PaperStudies {
    private static final int[] ROWS = {50, 200};
    private static final List<String> LEARNERS = List.of("scls", "tflr");

    /** The matrices of the paper's appendix A4, whose rounded rows are closed here. */
    private static final List<Matrix> MATRICES = List.of(
            LinearSample.matrix(".45 0 .55", ".2 .34 .46", ".76 .01 .23"),
            LinearSample.matrix(".31 0 .04 .65 .01", ".02 .01 0 .48 .48", ".28 .02 .64 .06 0"),
            LinearSample.matrix(".16 .2 0 .11 .32 .12 .09", ".63 .08 0 .09 .1 .08 .01", ".1 .24 .2 .12 .03 .01 .3"),
            LinearSample.matrix(
                    ".25 0 .01 .09 .01 0 .24 .14 0 .26",
                    ".44 .1 .18 .02 .01 0 .09 .07 0 .1",
                    ".34 .03 0 .14 .17 0 .04 0 .19 .09"));

    // The paper's figures: a line for each number of rows and learner, with an entry for each matrix.
    private static final double[][] SIZES = {
        {.046, .050, .055, .045}, {.045, .054, .049, .039}, {.058, .047, .057, .050}, {.053, .056, .062, .056}
    };
    private static final double[][] POWERS = {{.977, 1, .996, .942}, {.995, 1, 1, 1}, {1, 1, 1, 1}, {1, 1, 1, 1}};
    private static final double[][] DIVERGENCES = {
        {.0096, .0208, .0166, .0163}, {.0087, .0145, .0143, .0130},
        {.0024, .0075, .0046, .0050}, {.0022, .0051, .0040, .0039}
    };
    private static final double[][] DISTANCES = {
        {.0533, .0379, .0414, .0307}, {.0514, .0348, .0400, .0290},
        {.0274, .0201, .0211, .0158}, {.0263, .0181, .0202, .0148}
    };

    private PaperStudies() {}

    static List<Study> all() {
        return List.of(
                new Study("independence", PaperStudies::independence),
                new Study("discrepancy", 4, PaperStudies::discrepancy));
    }

    /** One cell of the paper's tables. */
    private record Design(int rows, String learner, Matrix truth, int line, int entry) {
        String name() {
            return rows + " rows, " + truth.columns() + " parts";
        }

        double published(double[][] figures) {
            return figures[line][entry];
        }
    }

    private static Frame table(List<String> figures, Function<Design, double[]> measurement) {
        FrameBuilder table = new FrameBuilder(
                Schema.of(Field.integer("Rows"), Field.text("Learner"), Field.integer("Response parts"))
                        .with(Field.numbers(figures)));
        int line = 0;
        for (int rows : ROWS) {
            for (String learner : LEARNERS) {
                for (int entry = 0; entry < MATRICES.size(); entry++) {
                    Design design = new Design(rows, learner, MATRICES.get(entry), line, entry);
                    table.add(rows, learner, design.truth.columns(), measurement.apply(design));
                }
                line++;
            }
        }
        return table.build();
    }

    static Frame independence(Trials trials) {
        return table(List.of("Size", "Paper's size", "Power", "Paper's power"), design -> new double[] {
            independence(
                    trials,
                    design.learner,
                    "independent, " + design.name(),
                    random -> LinearSample.independent(design.rows, design.truth.columns(), random)),
            design.published(SIZES),
            independence(
                    trials,
                    design.learner,
                    design.name(),
                    random -> LinearSample.draw(design.rows, design.truth, random)),
            design.published(POWERS)
        });
    }

    /** The share of such tables in which the independence test rejects. */
    static double independence(Trials trials, String learner, String design, Function<RandomStream, Frame> tables) {
        return trials.rejections(design, random -> {
            Frame table = tables.apply(random);
            return trials.pValue("independence-test", LinearSample.fit(trials, learner, table), table, random);
        });
    }

    static Frame discrepancy(Trials trials) {
        return table(List.of("KLD", "Paper's KLD", "L1", "Paper's L1"), design -> {
            double[] means = trials.means(design.name(), random -> {
                Frame table = LinearSample.draw(design.rows, design.truth, random);
                Frame fitted = (Frame) trials.output(
                        design.learner, Map.of("in", table), "coefficients", "response=y*", "composition=x*");
                return discrepancies(fitted, design.truth);
            });
            return new double[] {means[0], design.published(DIVERGENCES), means[1], design.published(DISTANCES)};
        });
    }

    /** Means over the cells. Where the truth is 0 the divergence would be infinite, so such cells add nothing to it. */
    private static double[] discrepancies(Frame fitted, Matrix truth) {
        double[] means = new double[2];
        int cells = truth.rows() * truth.columns();
        for (int part = 0; part < truth.columns(); part++) {
            double[] estimates = fitted.column("y" + (part + 1)).numbers();
            for (int term = 0; term < truth.rows(); term++) {
                double actual = truth.get(term, part);
                if (actual > 0 && estimates[term] > 0) {
                    means[0] += estimates[term] * Math.log(estimates[term] / actual) / cells;
                }
                means[1] += Math.abs(estimates[term] - actual) / cells;
            }
        }
        return means;
    }
}
