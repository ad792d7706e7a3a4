package org.codanodes.estimators.logit;

/** What α-regression sums over rows, as a function of a row's residual r in α-coordinates. */
public enum Loss {
    /** ‖r‖². */
    SQUARED,
    /** Σ|r| over the Helmert coordinates, which depend on the order of the parts. */
    ABSOLUTE,
    /** ‖r‖. */
    SPATIAL_MEDIAN,
    /** Tukey's biweight of ‖r‖ / s, flat from 4.685 on. */
    TUKEY,
    /** Hampel's three-part loss of ‖r‖ / s, with corners at 1.5, 3.5 and 8. */
    HAMPEL,
    /** Barron's loss of ‖r‖ / s, with shape 1 and scale 1.345. */
    BARRON;

    /** Whether the loss depends on a scale s, the median ‖r‖ of the spatial-median fit. */
    public boolean isScaled() {
        return this == TUKEY || this == HAMPEL || this == BARRON;
    }
}
