package org.codanodes.benchmarks.simulation;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import org.codanodes.estimators.execution.Execution;
import org.codanodes.nodes.table.Frame;
import org.junit.jupiter.api.Test;

/** A small seeded run of the studies. The bounds are about three standard errors of its few replicates. */
class SpatialSimulationTest {
    @Test
    void theTestsOfSpatialDependenceHoldTheirLevelAndHavePower() {
        Frame table = SpatialStudies.dependence(new Trials(20, 19, Execution.onThreads(2)));
        double size = Arrays.stream(table.column("Size").numbers()).average().orElseThrow();
        assertTrue(size > 0 && size < 0.11, table::toString);
        assertTrue(Arrays.stream(table.column("Power").numbers()).allMatch(power -> power > 0.3), table::toString);
    }
}
