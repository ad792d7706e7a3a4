package org.codanodes.estimators.logit;

import org.codanodes.estimators.execution.Execution;
import org.codanodes.estimators.internal.Blocks;
import org.codanodes.estimators.internal.Cholesky;
import org.codanodes.estimators.logit.Objective.Point;

/**
 * Minimises an {@link Objective} by damped steps. Far from the optimum the matrix is J'J. Near it, it is the Hessian,
 * which costs the same and converges quadratically however large the residuals are; the last steps keep its factor.
 */
final class LevenbergMarquardt {
    /** The share of the value that may be left to gain at a solution. */
    static final double TOLERANCE = 1e-16;

    private static final int MOST_ITERATIONS = 1000;

    /** A gain below this share of the value is lost in the rounding of the sums. */
    private static final double NOISE = 1e-14;

    /** The root mean square change of a score that may be left at a solution. */
    private static final double STEP_TOLERANCE = 1e-7;

    /** Steps after the value has settled. They fix a trace part's coefficients; one that diverges stays finite. */
    private static final int POLISHING_STEPS = 6;

    /** The most that a step may change the softmax's argument, as a root mean square: beyond lie flat regions. Scores that are already larger may grow by half. */
    private static final double LONGEST_STEP = 3;

    /** The gain, as a share of the value, below which the Hessian replaces J'J, as long as it proves definite. */
    private static final double NEAR = 0.5;

    /** Below this share the Hessian is used even if it needs damping, and a factor that works well is kept. */
    private static final double VERY_NEAR = 1e-4;

    /** A kept factor is renewed unless each gain is at most this share of the one before. */
    private static final double FAST = 1e-2;

    private static final double LEAST_DAMPING = 1e-14;
    private static final double FIRST_DAMPING = 1e-4;
    private static final double MOST_DAMPING = 1e20;
    private static final double PIVOT_TOLERANCE = 1e-14;

    private final Objective objective;
    private final NullModel nullModel;
    private final double power;
    private final double negligibleValue;
    private final Execution execution;
    private final int size;
    private final int rank;
    private final Cholesky factor;
    private double damping;

    /** The damping that last worked, near which the next search for one starts. */
    private double usefulDamping = FIRST_DAMPING;

    LevenbergMarquardt(
            Objective objective, NullModel nullModel, LogitDesign design, double power, Execution execution) {
        this.objective = objective;
        this.nullModel = nullModel;
        this.power = Math.abs(power);
        this.execution = execution;
        negligibleValue = NOISE * design.totalWeight();
        size = nullModel.parameters().length;
        rank = design.rank();
        factor = new Cholesky(size);
    }

    /**
     * Where a run ended.
     *
     * @param regular whether it ended in undamped steps that shrank fast, as they do at a strict minimum
     */
    record Solution(double[] parameters, double value, int iterations, boolean converged, boolean regular) {
        Solution after(int earlierIterations) {
            return new Solution(parameters, value, earlierIterations + iterations, converged, regular);
        }
    }

    /** Least squares or the divergence, from the null model, whose J'J is known without a pass. */
    Solution fromNullModel() {
        Point start = objective.at(nullModel.parameters(), Penalty.SQUARES, Curvature.NONE);
        double[][] known = damped(new double[size][size], 1);
        return run(new Point(start.parameters(), start.value(), start.descent(), known), Penalty.SQUARES, TOLERANCE);
    }

    Solution from(double[] parameters, Penalty penalty, double tolerance) {
        return run(objective.at(parameters, penalty, Curvature.EXACT), penalty, tolerance);
    }

    private Solution run(Point start, Penalty penalty, double tolerance) {
        Point point = start;
        damping = 0;
        double lastGain = 0;
        int polished = 0;
        double near = NEAR;
        boolean tryingHessian = false;
        for (int iteration = 1; iteration <= MOST_ITERATIONS; iteration++) {
            execution.checkCancelled();
            boolean factored = !point.hasCurvature() || tryFactor(point.curvature());
            if (!factored && tryingHessian) {
                near = VERY_NEAR;
                tryingHessian = false;
                point = objective.at(point.parameters(), penalty, Curvature.GAUSS_NEWTON);
                continue;
            }
            if (!factored && !factorWithMoreDamping(point.curvature())) {
                return new Solution(point.parameters(), point.value(), iteration, false, false);
            }
            double[] step = point.descent().clone();
            factor.solve(step);
            double gain = Blocks.dot(step, point.descent(), 0, size);
            double length = longestChange(step);
            double level = Math.abs(point.value()) + negligibleValue;
            double shrinkage = lastGain > 0 && damping == 0 ? Math.min(1, gain / lastGain) : 1;
            boolean settled = gain * shrinkage <= tolerance * level && gain * gain <= tolerance * level * level;
            boolean still = length * Math.sqrt(shrinkage) <= STEP_TOLERANCE;
            Columns.addMultiple(1, point.parameters(), step, size);
            if (settled && still) {
                return new Solution(step, Math.max(0, point.value() - gain), iteration, true, damping == 0);
            }
            if (settled && (tolerance > TOLERANCE || ++polished > POLISHING_STEPS)) {
                return new Solution(point.parameters(), Math.max(0, point.value()), iteration, true, false);
            }
            boolean keepFactor = damping == 0
                    && !penalty.hasCorner()
                    && gain < VERY_NEAR * level
                    && (shrinkage < FAST || lastGain == 0);
            Curvature next = keepFactor
                    ? Curvature.NONE
                    : gain < near * level || penalty.hasCorner() ? Curvature.EXACT : Curvature.GAUSS_NEWTON;
            boolean withinReach = length <= Math.max(LONGEST_STEP / power, longestChange(point.parameters()) / 2);
            Point trial = withinReach ? objective.at(step, penalty, next) : point;
            double achieved = point.value() - trial.value();
            // A value near zero is a difference of terms near 1, and so has their rounding.
            if (trial != point && achieved > -NOISE * level - negligibleValue / 10) {
                adjustDamping(gain > NOISE * level ? achieved / gain : 1);
                point = trial;
                lastGain = gain;
                tryingHessian = next == Curvature.EXACT && gain >= VERY_NEAR * level && !penalty.hasCorner();
            } else if (point.hasCurvature()) {
                raiseDamping();
                lastGain = 0;
            } else {
                point = objective.at(point.parameters(), penalty, Curvature.EXACT);
            }
        }
        return new Solution(point.parameters(), point.value(), MOST_ITERATIONS, false, false);
    }

    private void adjustDamping(double shareOfForecast) {
        if (damping > 0) {
            usefulDamping = damping;
            damping *= shareOfForecast > 0.75 ? 0.1 : shareOfForecast > 0.25 ? 0.5 : 2;
            damping = damping < LEAST_DAMPING ? 0 : damping;
        }
    }

    private void raiseDamping() {
        damping = damping == 0 ? Math.min(FIRST_DAMPING, usefulDamping) : damping * 5;
    }

    private boolean tryFactor(double[][] curvature) {
        return factor.factor(damping == 0 ? curvature : damped(curvature, damping), size, PIVOT_TOLERANCE);
    }

    /** Raises the damping until the matrix is definite; false if no damping makes it so. */
    private boolean factorWithMoreDamping(double[][] curvature) {
        while (damping < MOST_DAMPING) {
            execution.checkCancelled();
            raiseDamping();
            if (tryFactor(curvature)) {
                return true;
            }
        }
        return false;
    }

    private double[][] damped(double[][] curvature, double amount) {
        double[][] result = new double[size][];
        for (int i = 0; i < size; i++) {
            result[i] = curvature[i].clone();
            double[] metric = nullModel.curvature()[i / rank];
            for (int part = 0; part < metric.length; part++) {
                result[i][part * rank + i % rank] += amount * metric[part];
            }
        }
        return result;
    }

    /** The basis is orthonormal, so the length of a part's step is the root mean square change of its score. */
    private double longestChange(double[] step) {
        double longest = 0;
        for (int from = 0; from < size; from += rank) {
            longest = Math.max(longest, Blocks.dot(step, step, from, from + rank));
        }
        return Math.sqrt(longest);
    }
}
