package org.codanodes.estimators.internal;

import java.util.Arrays;

/** Arithmetic on arrays of arrays, such as a solver's coefficients or the columns of a matrix. */
public final class Grids {
    /**
     * Up to this length, arrays have loops of their own here. The JIT unrolls a loop by the lengths that it has seen, so
     * short arrays would cost the shared loops their vectors.
     */
    private static final int SHORT = 32;

    private Grids() {}

    /** The JIT leaves {@code new double[count][length]} to a call into the runtime, which is several times slower. */
    public static double[][] zeros(int count, int length) {
        double[][] grid = new double[count][];
        for (int k = 0; k < count; k++) {
            grid[k] = new double[length];
        }
        return grid;
    }

    public static double[][] copy(double[][] grid) {
        double[][] copy = new double[grid.length][];
        for (int k = 0; k < grid.length; k++) {
            copy[k] = grid[k].clone();
        }
        return copy;
    }

    /** Adds a multiple of the grid to the target, and returns the target. */
    public static double[][] addMultiple(double factor, double[][] grid, double[][] target) {
        for (int k = 0; k < target.length; k++) {
            addMultiple(factor, grid[k], target[k]);
        }
        return target;
    }

    /** The same for one of a grid's arrays. */
    public static void addMultiple(double factor, double[] array, double[] target) {
        if (target.length > SHORT) {
            Vectors.addMultiple(factor, array, target);
            return;
        }
        for (int j = 0; j < target.length; j++) {
            target[j] += factor * array[j];
        }
    }

    public static double[][] plus(double[][] left, double factor, double[][] right) {
        return addMultiple(factor, right, copy(left));
    }

    /** A copy with every entry times the factor. */
    public static double[][] scaled(double factor, double[][] grid) {
        double[][] scaled = copy(grid);
        for (double[] array : scaled) {
            Vectors.scale(factor, array);
        }
        return scaled;
    }

    /** Each array times the factors, element by element: of a matrix's columns, each row times its own factor. */
    public static double[][] products(double[][] grid, double[] factors) {
        double[][] products = new double[grid.length][];
        for (int k = 0; k < grid.length; k++) {
            products[k] = Vectors.product(grid[k], factors);
        }
        return products;
    }

    /** The point that lies the given fraction of the way; at 1 it has the exact zeros of its end. */
    public static double[][] between(double[][] from, double[][] to, double fraction) {
        double[][] point = zeros(from.length, from[0].length);
        return addMultiple(fraction, to, addMultiple(1 - fraction, from, point));
    }

    public static double dot(double[][] left, double[][] right) {
        double sum = 0;
        for (int k = 0; k < left.length; k++) {
            sum += Vectors.dot(left[k], right[k]);
        }
        return sum;
    }

    public static double largestDifference(double[][] left, double[][] right) {
        double largest = 0;
        for (int k = 0; k < left.length; k++) {
            for (int j = 0; j < left[k].length; j++) {
                largest = Math.max(largest, Math.abs(left[k][j] - right[k][j]));
            }
        }
        return largest;
    }

    /** The sum of the arrays, element by element. */
    public static double[] sum(double[][] grid) {
        double[] sum = new double[grid[0].length];
        for (double[] array : grid) {
            addMultiple(1, array, sum);
        }
        return sum;
    }

    /** The product of a symmetric matrix and a vector. */
    public static double[] times(double[][] symmetric, double[] vector) {
        double[] product = new double[vector.length];
        addTimes(symmetric, vector, product);
        return product;
    }

    /** Adds that product to the target. */
    public static void addTimes(double[][] symmetric, double[] vector, double[] target) {
        if (vector.length > SHORT) {
            Blocks.addCombination(symmetric, vector, 0, vector.length, target);
            return;
        }
        int j = 0;
        for (; j + 5 <= vector.length; j += 5) {
            Blocks.addWideStrip(vector, symmetric, j, 0, vector.length, target);
        }
        for (; j < vector.length; j += 2) {
            double[] first = symmetric[j];
            double[] second = symmetric[Math.min(j + 1, vector.length - 1)];
            double sum = 0;
            double next = 0;
            for (int l = 0; l < vector.length; l++) {
                sum += first[l] * vector[l];
                next += second[l] * vector[l];
            }
            target[j] += sum;
            if (j + 1 < vector.length) {
                target[j + 1] += next;
            }
        }
    }

    /** Copies the lower triangle of a square grid to the upper one, and returns the grid. */
    public static double[][] mirrorLower(double[][] square) {
        for (int j = 0; j < square.length; j++) {
            for (int l = 0; l < j; l++) {
                square[l][j] = square[j][l];
            }
        }
        return square;
    }

    /** The arrays one after the other. */
    public static double[] flatten(double[][] grid) {
        double[] flat =
                new double[Arrays.stream(grid).mapToInt(array -> array.length).sum()];
        int next = 0;
        for (double[] array : grid) {
            System.arraycopy(array, 0, flat, next, array.length);
            next += array.length;
        }
        return flat;
    }

    /** Fills the target's arrays, one after the other, from the leading values, and returns the target. */
    public static double[][] unflatten(double[] values, double[][] target) {
        int next = 0;
        for (double[] array : target) {
            System.arraycopy(values, next, array, 0, array.length);
            next += array.length;
        }
        return target;
    }
}
