package org.codanodes.estimators.logit;

import java.util.Arrays;
import java.util.List;
import org.codanodes.estimators.execution.Execution;
import org.codanodes.estimators.internal.Cholesky;
import org.codanodes.estimators.matrix.Matrix;

/**
 * The covariance A⁻¹ B A⁻¹ of the expected Hessian A and the rows' gradient products B.
 *
 * <p>A further parameter moves each part's score along a column of its own. So those columns join the design, the usual
 * sums are taken, and the entries that pair each such column with its own part are added up.
 */
final class Sandwich {
    private static final double PIVOT_TOLERANCE = 1e-14;
    private static final int COLUMNS_PER_TASK = 32;

    private final Parameters layout;
    private final int extras;
    private final int columns;
    private final Objective objective;
    private final Execution execution;

    Sandwich(Parameters layout, LogitResponse response, List<Matrix> scoreDerivatives, Execution execution) {
        this.layout = layout;
        this.execution = execution;
        extras = scoreDerivatives.size();
        RowBlocks derivatives = layout.design().basis();
        for (Matrix extra : scoreDerivatives) {
            derivatives = derivatives.beside(layout.againstOwnReference(extra));
        }
        columns = derivatives.columns();
        objective = new Objective(layout.design(), response, layout.freeParts(), derivatives, execution);
    }

    Matrix covariance(double[] parameters, Penalty penalty) {
        int size = layout.size() + extras;
        Cholesky bread = new Cholesky(size, execution::checkCancelled);
        // At a corner the curvature is the residuals' density, which a rounding as wide as a bandwidth estimates.
        Penalty smooth =
                penalty.hasCorner() ? new Penalty(penalty.loss(), penalty.scale(), bandwidth(penalty)) : penalty;
        if (!bread.factor(sum(parameters, smooth, Curvature.EXPECTED), size, PIVOT_TOLERANCE)) {
            factorWithRidge(bread, sum(parameters, smooth, Curvature.GAUSS_NEWTON));
        }
        double[][] meat = sum(parameters, penalty, Curvature.GRADIENT_PRODUCTS);
        Matrix covariance = applyToColumns(
                bread, applyToColumns(bread, Matrix.ofColumns(meat)).transpose());
        for (int j = 0; j < covariance.columns(); j++) {
            covariance.column(j)[j] = Math.max(0, covariance.get(j, j));
        }
        return covariance;
    }

    /** The scale is a row's length, which the absolute loss divides among its coordinates. */
    private double bandwidth(Penalty penalty) {
        double spread = penalty.scale() / Math.sqrt(layout.freeParts().length);
        return spread
                * Math.cbrt((double) layout.design().rank() / layout.design().rows());
    }

    /** A coefficient that ran off has no curvature left; a ridge of the size of rounding keeps the others' errors. */
    private void factorWithRidge(Cholesky bread, double[][] matrix) {
        double largest = 1e-100;
        for (int i = 0; i < matrix.length; i++) {
            largest = Math.max(largest, matrix[i][i]);
        }
        for (double ridge = 1e-16 * largest; !bread.factor(matrix, matrix.length, PIVOT_TOLERANCE); ridge *= 10) {
            execution.checkCancelled();
            if (!(ridge < largest)) {
                throw new IllegalArgumentException("The standard errors overflow.");
            }
            for (int i = 0; i < matrix.length; i++) {
                matrix[i][i] += ridge;
            }
        }
    }

    /** Solves with each column, and takes the solution to the user's coefficients. */
    private Matrix applyToColumns(Cholesky bread, Matrix matrix) {
        int terms = layout.design().terms();
        int count = terms * layout.freeParts().length;
        Matrix result = Matrix.zeros(count + extras, matrix.columns());
        execution.forEachRange(matrix.columns(), COLUMNS_PER_TASK, (from, to) -> {
            for (int j = from; j < to; j++) {
                double[] solution = matrix.column(j).clone();
                bread.solve(solution);
                Matrix coefficients = layout.coefficients(solution);
                for (int part = 0; part < coefficients.columns(); part++) {
                    System.arraycopy(coefficients.column(part), 0, result.column(j), part * terms, terms);
                }
                System.arraycopy(solution, layout.size(), result.column(j), count, extras);
            }
        });
        return result;
    }

    private double[][] sum(double[] parameters, Penalty penalty, Curvature curvature) {
        double[][] wide = objective.at(parameters, penalty, curvature).curvature();
        if (extras == 0) {
            return wide;
        }
        int[] places = new int[wide.length];
        Arrays.setAll(places, this::place);
        double[][] matrix = new double[layout.size() + extras][layout.size() + extras];
        for (int i = 0; i < wide.length; i++) {
            for (int j = 0; places[i] >= 0 && j < wide.length; j++) {
                if (places[j] >= 0) {
                    matrix[places[i]][places[j]] += wide[i][j];
                }
            }
        }
        return matrix;
    }

    /** The parameter to which a pair of part and column belongs, or −1. */
    private int place(int index) {
        int part = index / columns;
        int rank = layout.design().rank();
        int beyond = index % columns - rank;
        if (beyond < 0) {
            return part * rank + index % columns;
        }
        int parts = layout.freeParts().length;
        return beyond % parts == part ? layout.size() + beyond / parts : -1;
    }
}
