package org.codanodes.estimators.logit;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.codanodes.estimators.execution.Execution;
import org.codanodes.estimators.internal.Blocks;
import org.codanodes.estimators.matrix.Matrix;
import org.jspecify.annotations.Nullable;

/**
 * A design matrix and its row weights, made ready for any number of fits. Inside, the terms are replaced by an
 * orthonormal basis of their span, so neither their units nor their correlation affects the solver. A term that
 * earlier terms explain is aliased and left out.
 */
public final class LogitDesign {
    /** A term is constant if its spread is below this share of its size, which is little more than rounding. */
    private static final double CONSTANT = 1e-13;

    /** A term is also constant if it varies only in rows whose weight is about the square of this. */
    private static final double LOCALLY_CONSTANT = 1e-6;

    /** A term is aliased if earlier terms leave less than this share of its variance. */
    private static final double COLLINEAR = 1e-11;

    private static final int MOST_TASKS = 16;

    private final RowBlocks basis;
    private final double[][] weights;
    private final double totalWeight;
    private final boolean[] aliased;

    /** The terms are the basis times this. */
    private final Matrix toBasis;

    /** The basis is the terms times this. */
    private final Matrix toTerms;

    private LogitDesign(Matrix terms, double @Nullable [] rowWeights, Execution execution) {
        int rows = terms.rows();
        int count = terms.columns();
        if (rows == 0 || count == 0) {
            throw new IllegalArgumentException("There are no rows, or no terms, to fit.");
        }
        weights = weightBlocks(rows, rowWeights);
        totalWeight = rowWeights == null ? rows : Arrays.stream(rowWeights).sum();
        if (!(totalWeight > 0 && totalWeight < Double.POSITIVE_INFINITY)) {
            throw new IllegalArgumentException("The row weights must have a positive, finite sum.");
        }
        Term[] scaled = new Term[count];
        double[] intercept = weightedIntercept(terms.column(0), rowWeights);
        Arrays.setAll(scaled, j -> Term.of(terms.column(j), intercept, j == 0));
        double[][][] blocks = new double[weights.length][][];
        double[][] gram = centre(terms, scaled, blocks, execution);
        aliased = new boolean[count];
        double[][] lower = factor(gram, scaled, aliased, execution);
        int[] kept = IntStream.range(0, count).filter(j -> !aliased[j]).toArray();
        double[][] inverse = invert(lower, kept);
        execution.forEachRange(blocks.length, RowBlocks.PER_TASK, (from, to) -> {
            for (int block = from; block < to; block++) {
                execution.checkCancelled();
                blocks[block] = orthonormalise(blocks[block], kept, inverse);
            }
        });
        basis = new RowBlocks(rows, kept.length, blocks);
        toBasis = Matrix.zeros(kept.length, count);
        toTerms = Matrix.zeros(count, kept.length);
        for (int k = 0; k < kept.length; k++) {
            for (int j = 0; j < count; j++) {
                toBasis.column(j)[k] =
                        lower[j][kept[k]] * scaled[j].size + scaled[j].mean * lower[0][kept[k]] * scaled[0].size;
            }
            for (int m = 0; m <= k; m++) {
                Term term = scaled[kept[m]];
                toTerms.column(k)[kept[m]] += inverse[k][m] / term.size;
                toTerms.column(k)[0] -= inverse[k][m] * term.mean / term.size;
            }
        }
    }

    /** The first term is the intercept, or whatever has become of it, and must not be zero throughout. */
    public static LogitDesign of(Matrix terms, Execution execution) {
        return new LogitDesign(terms, null, execution);
    }

    /** As {@link #of}, with each row's loss multiplied by its weight, which is not negative. */
    public static LogitDesign weighted(Matrix terms, double[] weights, Execution execution) {
        if (weights.length != terms.rows()) {
            throw new IllegalArgumentException(weights.length + " weights do not fit " + terms.rows() + " rows.");
        }
        return new LogitDesign(terms, weights, execution);
    }

    private static double[][] weightBlocks(int rows, double @Nullable [] weights) {
        double[][] blocks = new double[RowBlocks.count(rows)][];
        if (weights == null) {
            double[] ones = new double[RowBlocks.length(rows, 0)];
            Arrays.fill(ones, 1);
            Arrays.fill(blocks, ones);
        } else {
            Matrix column = Matrix.ofColumns(weights);
            Arrays.setAll(blocks, block -> RowBlocks.copy(column, block)[0]);
        }
        return blocks;
    }

    /** The vector whose product with a term is that term's weighted regression on the intercept. */
    private static double[] weightedIntercept(double[] intercept, double @Nullable [] weights) {
        double[] result = intercept.clone();
        if (weights != null) {
            Columns.multiply(result, weights, result, result.length);
        }
        double squares = Blocks.dot(result, intercept, 0, result.length);
        if (!(squares > 0)) {
            throw new IllegalArgumentException("The first term must be the intercept, but is zero.");
        }
        Columns.scale(1 / squares, result, result, result.length);
        return result;
    }

    /** Fills the blocks with the centred and scaled terms, and returns their weighted mean products. */
    private double[][] centre(Matrix terms, Term[] scaled, double[][][] blocks, Execution execution) {
        int count = terms.columns();
        int perTask = Math.max(RowBlocks.PER_TASK, blocks.length / MOST_TASKS);
        List<double[][]> sums = execution.mapRanges(blocks.length, perTask, (from, to) -> {
            double[][] gram = new double[count][count];
            double[][] weighted = new double[count][RowBlocks.length(terms.rows(), from)];
            for (int index = from; index < to; index++) {
                execution.checkCancelled();
                double[][] block = RowBlocks.copy(terms, index);
                int n = block[0].length;
                for (int j = count - 1; j >= 0; j--) {
                    Columns.addMultiple(-scaled[j].mean, block[0], block[j], n);
                    Columns.scale(1 / scaled[j].size, block[j], block[j], n);
                    Columns.multiply(block[j], weights[index], weighted[j], n);
                }
                Blocks.addProducts(weighted, block, 0, n, gram);
                blocks[index] = block;
            }
            return gram;
        });
        double[][] gram = new double[count][count];
        for (double[][] sum : sums) {
            for (int j = 0; j < count; j++) {
                Columns.addMultiple(1 / totalWeight, sum[j], gram[j], count);
            }
        }
        return gram;
    }

    /** Cholesky's method, passing over the aliased terms, whose rows still say how the others make them up. */
    private static double[][] factor(double[][] gram, Term[] scaled, boolean[] aliased, Execution execution) {
        double[][] lower = new double[gram.length][gram.length];
        for (int j = 0; j < gram.length; j++) {
            execution.checkCancelled();
            for (int k = 0; k < j; k++) {
                lower[j][k] = aliased[k] ? 0 : (gram[j][k] - Blocks.dot(lower[j], lower[k], 0, k)) / lower[k][k];
            }
            double left = gram[j][j] - Blocks.dot(lower[j], lower[j], 0, j);
            aliased[j] = j > 0 && !(left > COLLINEAR * gram[j][j] && Math.sqrt(gram[j][j]) > scaled[j].leastSpread);
            lower[j][j] = aliased[j] ? 0 : Math.sqrt(left);
        }
        return lower;
    }

    private static double[][] invert(double[][] lower, int[] kept) {
        double[][] inverse = new double[kept.length][];
        for (int k = 0; k < kept.length; k++) {
            double[] row = new double[k + 1];
            row[k] = 1;
            for (int m = 0; m < k; m++) {
                Columns.addMultiple(-lower[kept[k]][kept[m]], inverse[m], row, m + 1);
            }
            Columns.scale(1 / lower[kept[k]][kept[k]], row, row, k + 1);
            inverse[k] = row;
        }
        return inverse;
    }

    /** Works in place from the last term down, as each needs only the earlier ones. */
    private static double[][] orthonormalise(double[][] block, int[] kept, double[][] inverse) {
        double[][] columns = new double[kept.length][];
        Arrays.setAll(columns, k -> block[kept[k]]);
        int n = block[0].length;
        for (int k = kept.length - 1; k >= 0; k--) {
            Columns.scale(inverse[k][k], columns[k], columns[k], n);
            Blocks.addCombination(Arrays.copyOf(columns, k), inverse[k], 0, n, columns[k]);
        }
        return columns;
    }

    public int rows() {
        return basis.rows();
    }

    public int terms() {
        return aliased.length;
    }

    /** The number of terms that are not aliased. */
    public int rank() {
        return basis.columns();
    }

    /** For each term, whether it was left out because it is constant or earlier terms explain it. */
    public boolean[] aliased() {
        return aliased.clone();
    }

    /** For each term, whether it is aliased or helps to make up one that is: its coefficient is then arbitrary. */
    boolean[] entangled() {
        boolean[] entangled = aliased.clone();
        for (int j = 0; j < aliased.length; j++) {
            if (aliased[j]) {
                double[] makeUp = toTerms.times(toBasis.selectColumns(j)).column(0);
                for (int term = 0; term < aliased.length; term++) {
                    entangled[term] |= Math.abs(makeUp[term]) * size(term) > LOCALLY_CONSTANT * size(j);
                }
            }
        }
        return entangled;
    }

    private double size(int term) {
        return Arrays.stream(toBasis.column(term)).map(Math::abs).max().orElseThrow();
    }

    RowBlocks basis() {
        return basis;
    }

    double[] weights(int block) {
        return weights[block];
    }

    double[] rowWeights() {
        return Arrays.stream(weights)
                .flatMapToDouble(Arrays::stream)
                .limit(rows())
                .toArray();
    }

    double totalWeight() {
        return totalWeight;
    }

    Matrix toBasis() {
        return toBasis;
    }

    Matrix toTerms() {
        return toTerms;
    }

    /**
     * How one term is centred and scaled.
     *
     * @param mean its multiple of the intercept
     * @param size its largest magnitude, by which it is divided so that no square overflows
     * @param leastSpread the standard deviation, after that division, up to which it counts as constant
     */
    private record Term(double mean, double size, double leastSpread) {
        static Term of(double[] values, double[] weightedIntercept, boolean isIntercept) {
            double least = values[0];
            double most = least;
            for (double value : values) {
                if (value < least) {
                    least = value;
                } else if (value > most) {
                    most = value;
                }
            }
            double mean = Blocks.dot(values, weightedIntercept, 0, values.length);
            if (!Double.isFinite(mean)) {
                throw new IllegalArgumentException("A term has a value that is not finite.");
            }
            double size = Math.max(Math.max(-least, most), Double.MIN_NORMAL);
            double range = most / size - least / size;
            return new Term(
                    isIntercept ? 0 : mean,
                    size,
                    range == 0 ? Double.POSITIVE_INFINITY : Math.max(CONSTANT, LOCALLY_CONSTANT * range));
        }
    }
}
