package org.codanodes.nodes.regression;

import org.codanodes.estimators.diagnostics.Symptom;

/** A kind of trouble in residuals, and from what size on it matters. */
public enum Ailment {
    /** A correlation of neighbours. */
    DEPENDENCE(0.1),
    /** A correlation within clusters, which matters sooner, since it ties many rows. */
    CLUSTERING(0.03),
    /** A ratio of spreads. */
    UNEQUAL_SPREAD(1.4),
    /** A share of the residual variance. */
    CURVATURE(0.02);

    /** Low enough that a sound table passes the handful of checks that it meets. */
    public static final double SIGNIFICANCE = 0.005;

    private final double leastSize;

    Ailment(double leastSize) {
        this.leastSize = leastSize;
    }

    /** Whether a symptom is both large and beyond chance, as one of the given number that were looked at. */
    public boolean shows(Symptom symptom, int among) {
        return symptom.size() > leastSize && isBeyondChance(symptom, among);
    }

    static boolean isBeyondChance(Symptom symptom, int among) {
        return symptom.pValue() * among < SIGNIFICANCE;
    }
}
