package org.codanodes.estimators.linear;

import static org.codanodes.estimators.linear.Truths.EXECUTION;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.function.ToDoubleFunction;
import org.codanodes.estimators.matrix.Matrix;
import org.codanodes.estimators.resampling.RandomStream;
import org.codanodes.estimators.simplex.Compositions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.CsvSource;

/** The sums take other ways for full, nearly full and short tiles, and for narrow and wide tables. */
@ParameterizedClass
@CsvSource({"400,3,4", "512,3,4", "895,7,3", "896,7,3", "1023,5,5", "1025,5,5", "1000,21,36", "2500,21,36", "9000,6,11"
})
record ProductSumsTest(int rows, int terms, int parts) {
    private LinearData data() {
        return AwkwardTables.regular(rows, rows, terms, parts);
    }

    @Test
    void theSumsAreThoseOfTheClosedRows() {
        Matrix x = Compositions.close(data().compositions().get(0));
        Matrix y = Compositions.close(data().response());
        LinearSums sums = LinearSums.of(data(), EXECUTION);
        Truths.assertMatches(x.transposeTimes(x), Matrix.ofRows(sums.gram()), 1e-13 * rows);
        Truths.assertMatches(y.transposeTimes(x), Matrix.ofRows(sums.cross()), 1e-13 * rows);
    }

    @Test
    void tflrMeetsACertificateThatIsComputedRowByRow() {
        LinearEstimator tflr = new Tflr(Weighting.EQUAL, Tflr.Solver.NEWTON);
        LinearFit fit = tflr.fit(data(), EXECUTION);
        assertTrue(Truths.gap(tflr, data(), fit.coefficients()) <= 2 * LinearFit.GAP_PER_ROW * rows);
        assertEquals(Truths.loss(tflr, data(), fit.coefficients()), fit.objective(), 1e-12 * rows);
    }

    @Test
    void aPermutedObjectiveIsThatOfAFitToThePermutedRows() {
        int[] order = RandomStream.of(1, rows).permutation(rows);
        for (LinearEstimator estimator :
                new LinearEstimator[] {new Scls(Weighting.EQUAL), new Tflr(Weighting.EQUAL, Tflr.Solver.NEWTON)}) {
            ToDoubleFunction<int[]> objective =
                    estimator.permutedObjectives(data(), () -> {}, EXECUTION).get();
            assertEquals(
                    estimator.fit(data().withResponseIn(order), EXECUTION).objective(),
                    objective.applyAsDouble(order),
                    2 * LinearFit.GAP_PER_ROW * rows);
        }
    }
}
