package org.codanodes.benchmarks.simulation;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.codanodes.estimators.execution.Execution;
import org.codanodes.nodes.table.Frame;
import org.junit.jupiter.api.Test;

/** A small seeded run of the studies. The bounds are about three standard errors of its few replicates. */
class LinearSimulationTest {
    private static Trials trials(int replicates, int resamples) {
        return new Trials(replicates, resamples, Execution.onThreads(2));
    }

    private static void assertBetween(double least, double greatest, double value) {
        assertTrue(value >= least && value <= greatest, value + " is not from " + least + " to " + greatest);
    }

    private static double mean(Frame table, String column) {
        return Arrays.stream(table.column(column).numbers()).average().orElseThrow();
    }

    @Test
    void theIndependenceTestHasThePapersSizeAndPower() {
        Frame table = PaperStudies.independence(trials(40, 19));
        assertBetween(0.015, 0.085, mean(table, "Size"));
        assertBetween(0.95, 1, mean(table, "Power"));
    }

    @Test
    void theCoefficientsLieAsFarFromTheTruthAsInThePaper() {
        Frame table = PaperStudies.discrepancy(trials(30, 1));
        for (int row = 0; row < table.rows(); row++) {
            assertBetween(
                    0.75,
                    1.25,
                    table.column("L1").numbers()[row]
                            / table.column("Paper's L1").numbers()[row]);
        }
    }

    @Test
    void theWildBootstrapsHoldTheirLevelAndHavePower() {
        for (Frame table :
                List.of(LinearStudies.coefficient(trials(100, 19)), LinearStudies.predictor(trials(200, 19)))) {
            assertBetween(0.017, 0.083, mean(table, "Size"));
            Arrays.stream(table.column("Size").numbers()).forEach(size -> assertBetween(0, 0.12, size));
            Arrays.stream(table.column("Power").numbers()).forEach(power -> assertBetween(0.35, 1, power));
        }
    }

    @Test
    void theBootstrapIntervalsCover() {
        Arrays.stream(LinearStudies.coverage(trials(60, 39))
                        .column("Mean coverage")
                        .numbers())
                .forEach(coverage -> assertBetween(0.89, 0.99, coverage));
    }
}
