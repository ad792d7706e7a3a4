package org.codanodes.benchmarks.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.codanodes.estimators.matrix.Matrix;
import org.codanodes.estimators.resampling.RandomStream;
import org.codanodes.estimators.simplex.Compositions;
import org.codanodes.estimators.simplex.Dirichlet;
import org.codanodes.nodes.model.Model;
import org.codanodes.nodes.table.Frame;

/** Tables from the SCLS paper's design: uniform predictors x, and a response y from Dirichlet(5 xB). */
final class LinearSample {
    static final double PRECISION = 5;

    private LinearSample() {}

    static Frame draw(int rows, Matrix coefficients, RandomStream random) {
        Matrix predictors = Dirichlet.uniform(rows, coefficients.rows(), random);
        Matrix response = Dirichlet.draw(predictors.times(coefficients), PRECISION, random);
        return Trials.table(List.of("y", "x"), response, predictors);
    }

    /** The response is Dirichlet with parameters that are uniform from 1 to 5, whatever the three predictor parts. */
    static Frame independent(int rows, int parts, RandomStream random) {
        double[] parameters = new double[parts];
        Arrays.setAll(parameters, part -> 1 + 4 * random.nextDouble());
        Matrix means = Compositions.close(Matrix.ofRows(parameters)).selectRows(new int[rows]);
        Matrix response = Dirichlet.draw(means, Arrays.stream(parameters).sum(), random);
        return Trials.table(List.of("y", "x"), response, Dirichlet.uniform(rows, 3, random));
    }

    static Model fit(Trials trials, String learner, Frame table) {
        return trials.fit(learner, table, "response=y*", "composition=x*");
    }

    /** The closed matrix of the given rows, each written as numbers between spaces. */
    static Matrix matrix(String... rows) {
        return Compositions.close(Matrix.ofRows(Stream.of(rows)
                .map(row -> Stream.of(row.split(" "))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toArray(double[][]::new)));
    }
}
