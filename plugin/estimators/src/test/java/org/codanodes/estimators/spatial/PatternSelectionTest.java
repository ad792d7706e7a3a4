package org.codanodes.estimators.spatial;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.codanodes.estimators.execution.Execution;
import org.codanodes.estimators.logit.LogitDesign;
import org.codanodes.estimators.logit.LogitFit;
import org.codanodes.estimators.logit.LogitRegression;
import org.codanodes.estimators.logit.LogitResponse;
import org.codanodes.estimators.matrix.Matrix;
import org.codanodes.estimators.resampling.Resampling;
import org.codanodes.estimators.simplex.Divergences;
import org.codanodes.estimators.spatial.PatternCandidates.Pattern;
import org.codanodes.estimators.spatial.PatternSelection.Chosen;
import org.codanodes.estimators.spatial.PatternSelection.Rule;
import org.junit.jupiter.api.Test;

class PatternSelectionTest {
    private static final Execution EXECUTION = Execution.onThreads(2);
    private static final int ROWS = 200;
    private static final Matrix TERMS = Simulated.terms(ROWS, 2);
    private static final PatternCandidates CANDIDATES = new PatternCandidates(
            SpatialEigenvectors.of(Locations.of(Sites.uniform(ROWS, 2, 1)), Kernel.Shape.EXPONENTIAL, ROWS, EXECUTION)
                    .vectors(),
            TERMS);

    /** A pattern in the level, and a weaker one in the first covariate's coefficient. */
    private static final List<Pattern> PLANTED = List.of(new Pattern(7, 0), new Pattern(2, 1));

    @Test
    void testRuleFindsThePlantedPatternsAndStops() {
        Chosen chosen = choose(Rule.TEST, 50, shares(1));
        assertEquals(PLANTED, chosen.patterns());
        assertFalse(chosen.cut());
        assertEquals(List.of(), choose(Rule.TEST, 50, shares(0)).patterns());
    }

    @Test
    void saysWhenTheCountEndsTheSearch() {
        Chosen chosen = choose(Rule.TEST, 1, shares(1));
        assertEquals(PLANTED.subList(0, 1), chosen.patterns());
        assertTrue(chosen.cut());
    }

    @Test
    void kldRuleLowersTheKldAtEveryStep() {
        Matrix shares = shares(1);
        List<Pattern> patterns = choose(Rule.KLD, 12, shares).patterns();
        assertEquals(PLANTED, patterns.subList(0, 2));
        double last = Double.POSITIVE_INFINITY;
        for (int count = 0; count <= patterns.size(); count++) {
            Matrix design = TERMS.beside(CANDIDATES.columns(patterns.subList(0, count)));
            double kld = Divergences.kldSum(
                    shares, LogitRegression.predict(design, fit(design, shares).coefficients()));
            assertTrue(kld < last);
            last = kld;
        }
    }

    @Test
    void bestOfAllTestRejectsOnlyWithAPattern() {
        Resampling resampling = new Resampling(99, 1, EXECUTION);
        assertEquals(
                0.01,
                CANDIDATES
                        .test(fit(TERMS, shares(1)).residuals(EXECUTION), resampling)
                        .pValue());
        assertTrue(CANDIDATES
                        .test(fit(TERMS, shares(0)).residuals(EXECUTION), resampling)
                        .pValue()
                > 0.05);
    }

    private static LogitFit fit(Matrix design, Matrix shares) {
        return LogitRegression.withDefaults()
                .fit(LogitDesign.of(design, EXECUTION), LogitResponse.alpha(shares, 0.5, EXECUTION), EXECUTION);
    }

    private static Chosen choose(Rule rule, int count, Matrix shares) {
        return new PatternSelection(rule, count, 1)
                .choose(
                        CANDIDATES,
                        TERMS,
                        shares,
                        LogitResponse.alpha(shares, 0.5, EXECUTION),
                        LogitRegression.withDefaults(),
                        EXECUTION);
    }

    private static Matrix shares(double strength) {
        double[][] known = Simulated.COEFFICIENTS.toRows();
        Matrix coefficients = Matrix.ofRows(
                known[0], known[1], known[2], new double[] {4 * strength, 0}, new double[] {0, 2 * strength});
        return Simulated.shares(TERMS.beside(CANDIDATES.columns(PLANTED)).times(coefficients), 0.2, 3);
    }
}
