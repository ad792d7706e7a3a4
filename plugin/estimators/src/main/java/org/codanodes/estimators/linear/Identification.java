package org.codanodes.estimators.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.codanodes.estimators.execution.Execution;
import org.codanodes.estimators.internal.Blocks;
import org.codanodes.estimators.internal.Grids;
import org.codanodes.estimators.internal.Vectors;
import org.codanodes.estimators.matrix.Matrix;

/** What the predictors leave undetermined. Predictor parts are numbered through all compositions. */
public final class Identification {
    /** The squared sine of the angle below which a part counts as a combination of others. */
    private static final double DEPENDENT = 1e-12;

    private static final double SAME_ROLE = 1e-6;
    private static final double WEIGHT_PUSH = 1e-9;

    private final LinearSums sums;
    /** A basis of the combinations of occurring parts that are zero in every row. */
    private final List<double[]> flatDirections;

    Identification(LinearSums sums) {
        this.sums = sums;
        flatDirections = flatDirections(sums.gram());
    }

    /** Gram-Schmidt in the inner product X'X, taking the most independent part next. */
    private static List<double[]> flatDirections(double[][] gram) {
        int terms = gram.length;
        double[][] rest = Grids.copy(gram);
        double[][] combinations = Grids.zeros(terms, terms);
        boolean[] open = new boolean[terms];
        for (int j = 0; j < terms; j++) {
            combinations[j][j] = 1;
            open[j] = gram[j][j] > 0;
        }
        for (int pivot = freest(rest, gram, open); pivot >= 0; pivot = freest(rest, gram, open)) {
            open[pivot] = false;
            for (int j = 0; j < terms; j++) {
                if (open[j]) {
                    double factor = -rest[j][pivot] / rest[pivot][pivot];
                    Vectors.addMultiple(factor, rest[pivot], rest[j]);
                    Vectors.addMultiple(factor, combinations[pivot], combinations[j]);
                }
            }
        }
        List<double[]> directions = new ArrayList<>();
        for (int j = 0; j < terms; j++) {
            if (open[j]) {
                directions.add(combinations[j]);
            }
        }
        return directions;
    }

    private static int freest(double[][] rest, double[][] gram, boolean[] open) {
        int freest = -1;
        double most = DEPENDENT;
        for (int j = 0; j < open.length; j++) {
            if (open[j] && rest[j][j] / gram[j][j] > most) {
                most = rest[j][j] / gram[j][j];
                freest = j;
            }
        }
        return freest;
    }

    /** Whether different coefficients of occurring parts give the same fitted values, bounds aside. */
    boolean hasFlatDirections() {
        return !flatDirections.isEmpty();
    }

    /** The parts that are zero in every row. */
    public int[] absentParts() {
        return IntStream.range(0, sums.shape().terms())
                .filter(j -> !sums.occurs(j))
                .toArray();
    }

    /**
     * The parts whose rows of coefficients the data cannot tell apart, because they are combinations of each other.
     * The shift that any two compositions can trade, since both sum to 1, does not count.
     */
    public int[] confoundedParts() {
        Shape shape = sums.shape();
        if (flatDirections.size() < shape.compositions()) {
            return new int[0];
        }
        IntStream.Builder confounded = IntStream.builder();
        for (int m = 0; m < shape.compositions(); m++) {
            int[] parts = occurringParts(m);
            int reference = -1;
            long most = 1;
            for (int j : parts) {
                long alike = Arrays.stream(parts).filter(l -> moveAlike(j, l)).count();
                if (shape.compositions() > 1 && (alike > most || parts.length == 1)) {
                    most = alike;
                    reference = j;
                }
            }
            for (int j : parts) {
                if (!moveAlike(j, reference)) {
                    confounded.add(j);
                }
            }
        }
        return confounded.build().toArray();
    }

    private int[] occurringParts(int composition) {
        return IntStream.range(sums.shape().from(composition), sums.shape().to(composition))
                .filter(sums::occurs)
                .toArray();
    }

    /** Whether no flat direction separates the two parts; the reference -1 stands for one that does not move. */
    private boolean moveAlike(int part, int reference) {
        for (double[] direction : flatDirections) {
            double length = Math.sqrt(Blocks.dot(direction, direction, 0, direction.length));
            if (Math.abs(direction[part] - (reference < 0 ? 0 : direction[reference])) > SAME_ROLE * length) {
                return false;
            }
        }
        return true;
    }

    /** For each composition a row with the least and the greatest weight that give the same fitted values. */
    public Matrix weightRanges(LinearCoefficients coefficients, Execution execution) {
        sums.shape().requireSame(coefficients.shape());
        Shape shape = sums.shape();
        double[][] cells = coefficients.cells();
        // What all rows of a composition have in common is a constant, which any other composition can supply.
        double[] movable = new double[shape.compositions()];
        for (int m = 0; m < movable.length; m++) {
            int[] parts = occurringParts(m);
            for (double[] part : cells) {
                movable[m] +=
                        Arrays.stream(parts).mapToDouble(j -> part[j]).min().orElse(0);
            }
        }
        double allMovable = Arrays.stream(movable).sum();
        Matrix ranges = Matrix.zeros(movable.length, 2);
        for (int m = 0; m < movable.length; m++) {
            double weight = coefficients.weights()[m];
            double least = weight - (movable.length > 1 ? movable[m] : 0);
            double greatest = weight + (allMovable - movable[m]);
            if (movable.length > 1 && flatDirections.size() >= movable.length) {
                least = Math.min(least, pushedWeight(cells, m, -1, execution));
                greatest = Math.max(greatest, pushedWeight(cells, m, 1, execution));
            }
            ranges.setRow(m, new double[] {Math.max(0, least), Math.min(1, greatest)});
        }
        return ranges;
    }

    /** Where parts are confounded there is no closed form: a faint push on the weight finds the end of its range. */
    private double pushedWeight(double[][] cells, int composition, int sign, Execution execution) {
        Shape shape = sums.shape();
        int term = shape.from(composition);
        double[][] push = Grids.zeros(shape.parts(), shape.terms());
        for (double[] part : push) {
            part[term] = sign * WEIGHT_PUSH * (double) sums.rows();
        }
        double[][][] hessians = sums.quadratic().hessians();
        ActiveSet solver = ActiveSet.of(Polytope.of(shape, Weighting.ESTIMATED), sums, execution);
        double[][] pushed = solver.minimise(Quadratic.around(cells, push, hessians), cells);
        Quadratic sameFit = Quadratic.around(cells, Grids.zeros(shape.parts(), shape.terms()), hessians);
        return Grids.sum(solver.minimise(sameFit, pushed))[term];
    }
}
