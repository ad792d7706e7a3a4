package org.codanodes.estimators.linear;

import org.codanodes.estimators.execution.Execution;
import org.codanodes.estimators.internal.Workspaces;
import org.codanodes.estimators.matrix.Matrix;
import org.codanodes.estimators.simplex.Divergences;
import org.codanodes.estimators.simplex.internal.RowDivergences;

/** Scores a model tile by tile, so that its predictions never leave the cache. It serves one thread. */
final class TileScorer {
    private static final int ROWS_PER_TASK = 2 * Tile.ROWS;

    private final double[][] cells;
    private final PresentRows.Reader reader;
    private final Tile arrays;
    private final Matrix means;
    private final double[] weights;
    private final RowDivergences divergences;

    private TileScorer(PresentRows rows, double[][] cells) {
        int length = Math.min(Tile.ROWS, rows.count());
        this.cells = cells;
        reader = rows.new Reader();
        arrays = Tile.empty(rows.shape(), length);
        means = Matrix.zeros(length, cells.length);
        weights = new double[length];
        divergences = new RowDivergences(length);
    }

    static Divergences score(PresentRows rows, double[][] cells, Execution execution) {
        Workspaces<TileScorer> idle = new Workspaces<>(() -> new TileScorer(rows, cells));

        return execution
                .mapRanges(
                        rows.count(),
                        ROWS_PER_TASK,
                        (from, to) -> idle.apply(scorer -> scorer.range(from, to, execution)))
                .stream()
                .reduce(Divergences.NONE, Divergences::plus);
    }

    private Divergences range(int from, int to, Execution execution) {
        Divergences total = Divergences.NONE;
        for (int start = from; start < to; start += Tile.ROWS) {
            execution.checkCancelled();
            total = total.plus(tile(start, Math.min(to, start + Tile.ROWS)));
        }
        return total;
    }

    private Divergences tile(int from, int to) {
        Tile tile = reader.read(from, to, arrays);
        for (int k = 0; k < cells.length; k++) {
            tile.combine(cells[k], 0, means.column(k));
        }
        return divergences.between(
                Matrix.ofColumns(tile.response()),
                means,
                reader.copyWeights(from, to, weights) ? weights : null,
                0,
                tile.rows());
    }
}
