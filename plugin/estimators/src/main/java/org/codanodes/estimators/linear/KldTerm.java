package org.codanodes.estimators.linear;

import java.util.Arrays;
import org.codanodes.estimators.internal.Blocks;
import org.codanodes.estimators.internal.Logarithm;
import org.codanodes.estimators.internal.Vectors;
import org.codanodes.estimators.simplex.Divergences;
import org.jspecify.annotations.Nullable;

/** Adds tiles to {@link KldSums}. Its workspace serves one thread, for any number of passes. */
final class KldTerm implements TiledData.Term {
    /** Added to each mean in the derivatives, so that 0/0 is 0 without a branch and y/μ² stays finite. */
    private static final double FLOOR = 1e-40;

    private final Shape shape;
    private final int rows;
    private final ProductSums products;
    private final double[] means;
    private final double[] spare;
    private final double[][] ratios;
    private final double[][] predictors;
    private @Nullable WeightedGrams grams;
    private KldSums wanted;

    KldTerm(KldSums wanted, Shape shape, int rows) {
        this.wanted = wanted;
        this.shape = shape;
        this.rows = rows;
        int[] widths = new int[shape.parts()];
        Arrays.fill(widths, shape.terms());
        products = new ProductSums(2 + widths.length + shape.terms(), widths, rows);
        predictors = products.columns(2 + widths.length, 2 + widths.length + shape.terms());
        means = products.columns(0, 1)[0];
        spare = products.columns(1, 2)[0];
        ratios = products.columns(2, 2 + widths.length);
    }

    void turnTo(KldSums next) {
        wanted = next;
    }

    @Override
    public void add(int index, Tile given, double[][] table) {
        Tile tile = products.aligned(given, predictors);
        double[][] cells = wanted.cells();
        for (int k = 0; k < cells.length; k++) {
            double[] response = tile.response()[k];
            if (wanted.value()) {
                table[table.length - 1][0] += divergence(tile, response, cells[k]);
            }
            if (wanted.gradient() || wanted.hessians()) {
                tile.combine(cells[k], FLOOR, means);
            }
            if (wanted.gradient()) {
                Vectors.divide(response, means, ratios[k], tile.rows());
            }
            if (wanted.hessians()) {
                Vectors.multiply(means, means, means, tile.rows());
                Vectors.divide(response, means, grams().weights()[k], tile.rows());
            }
        }
        if (wanted.gradient()) {
            products.add(ratios, tile.predictors(), tile.rows(), table, 0);
        }
        if (wanted.hessians()) {
            grams().add(tile, table);
        }
    }

    @Override
    public void finish(double[][] table) {
        if (wanted.gradient()) {
            products.finish(table);
        }
        if (wanted.hessians()) {
            grams().finish(table);
        }
    }

    private WeightedGrams grams() {
        if (grams == null) {
            grams = new WeightedGrams(shape, shape.parts(), rows);
        }
        return grams;
    }

    private double divergence(Tile tile, double[] response, double[] cells) {
        double[] logs = means;
        int n = tile.rows();
        tile.combine(cells, 0, logs);
        for (int i = 0; i < n; i++) {
            // The least number makes 0 log 0 zero without a branch.
            logs[i] = response[i] / logs[i] + Double.MIN_NORMAL;
        }
        Logarithm.ofAll(logs, spare, n);
        double sum = Blocks.dot(response, logs, 0, n);
        if (Double.isFinite(sum)) {
            return sum;
        }
        tile.combine(cells, 0, means);
        return Divergences.kldSum(response, means, n);
    }
}
