package org.codanodes.estimators.linear;

import java.util.Arrays;
import org.codanodes.estimators.internal.Grids;
import org.codanodes.estimators.internal.Vectors;

/** X' diag(wₖ) X for all response parts k as one product: the columns xⱼ∘xₗ, a few at a time, against the weights. */
final class WeightedGrams {
    private static final int PAIRS_AT_ONCE = 6;

    private final ProductSums products;
    private final double[][] weights;
    private final double[][] pairs;
    private final int offset;

    /**
     * @param offset the table's row in which the packed sums start
     * @param rows the most that are added before each {@link #finish}
     */
    WeightedGrams(Shape shape, int offset, int rows) {
        int[] widths = new int[offset + height(shape)];
        Arrays.fill(widths, offset, widths.length, shape.parts());
        products = new ProductSums(shape.parts() + PAIRS_AT_ONCE, widths, rows);
        weights = products.columns(0, shape.parts());
        pairs = products.columns(shape.parts(), shape.parts() + PAIRS_AT_ONCE);
        this.offset = offset;
    }

    /** The height of the packed sums, which have a row per pair of terms and a column per response part. */
    static int height(Shape shape) {
        return shape.terms() * (shape.terms() + 1) / 2;
    }

    /** One array per response part, for the caller to fill before each tile. */
    double[][] weights() {
        return weights;
    }

    void add(Tile tile, double[][] table) {
        double[][] x = tile.predictors();
        int done = offset;
        int held = 0;
        for (int j = 0; j < x.length; j++) {
            for (int l = 0; l <= j; l++) {
                Vectors.multiply(x[j], x[l], pairs[held++], tile.rows());
                if (held == PAIRS_AT_ONCE || l == x.length - 1) {
                    products.add(Arrays.copyOf(pairs, held), weights, tile.rows(), table, done);
                    done += held;
                    held = 0;
                }
            }
        }
    }

    /** After the table's last tile. */
    void finish(double[][] table) {
        products.finish(table);
    }

    static double[][][] unpack(int parts, int terms, double[][] table, int offset) {
        double[][][] grams = new double[parts][][];
        for (int k = 0; k < parts; k++) {
            grams[k] = Grids.zeros(terms, terms);
            int pair = offset;
            for (int j = 0; j < terms; j++) {
                for (int l = 0; l <= j; l++) {
                    grams[k][j][l] = table[pair][k];
                    grams[k][l][j] = table[pair++][k];
                }
            }
        }
        return grams;
    }

    /** A table with a row of terms for each response part, then the packed sums if wanted, then one number. */
    static double[][] newTable(Shape shape, boolean withGrams) {
        double[][] table = new double[shape.parts() + (withGrams ? height(shape) : 0) + 1][];
        Arrays.setAll(
                table,
                row -> new double[row < shape.parts() ? shape.terms() : row < table.length - 1 ? shape.parts() : 1]);
        return table;
    }
}
