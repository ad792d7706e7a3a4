package org.codanodes.estimators.diagnostics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.codanodes.estimators.execution.Execution;
import org.codanodes.estimators.internal.Arguments;
import org.codanodes.estimators.internal.Vectors;
import org.codanodes.estimators.matrix.Matrix;

/** The space that some columns span, as an orthonormal basis. A column that earlier ones explain adds nothing. */
public final class Span {
    private static final double ALIASED = 1e-7;

    private final int rows;
    private final List<double[]> basis;

    private Span(int rows, List<double[]> basis) {
        this.rows = rows;
        this.basis = basis;
    }

    /** Of the constant and the given finite columns. */
    public static Span withIntercept(Matrix columns, Execution execution) {
        return weighted(columns, Optional.empty(), execution);
    }

    /** The same after each row, the constant's too, is multiplied by the root of its positive weight. */
    public static Span weighted(Matrix columns, Optional<double[]> weights, Execution execution) {
        Arguments.finite("The columns", columns);
        double[] roots = new double[columns.rows()];
        weights.ifPresent(given -> Arguments.weights(given, roots.length));
        Arrays.setAll(roots, row -> weights.isPresent() ? Math.sqrt(weights.get()[row]) : 1);
        List<double[]> scaled = new ArrayList<>(List.of(roots));
        for (double[] column : columns.columnArrays()) {
            // Centring first keeps a small spread around a large mean, as in dates, from passing for a constant.
            double first = column.length == 0 ? 0 : column[0];
            scaled.add(Vectors.product(Vectors.shifted(column, -first), roots));
        }
        return new Span(roots.length, List.of()).beyond(Matrix.ofColumns(roots.length, scaled), execution);
    }

    /** What the given columns add to this span: the span of what is left of them. */
    public Span beyond(Matrix columns, Execution execution) {
        Arguments.count("The number of rows", columns.rows(), rows);
        List<double[]> all = new ArrayList<>(basis);
        for (double[] column : columns.columnArrays()) {
            execution.checkCancelled();
            double[] rest = column.clone();
            for (double[] direction : all) {
                Vectors.addMultiple(-Vectors.dot(direction, rest), direction, rest);
            }
            double length = Vectors.norm(rest);
            if (length > ALIASED * Vectors.norm(column)) {
                Vectors.scale(1 / length, rest);
                all.add(rest);
            }
        }
        return new Span(rows, List.copyOf(all.subList(basis.size(), all.size())));
    }

    /** The number of independent columns. */
    public int rank() {
        return basis.size();
    }

    /** The diagonal of the projection onto the span: how far each row can pull its own fit, from 0 to 1. */
    public double[] leverages() {
        double[] leverages = new double[rows];
        basis.forEach(direction -> Vectors.addProduct(direction, direction, leverages, rows));
        return leverages;
    }

    /** The least-squares fit of the values. */
    public double[] project(double[] values) {
        Arguments.count("The number of values", values.length, rows);
        double[] fitted = new double[rows];
        basis.forEach(direction -> Vectors.addMultiple(Vectors.dot(direction, values), direction, fitted));
        return fitted;
    }

    List<double[]> basis() {
        return basis;
    }
}
