package org.codanodes.estimators.linear;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.codanodes.estimators.internal.AlignedColumns;
import org.codanodes.estimators.internal.Blocks;
import org.codanodes.estimators.matrix.Matrix;

/**
 * X'Y for several orders of the response rows at once. The JIT vectorises no sum over rows, but it does vectorise adding
 * one row's share to the sums of all orders, which lie side by side.
 */
final class PermutedCrosses {
    private static final int ROWS_AT_ONCE = 5;

    /** Long enough for the vector loop to pay, and short enough for the sums to stay in the nearest cache. */
    private static final int PREFERRED_LENGTH = 320;

    private static final int MOST_ORDERS = 32;
    private static final int MOST_ROW_NUMBERS = 1 << 22;

    private final TiledData data;
    private final int parts;

    /** One array for each row. */
    private final double[][] response;

    PermutedCrosses(TiledData data) {
        this.data = data;
        parts = data.shape().parts();
        response = data.tiles().stream()
                .flatMap(tile -> Arrays.stream(Matrix.ofColumns(tile.response()).toRows()))
                .toArray(double[][]::new);
    }

    /** How many orders to take at once. It depends on the data alone, and so do the bits. */
    int batch() {
        return Math.max(1, Math.min(Math.min(MOST_ORDERS, PREFERRED_LENGTH / parts), MOST_ROW_NUMBERS / data.rows()));
    }

    /** For each order, one array per response part. */
    List<double[][]> of(int[][] orders) {
        int length = orders.length * parts;
        AlignedColumns aligned = new AlignedColumns(data.shape().terms() + ROWS_AT_ONCE, length);
        double[][] sums = aligned.take(data.shape().terms());
        double[][] gathered = aligned.take(ROWS_AT_ONCE);
        double[] shares = new double[ROWS_AT_ONCE];
        for (int index = 0; index < data.tiles().size(); index++) {
            data.execution().checkCancelled();
            Tile tile = data.tiles().get(index);
            for (int start = 0; start < tile.rows(); start += ROWS_AT_ONCE) {
                int count = Math.min(ROWS_AT_ONCE, tile.rows() - start);
                for (int i = 0; i < count; i++) {
                    gather(orders, index * Tile.ROWS + start + i, gathered[i]);
                }
                for (int j = 0; j < sums.length; j++) {
                    double[] term = tile.predictors()[j];
                    for (int i = 0; i < ROWS_AT_ONCE; i++) {
                        shares[i] = i < count ? term[start + i] : 0;
                    }
                    Blocks.addCombination(gathered, shares, 0, length, sums[j]);
                }
            }
        }
        double[][] byPart = Matrix.ofColumns(sums).toRows();
        return IntStream.range(0, orders.length)
                .mapToObj(order -> Arrays.copyOfRange(byPart, order * parts, (order + 1) * parts))
                .toList();
    }

    private void gather(int[][] orders, int row, double[] into) {
        for (int order = 0; order < orders.length; order++) {
            System.arraycopy(response[orders[order][row]], 0, into, order * parts, parts);
        }
    }
}
