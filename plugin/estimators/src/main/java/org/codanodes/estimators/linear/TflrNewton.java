package org.codanodes.estimators.linear;

import org.codanodes.estimators.internal.Grids;
import org.codanodes.estimators.linear.KldLoss.Point;
import org.jspecify.annotations.Nullable;

/**
 * Newton's method for the KLD: each step minimises the quadratic model over the polytope. A Hessian costs several
 * gradients, so it is kept, and corrected by each step, for as long as the gap falls fast. Logarithms are taken only to judge a doubtful step.
 */
final class TflrNewton {
    private static final int MOST_ITERATIONS = 300;
    private static final int MOST_IDLE_ITERATIONS = 40;
    private static final int MOST_HALVINGS = 30;
    /** The Hessian is kept while each step leaves less than this fraction of the gap. */
    private static final double FAST = 0.12;
    /** The quadratic model does not see the pole at a mean of zero, so a step that fails keeps this much of each. */
    private static final double HELD = 0.1;

    private static final double CLEAR_SHORTFALL = 1e-6;
    private static final double SMALL_CELL = 1e-3;

    private final Problem problem;
    private final SummableRows data;
    private final KldLoss loss;
    private final ActiveSet solver;
    private int iterations;
    private double leastGap;
    private boolean damped;

    TflrNewton(Problem problem, SummableRows data) {
        this.problem = problem;
        this.data = data;
        loss = new KldLoss(data, problem);
        solver = problem.newSolver();
    }

    Tflr.Outcome solve(double[][] start) {
        return outcome(converge(loss.examine(start), null));
    }

    /** As {@link #solve} from a start that will hardly do, so that the Hessians can share its pass. */
    Tflr.Outcome solveFromAfar(double[][] start) {
        return outcome(converge(loss.examine(start, true), null));
    }

    /** As {@link #solve}, taking the first step with a guess at the Hessians. */
    Tflr.Outcome solve(double[][] start, double[][][] guess) {
        return outcome(converge(loss.examine(start), guess));
    }

    private Tflr.Outcome outcome(Point point) {
        return new Tflr.Outcome(point, iterations, point.gap() <= problem.tolerance());
    }

    /** Moves from a minimum to the most even one, with exact zeros, as far as the certificate still holds then. */
    Point tidy(Point minimum) {
        Point point = problem.identification().hasFlatDirections() ? mostEven(minimum) : minimum;
        double[][] cells = withoutLosers(point);
        for (double fraction : Problem.DUST) {
            double[][] clean = problem.withoutDust(cells, fraction).orElse(cells);
            if (Grids.largestDifference(clean, point.cells()) == 0) {
                break;
            }
            double[][] held = loss.holdingMeans(point.cells(), clean, 1);
            TflrNewton onFace = new TflrNewton(problem.onFaceOf(held), data);
            Point cleaned = loss.recertified(onFace.solve(held).point());
            if (cleaned.gap() <= problem.tolerance()) {
                return cleaned;
            }
        }
        return point;
    }

    private Point mostEven(Point minimum) {
        Quadratic model = Quadratic.around(minimum.cells(), minimum.descent(), loss.hessians(minimum));
        double[][] end = solver.mostEven(model, minimum.cells());
        Point even = converge(loss.examine(loss.holdingMeans(minimum.cells(), end, HELD)), null);
        return even.gap() <= problem.tolerance() ? even : minimum;
    }

    /** Puts zeros for the small cells whose gradient, or whose group's, falls clearly short of the best. */
    private double[][] withoutLosers(Point point) {
        Polytope polytope = problem.polytope();
        double[][] descent = point.descent();
        double[] levels = polytope.maxima(descent);
        double[] offers = polytope.groupTotals(levels);
        double best = polytope.support(descent);
        double[][] clean = Grids.copy(point.cells());
        for (int k = 0; k < clean.length; k++) {
            for (int j = 0; j < levels.length; j++) {
                double shortfall = Math.max(
                        levels[j] > 0 ? 1 - descent[k][j] / levels[j] : 0, 1 - offers[polytope.groupOf()[j]] / best);
                if (shortfall > CLEAR_SHORTFALL && clean[k][j] < Math.min(shortfall, SMALL_CELL)) {
                    clean[k][j] = 0;
                }
            }
        }
        return Grids.largestDifference(clean, point.cells()) == 0 ? clean : polytope.settle(clean);
    }

    private Point converge(Point start, double @Nullable [][][] guess) {
        if (!Double.isFinite(start.gap())) {
            return start;
        }
        Point point = start;
        leastGap = start.gap();
        double[][][] hessians = guess;
        int limit = MOST_IDLE_ITERATIONS;
        for (int step = 0; step < limit && point.gap() > problem.tolerance(); step++) {
            iterations++;
            if (hessians == null) {
                hessians = loss.hessians(point);
            }
            Quadratic model = Quadratic.around(point.cells(), point.descent(), hessians);
            Point next =
                    search(point, solver.minimise(model, point.cells(), problem.tolerance() / 100), hessians == guess);
            if (damped || hessians == guess || next.gap() > FAST * point.gap()) {
                hessians = null;
            } else {
                hessians = Secants.corrected(
                        hessians,
                        Grids.plus(next.cells(), -1, point.cells()),
                        Grids.plus(point.descent(), -1, next.descent()));
            }
            if (damped || (next.gap() > point.gap() / 4 && next.gap() > problem.tolerance())) {
                // Newton only doubles a cell that is far too small; an EM step puts it on its scale at once.
                Point scaled = loss.examine(loss.emStep(next));
                next = Double.isFinite(scaled.gap()) ? scaled : next;
            }
            point = next;
            if (point.gap() < leastGap / 2) {
                limit = Math.min(MOST_ITERATIONS, step + MOST_IDLE_ITERATIONS);
            }
            leastGap = Math.min(leastGap, point.gap());
            problem.reportGap(leastGap);
        }
        return point;
    }

    private Point search(Point from, double[][] end, boolean needsHessians) {
        Point full = loss.examine(end, needsHessians);
        damped = false;
        if (isSurelyBetter(from, full)) {
            return full;
        }
        double level = loss.value(from) + 1e-5 * problem.tolerance();
        if (full.gap() < from.gap() && loss.value(full) <= level) {
            return full;
        }
        damped = true;
        Point held = betterOrNull(from, loss.holdingMeans(from.cells(), end, HELD), level);
        double fraction = 1 - HELD;
        for (int halving = 0; held == null && halving < MOST_HALVINGS; halving++) {
            held = betterOrNull(from, Grids.between(from.cells(), end, fraction), level);
            fraction /= 2;
        }
        return held == null ? from : held;
    }

    private @Nullable Point betterOrNull(Point from, double[][] cells, double level) {
        Point point = loss.examine(cells);
        return isSurelyBetter(from, point) || (isTame(from, point) && loss.value(point) <= level) ? point : null;
    }

    /** A tiny share's mean can collapse at no cost in loss, but its gradient would wreck the next quadratic model. */
    private boolean isTame(Point from, Point to) {
        return to.gap() <= 100 * (from.gap() + problem.rows());
    }

    /** The loss is convex, so it has fallen if it is still falling. A record gap bounds the loss by itself. */
    private boolean isSurelyBetter(Point from, Point to) {
        return isTame(from, to)
                && (to.gap() < leastGap / 2 || Grids.dot(to.descent(), Grids.plus(to.cells(), -1, from.cells())) >= 0);
    }
}
