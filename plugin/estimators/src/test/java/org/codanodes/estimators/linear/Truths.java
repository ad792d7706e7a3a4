package org.codanodes.estimators.linear;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.optim.MaxIter;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.NonNegativeConstraint;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.linear.SimplexSolver;
import org.codanodes.estimators.execution.Execution;
import org.codanodes.estimators.matrix.Matrix;
import org.codanodes.estimators.simplex.Compositions;

/** The losses and their certificates from the definitions, cell by cell, and the median by the simplex method. */
final class Truths {
    static final Execution EXECUTION = Execution.onThreads(2);

    private Truths() {}

    static List<LinearEstimator> estimators(Weighting weighting) {
        return List.of(new Scls(weighting), new Tflr(weighting, Tflr.Solver.NEWTON), new MedianRegression(weighting));
    }

    static double loss(LinearEstimator estimator, LinearData data, LinearCoefficients coefficients) {
        Matrix observed = Compositions.close(data.response());
        Matrix means = coefficients.predict(data.compositions());
        double sum = 0;
        for (int i = 0; i < data.rows(); i++) {
            for (int k = 0; k < means.columns(); k++) {
                double y = observed.get(i, k);
                double mean = means.get(i, k);
                if (estimator instanceof Tflr) {
                    sum += y > 0 ? y * (Math.log(y) - Math.log(mean)) : 0;
                } else {
                    sum += Math.pow(Math.abs(y - mean), estimator instanceof Scls ? 2 : 1);
                }
            }
        }
        return sum;
    }

    /** The gap of SCLS or TFLR. A share below 1e-30 cannot move the loss, so it is left out of the gradient. */
    static double gap(LinearEstimator estimator, LinearData data, LinearCoefficients coefficients) {
        DoubleBinaryOperator descent =
                estimator instanceof Scls ? (y, mean) -> 2 * (y - mean) : (y, mean) -> y > 1e-30 ? y / mean : 0;
        Matrix observed = Compositions.close(data.response());
        Matrix means = coefficients.predict(data.compositions());
        Matrix pulls = Matrix.zeros(data.rows(), means.columns());
        double attained = 0;
        for (int i = 0; i < data.rows(); i++) {
            for (int k = 0; k < means.columns(); k++) {
                pulls.column(k)[i] = descent.applyAsDouble(observed.get(i, k), means.get(i, k));
                attained += pulls.get(i, k) * means.get(i, k);
            }
        }
        DoubleStream offers = data.compositions().stream()
                .mapToDouble(parts -> Stream.of(
                                Compositions.close(parts).transposeTimes(pulls).toRows())
                        .mapToDouble(row -> Arrays.stream(row).max().orElseThrow())
                        .sum());
        return (estimator.weighting() == Weighting.EQUAL ? offers.average() : offers.max()).orElseThrow() - attained;
    }

    /** The least absolute error for one composition, with a variable for each coefficient and each residual's size. */
    static double leastAbsoluteError(LinearData data) {
        Matrix x = Compositions.close(data.compositions().get(0));
        Matrix y = Compositions.close(data.response());
        int cells = x.columns() * y.columns();
        int variables = cells + y.rows() * y.columns();
        List<LinearConstraint> constraints = new ArrayList<>();
        for (int j = 0; j < x.columns(); j++) {
            double[] sum = new double[variables];
            Arrays.fill(sum, j * y.columns(), (j + 1) * y.columns(), 1);
            constraints.add(new LinearConstraint(sum, Relationship.EQ, 1));
        }
        for (int residual = 0; residual < variables - cells; residual++) {
            int i = residual / y.columns();
            int k = residual % y.columns();
            for (int sign : new int[] {-1, 1}) {
                double[] bound = new double[variables];
                for (int j = 0; j < x.columns(); j++) {
                    bound[j * y.columns() + k] = sign * x.get(i, j);
                }
                bound[cells + residual] = 1;
                constraints.add(new LinearConstraint(bound, Relationship.GEQ, sign * y.get(i, k)));
            }
        }
        double[] costs = new double[variables];
        Arrays.fill(costs, cells, variables, 1);
        return new SimplexSolver(1e-10, 10, 1e-12)
                .optimize(
                        new MaxIter(10_000),
                        new LinearObjectiveFunction(costs, 0),
                        new LinearConstraintSet(constraints),
                        new NonNegativeConstraint(true))
                .getValue();
    }

    static Matrix rows(String... rows) {
        return Matrix.ofRows(Stream.of(rows)
                .map(row -> Stream.of(row.split(" "))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toArray(double[][]::new));
    }

    /** Equal within the tolerance, and exactly zero where zero is expected. */
    static void assertMatches(Matrix expected, Matrix actual, double tolerance) {
        for (int k = 0; k < expected.columns(); k++) {
            for (int j = 0; j < expected.rows(); j++) {
                double value = expected.get(j, k);
                assertEquals(value, actual.get(j, k), value == 0 ? 0 : tolerance, actual::toString);
            }
        }
    }
}
