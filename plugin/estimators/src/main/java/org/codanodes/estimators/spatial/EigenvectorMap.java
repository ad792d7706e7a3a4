package org.codanodes.estimators.spatial;

import java.util.Arrays;
import org.codanodes.estimators.execution.Execution;
import org.codanodes.estimators.internal.Blocks;
import org.codanodes.estimators.matrix.Matrix;

/**
 * Spatial eigenvectors as functions of place and time, by the Nyström extension.
 *
 * @param anchors the training sites, or the knots that stand for them
 * @param centres each anchor's mean kernel value over the training sites
 * @param loadings one row per anchor and one column per eigenvector
 */
public record EigenvectorMap(Kernel kernel, Locations anchors, double[] centres, Matrix loadings) {
    /** One row per site and one column per eigenvector. */
    public Matrix at(Locations sites, Execution execution) {
        Matrix values = Matrix.zeros(sites.rows(), loadings.columns());
        execution.forEachRange(values.columns() == 0 ? 0 : sites.rows(), Blocks.ROWS, (from, to) -> {
            Matrix block = centredKernel(sites, from, to).times(loadings);
            for (int j = 0; j < block.columns(); j++) {
                System.arraycopy(block.column(j), 0, values.column(j), from, to - from);
            }
        });
        return values;
    }

    /** The map of the given eigenvectors alone. */
    public EigenvectorMap select(int... eigenvectors) {
        return new EigenvectorMap(kernel, anchors, centres, loadings.selectColumns(eigenvectors));
    }

    Matrix centredKernel(Locations sites, int from, int to) {
        Locations block = new Locations(sites.points().rowRange(from, to), Arrays.copyOfRange(sites.times(), from, to));
        Matrix values = kernel.between(block, anchors);
        for (int anchor = 0; anchor < centres.length; anchor++) {
            double[] column = values.column(anchor);
            for (int i = 0; i < column.length; i++) {
                column[i] -= centres[anchor];
            }
        }
        return values;
    }
}
