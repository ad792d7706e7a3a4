package org.codanodes.estimators.linear;

import java.util.Arrays;
import java.util.Optional;
import org.codanodes.estimators.execution.Execution;
import org.codanodes.estimators.internal.Arguments;
import org.codanodes.estimators.internal.Grids;
import org.codanodes.estimators.partition.PartitionedRows;

/**
 * X'WX, X'WY and ΣwY² of closed rows: all that least squares needs of a table. The sums of batches of rows can be
 * added, so a table of any length is read once in constant memory, and subtracted, which leaves a fold out. The
 * weights of all batches must be on one scale, which may be any.
 */
public final class LinearSums {
    /** A subtraction that leaves less of a sum of squares has lost more than two digits. */
    private static final double LEAST_REST = 0.01;

    private final Shape shape;
    private final long rows;

    /** The sums are those of the weights divided by this, which then add up to the rows. */
    private final double meanWeight;

    private final double[][] gram;
    private final double[][] cross;
    private final double squares;

    private LinearSums(Shape shape, long rows, double meanWeight, double[][] gram, double[][] cross, double squares) {
        this.shape = shape;
        this.rows = rows;
        this.meanWeight = meanWeight;
        this.gram = gram;
        this.cross = cross;
        this.squares = squares;
    }

    /** The sums of some rows, in one pass that also checks them. */
    public static LinearSums of(LinearData data, Execution execution) {
        PresentRows rows = PresentRows.of(data);
        return ofTable(rows, rows.sum(new Products(), Tile.Scale.ROOT_OF_WEIGHT, execution));
    }

    /**
     * The sums of rows that lie elsewhere, in one pass. A portion's predictors are the compositions side by side.
     *
     * @param predictorParts the number of parts of each predictor composition
     */
    public static LinearSums of(PartitionedRows rows, int[] predictorParts, int responseParts) {
        return RemoteRows.leastSquares(rows, Shape.ofSizes(predictorParts, responseParts));
    }

    /** The lower triangle of X'X, below it Y'X, and ΣY² first in the last row. */
    record Products() implements TileSum {
        @Override
        public double[][] newTable(Shape shape) {
            return Grids.zeros(shape.terms() + shape.parts() + 1, shape.terms());
        }

        @Override
        public TiledData.Term newTerm(Shape shape, int rows) {
            int terms = shape.terms();
            int last = terms + shape.parts();
            int[] widths = new int[last + 1];
            Arrays.setAll(widths, row -> row == last ? 1 : Math.min(row + 1, terms));
            ProductSums products = new ProductSums(last, widths, rows);
            return new TiledData.Term() {
                @Override
                public Tile newTile(Shape shape, int rows) {
                    return new Tile(0, products.columns(0, terms), products.columns(terms, last));
                }

                @Override
                public void add(int index, Tile tile, double[][] table) {
                    products.add(tile.predictors(), tile.predictors(), tile.rows(), table, 0);
                    products.add(tile.response(), tile.predictors(), tile.rows(), table, terms);
                    products.addSquares(tile.response(), tile.rows(), table, last);
                }

                @Override
                public void finish(double[][] table) {
                    products.finish(table);
                }
            };
        }
    }

    static LinearSums ofTable(PresentRows rows, double[][] table) {
        return ofTable(rows.shape(), rows.count(), rows.meanWeight(), table);
    }

    private static LinearSums ofTable(Shape shape, long rows, double meanWeight, double[][] table) {
        return new LinearSums(
                shape,
                rows,
                meanWeight,
                Grids.mirrorLower(Arrays.copyOf(table, shape.terms())),
                Arrays.copyOfRange(table, shape.terms(), table.length - 1),
                table[table.length - 1][0]);
    }

    double[] toArray() {
        return Grids.flatten(
                new double[][] {Grids.flatten(gram), Grids.flatten(cross), {squares, (double) rows, meanWeight}});
    }

    static LinearSums ofArray(Shape shape, double[] values) {
        double[][] table = new Products().newTable(shape);
        double[] last = new double[3];
        table[table.length - 1] = last;
        Grids.unflatten(values, table);
        return ofTable(shape, (long) last[1], last[2], table);
    }

    /** The number of rows with a weight above 0. */
    public long rows() {
        return rows;
    }

    /** The sums of both sets of rows. */
    public LinearSums plus(LinearSums other) {
        shape.requireSame(other.shape);
        return rows == 0 ? other : other.rows == 0 ? this : combine(1, other);
    }

    /**
     * The sums without some of their rows. Empty if those rows hold nearly all of a predictor part, since the rest would
     * then be rounding errors; sum the other rows instead.
     */
    public Optional<LinearSums> minus(LinearSums some) {
        shape.requireSame(some.shape);
        Arguments.require(some.rows <= rows, "Cannot take %s rows from %s.", some.rows, rows);
        if (some.rows == 0) {
            return Optional.of(this);
        }
        for (int j = 0; j < gram.length; j++) {
            if (some.meanWeight / meanWeight * some.gram[j][j] > (1 - LEAST_REST) * gram[j][j]) {
                return Optional.empty();
            }
        }
        return some.rows == rows ? Optional.empty() : Optional.of(combine(-1, some));
    }

    private LinearSums combine(int sign, LinearSums other) {
        long all = rows + sign * other.rows;
        double unit = Math.max(meanWeight, other.meanWeight);
        double mean = unit
                * ((meanWeight / unit * (double) rows + sign * other.meanWeight / unit * (double) other.rows)
                        / (double) all);
        double own = meanWeight / mean;
        double theirs = sign * other.meanWeight / mean;
        return new LinearSums(
                shape,
                all,
                mean,
                Grids.addMultiple(theirs, other.gram, Grids.scaled(own, gram)),
                Grids.addMultiple(theirs, other.cross, Grids.scaled(own, cross)),
                own * squares + theirs * other.squares);
    }

    /** The same predictors with another response of the same ΣY². */
    LinearSums withCross(double[][] otherCross) {
        return new LinearSums(shape, rows, meanWeight, gram, otherCross, squares);
    }

    double meanWeight() {
        return meanWeight;
    }

    Shape shape() {
        return shape;
    }

    double[][] gram() {
        return gram;
    }

    /** X'Y, one array per response part. */
    double[][] cross() {
        return cross;
    }

    /** The sum of each term over the rows. */
    double[] masses() {
        return Grids.sum(cross);
    }

    /** The mean share of a response part. */
    double mean(int part) {
        return Arrays.stream(cross[part]).sum() / (double) (rows * shape.compositions());
    }

    boolean occurs(int term) {
        return gram[term][term] > 0;
    }

    /** Half the squared error, but for a constant. */
    Quadratic quadratic() {
        return Quadratic.sharing(gram, cross);
    }

    double squaredError(double[][] cells) {
        return squaredError(cells, quadratic().descent(cells));
    }

    /** Where the descent of the {@link #quadratic} at the cells is known. */
    double squaredError(double[][] cells, double[][] descent) {
        return Math.max(0, squares - Grids.dot(cells, Grids.plus(descent, 1, cross)));
    }
}
