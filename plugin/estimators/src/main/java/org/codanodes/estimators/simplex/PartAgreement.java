package org.codanodes.estimators.simplex;

import org.apache.commons.math3.stat.StatUtils;

/** How one part's predicted shares agree with its observed ones, as centred sums that can be merged. */
public record PartAgreement(
        long rows,
        double observedMean,
        double predictedMean,
        double observedSquares,
        double predictedSquares,
        double products,
        double absoluteErrors,
        double squaredErrors) {
    public static final PartAgreement NONE = new PartAgreement(0, 0, 0, 0, 0, 0, 0, 0);

    /** A spread this small against the mean is rounding, not variation. */
    private static final double CONSTANT = 1e-13;

    public static PartAgreement between(double[] observed, double[] predicted) {
        double observedMean = StatUtils.mean(observed);
        double predictedMean = StatUtils.mean(predicted);
        double observedSquares = 0;
        double predictedSquares = 0;
        double products = 0;
        double absolute = 0;
        double squared = 0;
        for (int i = 0; i < observed.length; i++) {
            double y = observed[i] - observedMean;
            double mu = predicted[i] - predictedMean;
            double error = observed[i] - predicted[i];
            observedSquares += y * y;
            predictedSquares += mu * mu;
            products += y * mu;
            absolute += Math.abs(error);
            squared += error * error;
        }
        return new PartAgreement(
                observed.length,
                observedMean,
                predictedMean,
                observedSquares,
                predictedSquares,
                products,
                absolute,
                squared);
    }

    public PartAgreement plus(PartAgreement other) {
        if (rows == 0 || other.rows == 0) {
            return rows == 0 ? other : this;
        }
        double share = (double) other.rows / (rows + other.rows);
        double weight = rows * share;
        double observedStep = other.observedMean - observedMean;
        double predictedStep = other.predictedMean - predictedMean;
        return new PartAgreement(
                rows + other.rows,
                observedMean + share * observedStep,
                predictedMean + share * predictedStep,
                observedSquares + other.observedSquares + weight * observedStep * observedStep,
                predictedSquares + other.predictedSquares + weight * predictedStep * predictedStep,
                products + other.products + weight * observedStep * predictedStep,
                absoluteErrors + other.absoluteErrors,
                squaredErrors + other.squaredErrors);
    }

    public double meanAbsoluteError() {
        return absoluteErrors / rows;
    }

    public double rootMeanSquaredError() {
        return Math.sqrt(squaredErrors / rows);
    }

    /** Pearson's correlation; NaN if either side is constant. */
    public double correlation() {
        boolean constant = Math.sqrt(observedSquares / rows) <= CONSTANT * observedMean
                || Math.sqrt(predictedSquares / rows) <= CONSTANT * predictedMean;
        return constant ? Double.NaN : products / Math.sqrt(observedSquares) / Math.sqrt(predictedSquares);
    }
}
