package org.codanodes.estimators.linear;

import org.codanodes.estimators.linear.KldLoss.Point;
import org.jspecify.annotations.Nullable;

/**
 * Newton's method for the KLD: each step minimises the quadratic model over the polytope. A Hessian costs several
 * gradients, so it is kept for as long as the gap falls fast. Logarithms are taken only to judge a doubtful step.
 */
final class TflrNewton {
    private static final int MOST_ITERATIONS = 300;
    private static final int MOST_HALVINGS = 30;
    /** The Hessian is kept while each step leaves less than this fraction of the gap. */
    private static final double FAST = 0.05;
    /** The quadratic model does not see the pole at a mean of zero, so a step that fails keeps this much of each. */
    private static final double HELD = 0.1;

    private static final double VANISHING = 1e-6;

    private final Problem problem;
    private final KldLoss loss;
    private final ActiveSet solver;
    private int iterations;
    private double leastGap;
    private boolean damped;

    TflrNewton(Problem problem, TiledData data) {
        this.problem = problem;
        loss = new KldLoss(data, problem.polytope());
        solver = problem.newSolver();
    }

    /** @param even whether to look for the most even of several minima */
    Tflr.Outcome solve(double[][] start, boolean even) {
        Point point = converge(loss.at(start));
        return finish(even ? mostEven(point) : point, iterations);
    }

    /** Moves from a minimum to the most even one. */
    Point mostEven(Point minimum) {
        Quadratic model = Quadratic.around(minimum.cells(), minimum.descent(), loss.hessians(minimum.cells()));
        double[][] end = solver.minimise(model, solver.pullEven(model, minimum.cells()));
        Point even = loss.at(loss.holdingMeans(minimum.cells(), end, HELD));
        even = Double.isFinite(even.gap()) ? converge(even) : even;
        return even.gap() <= Math.max(problem.tolerance(), minimum.gap()) ? even : minimum;
    }

    /** Sets the cells that are on their way to zero to exactly zero, if the certificate still holds then. */
    Tflr.Outcome finish(Point point, int steps) {
        double[][] cells = point.cells();
        double[] levels = problem.polytope().maxima(point.descent());
        double[] offers = problem.polytope().groupTotals(levels);
        double best = problem.polytope().support(point.descent());
        double[][] clean = Cells.copy(cells);
        for (int k = 0; k < clean.length; k++) {
            for (int j = 0; j < levels.length; j++) {
                double shortfall = Math.max(
                        levels[j] > 0 ? 1 - point.descent()[k][j] / levels[j] : 0,
                        1 - offers[problem.polytope().groupOf()[j]] / best);
                clean[k][j] =
                        cells[k][j] < Math.min(shortfall, 1000 * VANISHING) && shortfall > VANISHING ? 0 : cells[k][j];
            }
        }
        Point result = point;
        if (point.gap() <= problem.tolerance() && Cells.largestDifference(cells, clean) > 0) {
            Point cleaned = loss.at(loss.holdingMeans(cells, clean, VANISHING));
            cleaned = Double.isFinite(cleaned.gap()) ? converge(cleaned) : cleaned;
            result = cleaned.gap() <= problem.tolerance() ? cleaned : point;
        }
        return new Tflr.Outcome(result, loss.value(result.cells()), steps, result.gap() <= problem.tolerance());
    }

    private Point converge(Point start) {
        Point point = start;
        leastGap = start.gap();
        double[][][] hessians = null;
        for (int step = 0; step < MOST_ITERATIONS && point.gap() > problem.tolerance(); step++) {
            iterations++;
            if (hessians == null) {
                hessians = loss.hessians(point.cells());
            }
            Quadratic model = Quadratic.around(point.cells(), point.descent(), hessians);
            Point next = search(point, solver.minimise(model, point.cells(), problem.tolerance() / 100));
            if (damped || next.gap() > FAST * point.gap()) {
                hessians = null;
            }
            if (damped || (next.gap() > point.gap() / 4 && next.gap() > problem.tolerance())) {
                // Newton only doubles a cell that is far too small; an EM step puts it on its scale at once.
                Point scaled = loss.at(loss.emStep(next));
                next = Double.isFinite(scaled.gap()) ? scaled : next;
            }
            point = next;
            leastGap = Math.min(leastGap, point.gap());
        }
        return point;
    }

    private Point search(Point from, double[][] end) {
        Point full = loss.at(end);
        damped = false;
        if (isSurelyBetter(from, full)) {
            return full;
        }
        double level = loss.value(from.cells()) + 1e-5 * problem.tolerance();
        if (full.gap() < from.gap() && loss.value(end) <= level) {
            return full;
        }
        damped = true;
        Point held = betterOrNull(from, loss.holdingMeans(from.cells(), end, HELD), level);
        double fraction = 1 - HELD;
        for (int halving = 0; held == null && halving < MOST_HALVINGS; halving++) {
            held = betterOrNull(from, Cells.between(from.cells(), end, fraction), level);
            fraction /= 2;
        }
        return held == null ? from : held;
    }

    private @Nullable Point betterOrNull(Point from, double[][] cells, double level) {
        Point point = loss.at(cells);
        return isSurelyBetter(from, point) || (Double.isFinite(point.gap()) && loss.value(cells) <= level)
                ? point
                : null;
    }

    /** The loss is convex, so it has fallen if it is still falling. A record gap bounds the loss by itself. */
    private boolean isSurelyBetter(Point from, Point to) {
        return Double.isFinite(to.gap())
                && (to.gap() < leastGap / 2 || Cells.dot(to.descent(), Cells.plus(to.cells(), -1, from.cells())) >= 0);
    }
}
