package org.codanodes.estimators.linear;

/** How several predictor compositions share the response. With one composition the two agree. */
public enum Weighting {
    /** Each of M compositions has the weight 1/M. */
    EQUAL,
    /** The weights are fitted with the coefficients, as one convex problem. */
    ESTIMATED
}
