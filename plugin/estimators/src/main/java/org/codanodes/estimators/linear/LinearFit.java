package org.codanodes.estimators.linear;

/**
 * The result of a linear estimator.
 *
 * @param objective the minimised loss, summed over rows
 * @param gap the certificate: no coefficients have an objective below {@code objective - gap}
 * @param converged whether the solver met its stopping rule. Except for CIRLS, that is a gap of at most {@link
 *     #GAP_PER_ROW} times the rows.
 * @param identification what the predictors leave undetermined
 */
public record LinearFit(
        LinearCoefficients coefficients,
        double objective,
        double gap,
        int iterations,
        boolean converged,
        Identification identification) {
    public static final double GAP_PER_ROW = 1e-9;
}
