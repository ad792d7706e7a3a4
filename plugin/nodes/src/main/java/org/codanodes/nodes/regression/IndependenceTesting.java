package org.codanodes.nodes.regression;

import org.codanodes.estimators.resampling.Resampling;
import org.codanodes.estimators.resampling.TestResult;

/** A learner whose models the Independence Test takes. */
public interface IndependenceTesting {
    /** Permutes the response rows and refits; the statistic is the objective, and a smaller one is more extreme. */
    TestResult testIndependence(Refit refit, Resampling resampling);
}
