package org.codanodes.estimators.linear;

/** How far an interior-point step can go, and what it does to the products of the variables with their slacks. */
final class StepSummary {
    private double primalReach = Double.POSITIVE_INFINITY;
    private double dualReach = Double.POSITIVE_INFINITY;
    private double products;
    private double primalSlope;
    private double dualSlope;
    private double jointSlope;

    void add(double value, double change, double slack, double slackChange) {
        if (value + primalReach * change < 0) {
            primalReach = -value / change;
        }
        if (slack + dualReach * slackChange < 0) {
            dualReach = -slack / slackChange;
        }
        products += value * slack;
        primalSlope += change * slack;
        dualSlope += value * slackChange;
        jointSlope += change * slackChange;
    }

    void add(StepSummary other) {
        primalReach = Math.min(primalReach, other.primalReach);
        dualReach = Math.min(dualReach, other.dualReach);
        products += other.products;
        primalSlope += other.primalSlope;
        dualSlope += other.dualSlope;
        jointSlope += other.jointSlope;
    }

    /** The given fraction of the way to the boundary, but at most a full step. */
    double primalLength(double fraction) {
        return Math.min(1, fraction * primalReach);
    }

    double dualLength(double fraction) {
        return Math.min(1, fraction * dualReach);
    }

    /** The sum of the products after a step of the given lengths. */
    double productsAfter(double primal, double dual) {
        return Math.max(0, products + primal * primalSlope + dual * dualSlope + primal * dual * jointSlope);
    }
}
