package org.codanodes.estimators.resampling;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.commons.math3.stat.inference.ChiSquareTest;
import org.codanodes.estimators.execution.Execution;
import org.codanodes.estimators.resampling.TestResult.Extreme;
import org.junit.jupiter.api.Test;

class ResamplingTest {
    @Test
    void aWorkerWithMemoryGivesTheSameBitsOnAnyThreads() {
        assertArrayEquals(runningSums(1), runningSums(7));
    }

    private static double[] runningSums(int threads) {
        return new Resampling(200, 5, Execution.onThreads(threads))
                .test(0, Extreme.LARGE, () -> {
                    double[] sum = {0};
                    return random -> sum[0] += random.nextGaussian();
                })
                .replicates();
    }

    @Test
    void tiesCountAsExtreme() {
        double[] replicates = {1, 2 * (1 - 1e-13), 2 * (1 + 1e-13), 3, 4};
        assertEquals(4.0 / 6, new TestResult(2, replicates, Extreme.SMALL).pValue());
        assertEquals(5.0 / 6, new TestResult(2, replicates, Extreme.LARGE).pValue());
    }

    @Test
    void allPermutationsAreEquallyLikelyAcrossStreams() {
        List<String> drawn = new Resampling(24_000, 1, Execution.onThreads(2))
                .replicate(() -> random -> Arrays.toString(random.permutation(4)));
        long[] counts =
                drawn.stream()
                        .collect(Collectors.groupingBy(Function.identity(), Collectors.counting()))
                        .values()
                        .stream()
                        .mapToLong(Long::longValue)
                        .toArray();
        double[] expected = new double[24];
        Arrays.fill(expected, 1000);
        assertTrue(new ChiSquareTest().chiSquareTest(expected, counts) > 0.001);
    }
}
