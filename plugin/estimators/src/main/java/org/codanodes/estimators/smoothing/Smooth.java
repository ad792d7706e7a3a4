package org.codanodes.estimators.smoothing;

import java.util.Arrays;
import org.codanodes.estimators.matrix.Matrix;

/**
 * C-Loess at the training rows, in their own order.
 *
 * @param fitted closed compositions
 * @param deviations each row's Aitchison distance from its smooth: the length of the difference in clr coordinates
 * @param objective the sum of the squared deviations, each times its row's weight
 * @param leaveOneOutError the weighted mean squared deviation of each row from a local fit in which it has no weight
 * @param degreesOfFreedom the sum of the hat values
 * @param localMeans the number of rows whose local design is singular, so that they got a weighted mean
 */
public record Smooth(
        Matrix fitted,
        double[] deviations,
        double objective,
        double leaveOneOutError,
        double degreesOfFreedom,
        int localMeans) {
    /** The mean squared deviation, without weights. */
    public double lackOfFit() {
        return Arrays.stream(deviations).map(deviation -> deviation * deviation).sum() / deviations.length;
    }
}
