package org.codanodes.benchmarks.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.codanodes.estimators.execution.Execution;
import org.junit.jupiter.api.Test;

class LogitSimulationTest {
    /** With 200 replicates, a size of 0.05 falls outside 0.01 to 0.10 less than once in a hundred. */
    @Test
    void bothPermutationTestsHoldTheirLevelAndHavePower() {
        Trials trials = new Trials(200, 19, Execution.onAllCores());
        for (int others : new int[] {0, 4}) {
            double[] rates = LogitStudies.rates(trials, others, 2, 0);
            assertEquals(0.055, rates[0], 0.045);
            assertTrue(rates[1] > 0.7, "power " + rates[1]);
        }
    }
}
