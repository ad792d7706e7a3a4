package org.codanodes.estimators.logit;

import java.util.Arrays;
import org.codanodes.estimators.execution.Execution;
import org.codanodes.estimators.matrix.Matrix;
import org.codanodes.estimators.simplex.Basis;
import org.codanodes.estimators.simplex.Compositions;

/** Compositions on the scale on which a logit model is fitted to them. Prepare them once for any number of fits. */
public final class LogitResponse {
    /** Stands in for α = 0: the same result to the last bit that matters, without a second set of formulas. */
    private static final double VANISHING_ALPHA = 1e-100;

    private final double power;
    private final boolean divergence;
    private final RowBlocks targets;

    private LogitResponse(double power, boolean divergence, RowBlocks targets) {
        this.power = power;
        this.divergence = divergence;
        this.targets = targets;
    }

    /**
     * For α-regression, and at α = 0 log-ratio regression. The rows need not be closed.
     *
     * @throws IllegalArgumentException if α is outside [−1, 1], or not positive although a part is zero
     */
    public static LogitResponse alpha(Matrix parts, double alpha, Execution execution) {
        if (!(Math.abs(alpha) <= 1)) {
            throw new IllegalArgumentException("Alpha must lie in [-1, 1], but is " + alpha + ".");
        }
        requireParts(parts);
        boolean takesZeros = takesZeros(alpha);
        double power = Math.abs(alpha) < VANISHING_ALPHA ? VANISHING_ALPHA : alpha;
        double[][][] blocks = new double[RowBlocks.count(parts.rows())][][];
        execution.forEachRange(blocks.length, RowBlocks.PER_TASK, (from, to) -> {
            double[][] scratch = new double[3][RowBlocks.length(parts.rows(), from)];
            for (int block = from; block < to; block++) {
                blocks[block] = RowBlocks.copy(parts, block);
                transform(blocks[block], power, takesZeros, scratch);
            }
        });
        return new LogitResponse(power, false, new RowBlocks(parts.rows(), parts.columns(), blocks));
    }

    /** Whether α is positive, and not so small that it counts as 0. */
    public static boolean takesZeros(double alpha) {
        return alpha >= VANISHING_ALPHA;
    }

    /** For regression by the Kullback-Leibler divergence. The rows need not be closed. */
    public static LogitResponse kld(Matrix parts) {
        requireParts(parts);
        Matrix closed = Compositions.close(parts);
        double[] negativeEntropy = new double[parts.rows()];
        for (double[] column : closed.columnArrays()) {
            for (int i = 0; i < column.length; i++) {
                negativeEntropy[i] += column[i] > 0 ? column[i] * Math.log(column[i]) : 0;
            }
        }
        return new LogitResponse(1, true, RowBlocks.of(closed.beside(Matrix.ofColumns(negativeEntropy))));
    }

    private static void requireParts(Matrix parts) {
        if (parts.columns() < 2) {
            throw new IllegalArgumentException("A composition needs at least two parts, not " + parts.columns() + ".");
        }
    }

    private static void transform(double[][] block, double power, boolean takesZeros, double[][] scratch) {
        int n = block[0].length;
        for (double[] column : block) {
            for (int i = 0; i < n; i++) {
                if (!(column[i] > 0 || (takesZeros && column[i] == 0))) {
                    throw new IllegalArgumentException(
                            "A part is " + column[i] + ": parts must be positive, or zero with a positive alpha.");
                }
                column[i] = power * Math.log(column[i]);
            }
        }
        double[] sums = scratch[1];
        double[] inverses = scratch[2];
        Columns.exponentiate(block, scratch[0], sums, inverses, n);
        double parts = block.length;
        double inversePower = 1 / power;
        for (double[] column : block) {
            for (int i = 0; i < n; i++) {
                column[i] = (parts * column[i] - sums[i]) * inverses[i] * inversePower;
            }
        }
    }

    public int rows() {
        return targets.rows();
    }

    public int parts() {
        return targets.columns() - (divergence ? 1 : 0);
    }

    /** The given rows, in the given order; a row may repeat. */
    public LogitResponse selectRows(int[] picked) {
        return new LogitResponse(power, divergence, targets.selectRows(picked));
    }

    /** This response moved by a multiple of rows like {@link LogitFit#residuals}. It may leave the simplex. */
    public LogitResponse plus(Matrix residuals, double factor) {
        if (divergence) {
            throw new IllegalStateException("The divergence is not defined outside the simplex.");
        }
        RowBlocks moved = RowBlocks.of(Basis.helmert(parts()).expand(residuals));
        for (int block = 0; block < moved.blocks().length; block++) {
            for (int j = 0; j < parts(); j++) {
                double[] column = moved.blocks()[block][j];
                Columns.scale(factor, column, column, column.length);
                Columns.addMultiple(1, targets(block)[j], column, column.length);
            }
        }
        return new LogitResponse(power, false, moved);
    }

    /** The factor between the scores xB and the argument of the softmax that is compared with the targets. */
    double power() {
        return power;
    }

    /** Whether any part is zero, as far as the targets can tell. */
    boolean hasZeros() {
        return Arrays.stream(targets.blocks())
                .flatMap(block -> Arrays.stream(block, 0, parts()))
                .flatMapToDouble(Arrays::stream)
                .anyMatch(target -> divergence ? target == 0 : Math.abs(1 + power * target) < 1e-15);
    }

    boolean isDivergence() {
        return divergence;
    }

    /** Per part (D w − 1) / α, where w is the closed power; for the divergence the shares, and then Σ y log y. */
    double[][] targets(int block) {
        return targets.blocks()[block];
    }
}
