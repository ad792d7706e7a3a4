package org.codanodes.estimators.spatial;

import org.codanodes.estimators.execution.Execution;

/**
 * The matrix I − ρW with its LU factors cut down to W's own links. They exist for every |ρ| below 1, as the matrix is
 * diagonally dominant, and they resolve the pairs of close sites that make plain iteration slow.
 *
 * <p>Vectors hold {@link #WIDTH} columns side by side, which share the cost of following each link.
 */
final class IncompleteLu {
    static final int WIDTH = 4;

    private static final int ROWS_PER_CHECK = 256;

    /**
     * W by rows with ascending targets; {@code splits} marks where a row passes the diagonal, which {@code own} holds.
     */
    record Pattern(int[] starts, int[] splits, int[] targets, double[] values, double[] own) {}

    private final Pattern pattern;
    private final double rho;
    private final double[] factors;
    private final double[] inversePivots;

    IncompleteLu(Pattern pattern, double rho, Execution execution) {
        this.pattern = pattern;
        this.rho = rho;
        int rows = pattern.splits.length;
        int[] starts = pattern.starts;
        int[] targets = pattern.targets;
        factors = new double[targets.length];
        inversePivots = new double[rows];
        // Fill outside the row's links lands in entries that are overwritten before they are read.
        double[] row = new double[rows];
        for (int i = 0; i < rows; i++) {
            if (i % ROWS_PER_CHECK == 0) {
                execution.checkCancelled();
            }
            for (int link = starts[i]; link < starts[i + 1]; link++) {
                row[targets[link]] = -rho * pattern.values[link];
            }
            row[i] = 1 - rho * pattern.own[i];
            for (int link = starts[i]; link < pattern.splits[i]; link++) {
                int earlier = targets[link];
                double factor = row[earlier] * inversePivots[earlier];
                factors[link] = factor;
                for (int upper = pattern.splits[earlier]; upper < starts[earlier + 1]; upper++) {
                    row[targets[upper]] -= factor * factors[upper];
                }
            }
            for (int link = pattern.splits[i]; link < starts[i + 1]; link++) {
                factors[link] = row[targets[link]];
            }
            inversePivots[i] = 1 / row[i];
        }
    }

    /** Writes (I − ρW) times the vector. */
    void multiply(double[] vector, double[] into) {
        int[] starts = pattern.starts;
        int[] targets = pattern.targets;
        double[] values = pattern.values;
        for (int i = 0; i < inversePivots.length; i++) {
            double s0 = 0;
            double s1 = 0;
            double s2 = 0;
            double s3 = 0;
            for (int link = starts[i]; link < starts[i + 1]; link++) {
                int at = WIDTH * targets[link];
                double value = values[link];
                s0 += value * vector[at];
                s1 += value * vector[at + 1];
                s2 += value * vector[at + 2];
                s3 += value * vector[at + 3];
            }
            int at = WIDTH * i;
            double diagonal = 1 - rho * pattern.own[i];
            into[at] = diagonal * vector[at] - rho * s0;
            into[at + 1] = diagonal * vector[at + 1] - rho * s1;
            into[at + 2] = diagonal * vector[at + 2] - rho * s2;
            into[at + 3] = diagonal * vector[at + 3] - rho * s3;
        }
    }

    /** Writes the solution under the incomplete factors. */
    void precondition(double[] vector, double[] into) {
        System.arraycopy(vector, 0, into, 0, vector.length);
        for (int i = 0; i < inversePivots.length; i++) {
            substitute(i, pattern.starts[i], pattern.splits[i], 1, into);
        }
        for (int i = inversePivots.length - 1; i >= 0; i--) {
            substitute(i, pattern.splits[i], pattern.starts[i + 1], inversePivots[i], into);
        }
    }

    private void substitute(int row, int from, int to, double scale, double[] vector) {
        int[] targets = pattern.targets;
        int own = WIDTH * row;
        double s0 = vector[own];
        double s1 = vector[own + 1];
        double s2 = vector[own + 2];
        double s3 = vector[own + 3];
        for (int link = from; link < to; link++) {
            int at = WIDTH * targets[link];
            double factor = factors[link];
            s0 -= factor * vector[at];
            s1 -= factor * vector[at + 1];
            s2 -= factor * vector[at + 2];
            s3 -= factor * vector[at + 3];
        }
        vector[own] = s0 * scale;
        vector[own + 1] = s1 * scale;
        vector[own + 2] = s2 * scale;
        vector[own + 3] = s3 * scale;
    }
}
