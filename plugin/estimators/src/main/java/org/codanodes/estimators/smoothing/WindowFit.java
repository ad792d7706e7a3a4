package org.codanodes.estimators.smoothing;

import org.codanodes.estimators.execution.Execution;
import org.codanodes.estimators.spatial.KdTree;

/** The local line over one covariate. Its points must come in ascending order, for the window only slides forward. */
final class WindowFit extends LocalFit {
    private final double[] x;

    /** The window's rows as offsets from the nearest one, in units of the reach. */
    private final double[] offsets;

    /** First each row's weight, then its factor in the fitted value. */
    private final double[] factors;

    private int start = -1;
    private int nearest;

    WindowFit(Sample sample, int neighbours, Execution execution) {
        super(sample, neighbours, execution);
        x = sample.points.column(0);
        offsets = new double[neighbours];
        factors = new double[neighbours];
    }

    @Override
    boolean fitWithinReach(double[] point, int excluded) {
        double at = point[0];
        slideTo(at);
        int from = start;
        int to = start + neighbours;
        double reach = Math.max(at - x[from], x[to - 1] - at);
        while (from < to && Math.abs(x[from] - at) >= INSIDE * reach) {
            from++;
        }
        while (from < to && Math.abs(x[to - 1] - at) >= INSIDE * reach) {
            to--;
        }
        int count = to - from;
        if (count == 0 || reach < Double.MIN_NORMAL) {
            return false;
        }
        // Offsets from a row in the window keep the moments accurate however far away the point lies.
        double origin = x[Math.max(from, Math.min(to - 1, nearest))];
        double target = (at - origin) / reach;
        weigh(from, count, origin, 1 / reach, target);
        if (excluded >= from && excluded < to) {
            factors[excluded - from] = 0;
        }
        if (!solve(count, target, x[to - 1] - x[from] <= KdTree.TIE * reach)) {
            return false;
        }
        for (int j = 0; j < value.length; j += 4) {
            combineFour(j, from, count);
        }
        return true;
    }

    private void slideTo(double at) {
        int last = x.length - neighbours;
        if (start < 0) {
            start = 0;
            for (int step = Integer.highestOneBit(last); step > 0; step /= 2) {
                start += start + step <= last && isBehind(start + step - 1, at) ? step : 0;
            }
            nearest = start;
        }
        while (start < last && isBehind(start, at)) {
            start++;
        }
        while (nearest + 1 < x.length && x[nearest + 1] - at <= at - x[nearest]) {
            nearest++;
        }
    }

    /** Whether the row after the window that starts here is nearer than the window's first. */
    private boolean isBehind(int first, double at) {
        return at - x[first] > x[first + neighbours] - at;
    }

    /** Copies first: the JIT vectorises a loop only where all its arrays share one index. */
    private void weigh(int from, int count, double origin, double perReach, double target) {
        double[] offset = offsets;
        double[] weight = factors;
        System.arraycopy(x, from, offset, 0, count);
        System.arraycopy(sample.weights, from, weight, 0, count);
        for (int i = 0; i < count; i++) {
            double scaled = (offset[i] - origin) * perReach;
            offset[i] = scaled;
            weight[i] *= tricube(Math.abs(scaled - target));
        }
    }

    private boolean solve(int count, double target, boolean flat) {
        double[] offset = offsets;
        double[] weight = factors;
        double total = 0;
        double first = 0;
        double second = 0;
        for (int i = 0; i < count; i++) {
            double moment = weight[i] * offset[i];
            total += weight[i];
            first += moment;
            second += moment * offset[i];
        }
        if (total < Double.MIN_NORMAL) {
            return false;
        }
        double mean = first / total;
        double spread = second - mean * first;
        isMean = flat || spread <= Math.max(SINGULAR * second, Double.MIN_NORMAL);
        double slope = isMean ? 0 : (target - mean) / spread;
        double level = 1 / total - slope * mean;
        for (int i = 0; i < count; i++) {
            weight[i] *= level + slope * offset[i];
        }
        influence = level + slope * target;
        return true;
    }

    /** Four coordinates share each load of a factor; past the last coordinate, the last is repeated. */
    private void combineFour(int j, int from, int count) {
        int last = value.length - 1;
        double[] factor = factors;
        double[] c0 = sample.coordinates.column(j);
        double[] c1 = sample.coordinates.column(Math.min(j + 1, last));
        double[] c2 = sample.coordinates.column(Math.min(j + 2, last));
        double[] c3 = sample.coordinates.column(Math.min(j + 3, last));
        double s0 = 0;
        double s1 = 0;
        double s2 = 0;
        double s3 = 0;
        for (int i = 0; i < count; i++) {
            double f = factor[i];
            s0 += f * c0[from + i];
            s1 += f * c1[from + i];
            s2 += f * c2[from + i];
            s3 += f * c3[from + i];
        }
        value[j] = s0;
        value[Math.min(j + 1, last)] = s1;
        value[Math.min(j + 2, last)] = s2;
        value[Math.min(j + 3, last)] = s3;
    }
}
