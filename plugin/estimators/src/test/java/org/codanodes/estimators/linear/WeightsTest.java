package org.codanodes.estimators.linear;

import static org.codanodes.estimators.linear.Truths.EXECUTION;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.codanodes.estimators.matrix.Matrix;
import org.codanodes.estimators.resampling.Clusters;
import org.codanodes.estimators.resampling.RandomStream;
import org.codanodes.estimators.resampling.Resampling;
import org.codanodes.estimators.resampling.TestResult;
import org.codanodes.estimators.simplex.Compositions;
import org.codanodes.estimators.simplex.Divergences;

class WeightsTest {
    private static List<LinearEstimator> allSolvers(Weighting weighting) {
        List<LinearEstimator> all = new ArrayList<>(Truths.estimators(weighting));
        all.add(new Tflr(weighting, Tflr.Solver.EM));
        all.add(new Tflr(weighting, Tflr.Solver.CIRLS));
        return all;
    }

    private static double[] counts(int[] picked, int rows, double unit) {
        double[] counts = new double[rows];
        Arrays.stream(picked).forEach(row -> counts[row] += unit);
        return counts;
    }

    private static long present(double[] weights) {
        return Arrays.stream(weights).filter(weight -> weight > 0).count();
    }

    @Property(tries = 4, seed = "1")
    void wholeWeightsOnAnyScaleGiveTheEstimateOfRepeatedRows(@ForAll long seed) {
        LinearData data = AwkwardTables.regular(seed, 600, 3, 4);
        int[] picked = RandomStream.of(seed, 1).rowsWithReplacement(data.rows());
        for (LinearEstimator estimator : allSolvers(Weighting.EQUAL)) {
            LinearFit repeated = estimator.fit(data.selectRows(picked), EXECUTION);
            for (double unit : new double[] {1, 1e-300, 1e307}) {
                double[] weights = counts(picked, data.rows(), unit);
                LinearFit fit = estimator.fit(data.weightedBy(weights), EXECUTION);
                assertTrue(fit.converged());
                assertEquals(repeated.objective() / data.rows(), fit.objective() / (double) present(weights), 1e-8);
                Truths.assertMatches(
                        repeated.coefficients().stacked(), fit.coefficients().stacked(), 1e-6);
            }
        }
    }

    @Property(tries = 200, seed = "2")
    void awkwardTablesReachTheMinimumOfRepeatedRows(@ForAll long seed, @ForAll Weighting weighting) {
        LinearData data = AwkwardTables.draw(seed, 6);
        int[] picked = RandomStream.of(seed, 1).rowsWithReplacement(data.rows());
        double[] weights = counts(picked, data.rows(), 1);
        for (LinearEstimator estimator : Truths.estimators(weighting)) {
            assertEquals(
                    estimator.fit(data.selectRows(picked), EXECUTION).objective() / data.rows(),
                    estimator.fit(data.weightedBy(weights), EXECUTION).objective() / (double) present(weights),
                    2 * LinearFit.GAP_PER_ROW);
        }
    }

    @Property(tries = 100, seed = "3")
    void weightsOfManyMagnitudesStillConverge(@ForAll long seed) {
        LinearData data = AwkwardTables.regular(seed, 60, 4, 3);
        RandomStream random = RandomStream.of(seed, 1);
        double[] weights = new double[data.rows()];
        Arrays.setAll(weights, row -> Math.exp(4 * random.nextGaussian()));
        for (LinearEstimator estimator : Truths.estimators(Weighting.EQUAL)) {
            assertTrue(estimator.fit(data.weightedBy(weights), EXECUTION).converged(), estimator::toString);
        }
    }

    @Example
    void sumsOfBatchesWithUnlikeWeightsAddAndSubtract() {
        LinearData data = AwkwardTables.regular(4, 90, 3, 3);
        double[] weights = new double[90];
        Arrays.setAll(weights, row -> row < 30 ? 0 : row < 60 ? 1000 + row : 100);
        LinearData weighted = data.weightedBy(weights);
        List<LinearData> batches = IntStream.range(0, 3)
                .mapToObj(batch -> weighted.selectRows(
                        IntStream.range(30 * batch, 30 * batch + 30).toArray()))
                .toList();
        List<LinearSums> sums =
                batches.stream().map(batch -> LinearSums.of(batch, EXECUTION)).toList();
        LinearSums all = sums.stream().reduce(LinearSums::plus).orElseThrow();
        Scls scls = new Scls(Weighting.EQUAL);
        assertEquals(60, all.rows());
        assertEquals(
                scls.fit(weighted, EXECUTION).objective(),
                scls.fit(all, null, EXECUTION).objective(),
                1e-12);
        assertEquals(
                scls.fit(batches.get(2), EXECUTION).objective(),
                scls.fit(all.minus(sums.get(1)).orElseThrow(), null, EXECUTION).objective(),
                1e-11);
    }

    @Example
    void aClusterOfEqualRowsIsTestedAsOneWeightedRow() {
        LinearData data = AwkwardTables.regular(5, 20, 3, 3);
        int[] picked = IntStream.range(0, 50).map(row -> row % 20).toArray();
        Resampling resampling = new Resampling(50, 1, EXECUTION);
        for (LinearHypothesis hypothesis : List.of(LinearHypothesis.independence(), LinearHypothesis.equalRows(0, 1))) {
            TestResult weighted = hypothesis.test(data.weightedBy(counts(picked, 20, 1)), Weighting.EQUAL, resampling);
            TestResult clustered =
                    hypothesis.test(data.selectRows(picked), Clusters.of(picked), Weighting.EQUAL, resampling);
            assertEquals(clustered.statistic() / 50, weighted.statistic() / 20, 1e-12);
            for (int r = 0; r < 50; r++) {
                assertEquals(clustered.replicates()[r] / 50, weighted.replicates()[r] / 20, 1e-12);
            }
        }
    }

    @Property(tries = 40, seed = "11")
    void divergencesAreTheWeightedSumsOfTheirDefinitions(@ForAll long seed, @ForAll boolean weighted) {
        RandomStream random = RandomStream.of(seed, 1);
        LinearData plain = AwkwardTables.regular(seed, 1 + random.nextInt(2500), 3, 4);
        double[] weights = new double[plain.rows()];
        Arrays.setAll(weights, row -> weighted ? 2.5 * random.nextInt(3) : 1);
        LinearCoefficients model = LinearCoefficients.of(
                Matrix.ofRows(new double[][] {{0.1, 0.2, 0.3, 0.4}, {0.7, 0.1, 0.2, 0}, {0.25, 0.25, 0.25, 0.25}}));
        Matrix observed = Compositions.close(plain.response());
        Matrix predicted = Compositions.close(plain.compositions().get(0)).times(model.stacked());
        double[] expected = new double[3];
        for (int row = 0; row < plain.rows(); row++) {
            for (int part = 0; part < 4; part++) {
                double y = observed.get(row, part);
                double mu = predicted.get(row, part);
                double middle = (y + mu) / 2;
                expected[0] += weights[row] * relativeEntropy(y, mu);
                expected[1] += weights[row] * (relativeEntropy(y, middle) + relativeEntropy(mu, middle)) / 2;
                expected[2] += weights[row] * (y - mu) * (y - mu);
            }
        }
        Divergences found = model.divergences(weighted ? plain.weightedBy(weights) : plain, EXECUTION);
        assertArrayEquals(expected, new double[] {found.kldSum(), found.jsdSum(), found.squaredErrorSum()}, 1e-9);
        assertEquals(present(weights), found.rows());
        assertEquals(Arrays.stream(weights).sum(), found.weight());
    }

    private static double relativeEntropy(double share, double mean) {
        return share == 0 ? 0 : share * Math.log(share / mean);
    }
}
