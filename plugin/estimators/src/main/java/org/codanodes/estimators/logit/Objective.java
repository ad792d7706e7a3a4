package org.codanodes.estimators.logit;

import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Function;
import org.codanodes.estimators.execution.Execution;
import org.codanodes.estimators.internal.Blocks;
import org.codanodes.estimators.matrix.Matrix;

/** The loss and its derivatives, summed in one pass over the blocks of rows. */
final class Objective {
    /** Multiplications below which handing rows to another thread costs more than it saves. */
    private static final long WORK_PER_TASK = 400_000;

    private static final int MOST_TASKS = 16;

    /** Caps the doubles that the tasks' own sums take together. */
    private static final int MOST_SUMS = 1 << 23;

    private final LogitDesign design;
    private final LogitResponse response;
    private final int[] freeParts;
    private final RowBlocks derivatives;
    private final Execution execution;
    private final int blocksPerTask;
    private final Queue<Workspace> idle = new ConcurrentLinkedQueue<>();

    Objective(LogitDesign design, LogitResponse response, int[] freeParts, Execution execution) {
        this(design, response, freeParts, design.basis(), execution);
    }

    /** Differentiates by the coefficients of the given columns, which start with the design's basis. */
    Objective(LogitDesign design, LogitResponse response, int[] freeParts, RowBlocks derivatives, Execution execution) {
        this.design = design;
        this.response = response;
        this.freeParts = freeParts;
        this.derivatives = derivatives;
        this.execution = execution;
        long sums = (long) KroneckerSum.pairCount(freeParts.length) * KroneckerSum.pairCount(derivatives.columns());
        long tasks = Math.min(Math.min(MOST_TASKS, MOST_SUMS / sums), sums * design.rows() / WORK_PER_TASK);
        blocksPerTask = (derivatives.blocks().length - 1) / (int) Math.max(1, tasks) + 1;
    }

    /**
     * A point with what a pass found there.
     *
     * @param descent the negative gradient of half the value
     * @param curvature the matrix asked for, on the same footing; without rows if none was
     */
    record Point(double[] parameters, double value, double[] descent, double[][] curvature) {
        boolean hasCurvature() {
            return curvature.length > 0;
        }
    }

    private record Workspace(BlockModel model, KroneckerSum products) {}

    private record Sums(double value, double[][] descent, double[][] curvature) {}

    Point at(double[] parameters, Penalty penalty, Curvature curvature) {
        double[][] coefficients = coefficients(parameters);
        List<Sums> tasks = execution.mapRanges(
                derivatives.blocks().length,
                blocksPerTask,
                (from, to) -> borrow(workspace -> sum(workspace, from, to, coefficients, penalty, curvature)));
        int columns = derivatives.columns();
        double value = 0;
        double[] descent = new double[freeParts.length * columns];
        double[][] folded = tasks.get(0).curvature;
        for (Sums task : tasks) {
            value += task.value;
            for (int index = 0; index < descent.length; index++) {
                descent[index] += task.descent[index / columns][index % columns];
            }
            for (int a = 0; task.curvature != folded && a < folded.length; a++) {
                Columns.addMultiple(1, task.curvature[a], folded[a], folded[a].length);
            }
        }
        return new Point(
                parameters,
                value,
                descent,
                folded.length == 0 ? folded : borrow(workspace -> workspace.products.unfold(folded)));
    }

    private Sums sum(
            Workspace workspace, int from, int to, double[][] coefficients, Penalty penalty, Curvature curvature) {
        BlockModel model = workspace.model;
        double[][] free = new double[freeParts.length][];
        Arrays.setAll(free, a -> model.descent[freeParts[a]]);
        double value = 0;
        double[][] descent = new double[freeParts.length][derivatives.columns()];
        int pairs = curvature == Curvature.NONE ? 0 : KroneckerSum.pairCount(freeParts.length);
        double[][] folded = new double[pairs][KroneckerSum.pairCount(derivatives.columns())];
        for (int block = from; block < to; block++) {
            execution.checkCancelled();
            model.fit(block, design.basis().blocks()[block], coefficients);
            value += model.differentiate(penalty, design.weights(block), curvature);
            double[][] columns = derivatives.blocks()[block];
            Blocks.addProducts(free, columns, 0, derivatives.length(block), descent);
            if (pairs > 0) {
                workspace.products.add(model.curvatures, columns, folded, execution);
            }
        }
        return new Sums(value, descent, folded);
    }

    boolean responseHasZeros() {
        return response.hasZeros();
    }

    /** Each row's residual, in D coordinates that sum to zero. */
    Matrix residuals(double[] parameters) {
        return collect(parameters, (model, block) -> model.residuals);
    }

    /** Each row's negative gradient of half the penalty, by the scores of all parts. */
    Matrix rowDescents(double[] parameters, Penalty penalty) {
        return collect(parameters, (model, block) -> {
            model.differentiate(penalty, design.weights(block), Curvature.NONE);
            return model.descent;
        });
    }

    private interface RowValues {
        double[][] of(BlockModel model, int block);
    }

    private Matrix collect(double[] parameters, RowValues values) {
        double[][] coefficients = coefficients(parameters);
        Matrix result = Matrix.zeros(design.rows(), response.parts());
        execution.forEach(
                derivatives.blocks().length,
                block -> borrow(workspace -> {
                    workspace.model.fit(block, design.basis().blocks()[block], coefficients);
                    double[][] columns = values.of(workspace.model, block);
                    for (int j = 0; j < columns.length; j++) {
                        System.arraycopy(
                                columns[j], 0, result.column(j), block * RowBlocks.LENGTH, derivatives.length(block));
                    }
                    return result;
                }));
        return result;
    }

    private double[][] coefficients(double[] parameters) {
        int rank = design.rank();
        double[][] coefficients = new double[response.parts()][rank];
        for (int index = 0; index < parameters.length; index++) {
            coefficients[freeParts[index / rank]][index % rank] = response.power() * parameters[index];
        }
        return coefficients;
    }

    private <T> T borrow(Function<Workspace, T> work) {
        Workspace workspace = idle.poll();
        if (workspace == null) {
            workspace = new Workspace(
                    new BlockModel(response),
                    new KroneckerSum(freeParts, derivatives.columns(), derivatives.length(0)));
        }
        T result = work.apply(workspace);
        idle.add(workspace);
        return result;
    }
}
