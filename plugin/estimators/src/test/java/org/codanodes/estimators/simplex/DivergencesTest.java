package org.codanodes.estimators.simplex;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Random;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.codanodes.estimators.execution.Execution;
import org.codanodes.estimators.matrix.Matrix;
import org.junit.jupiter.api.Test;

class DivergencesTest {
    private static Divergences between(double[] observed, double[] predicted) {
        return Divergences.between(Matrix.ofRows(observed), Matrix.ofRows(predicted), Execution.onThreads(1));
    }

    @Test
    void anObservedZeroAddsNothingToTheKld() {
        Divergences result = between(new double[] {1, 0}, new double[] {0.5, 0.5});
        assertEquals(Math.log(2), result.kld(), 1e-15);
        assertEquals(0.75 * Math.log(4.0 / 3), result.jsd(), 1e-15);
        assertEquals(0.5, result.mse());
    }

    @Test
    void aPredictedZeroIsInfiniteAndCounted() {
        Divergences result = between(new double[] {1, 0}, new double[] {0, 1});
        assertEquals(Double.POSITIVE_INFINITY, result.kld());
        assertEquals(1, result.infiniteRows());
        assertEquals(Math.log(2), result.jsd(), 1e-15);
    }

    @Test
    void aSubnormalPredictionIsFinite() {
        assertEquals(
                310 * Math.log(10),
                between(new double[] {1, 0}, new double[] {1e-310, 1}).kld(),
                1e-9);
    }

    @Test
    void mergedAgreementsGiveTheWholeCorrelation() {
        Random random = new Random(3);
        double[] observed = random.doubles(50).toArray();
        double[] predicted =
                Arrays.stream(observed).map(x -> x + random.nextDouble()).toArray();
        PartAgreement merged = PartAgreement.NONE
                .plus(PartAgreement.between(Arrays.copyOf(observed, 7), Arrays.copyOf(predicted, 7)))
                .plus(PartAgreement.between(Arrays.copyOfRange(observed, 7, 50), Arrays.copyOfRange(predicted, 7, 50)));
        assertEquals(new PearsonsCorrelation().correlation(observed, predicted), merged.correlation(), 1e-14);
    }
}
