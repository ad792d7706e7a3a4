package org.codanodes.estimators.linear;

import org.codanodes.estimators.internal.Blocks;

/** Arithmetic on small tables such as the coefficients, which the solvers hold as {@code [response part][term]}. */
final class Cells {
    private Cells() {}

    static double[][] copy(double[][] cells) {
        double[][] copy = new double[cells.length][];
        for (int k = 0; k < cells.length; k++) {
            copy[k] = cells[k].clone();
        }
        return copy;
    }

    /** Adds {@code factor} times the other to the target, and returns the target. */
    static double[][] addScaled(double[][] target, double factor, double[][] other) {
        for (int k = 0; k < target.length; k++) {
            addScaled(target[k], factor, other[k]);
        }
        return target;
    }

    static void addScaled(double[] target, double factor, double[] other) {
        for (int j = 0; j < target.length; j++) {
            target[j] += factor * other[j];
        }
    }

    static double[][] plus(double[][] left, double factor, double[][] right) {
        return addScaled(copy(left), factor, right);
    }

    /** The point that lies the given fraction of the way; at 1 it has the exact zeros of its end. */
    static double[][] between(double[][] from, double[][] to, double fraction) {
        double[][] point = new double[from.length][from[0].length];
        return addScaled(addScaled(point, 1 - fraction, from), fraction, to);
    }

    static double dot(double[][] left, double[][] right) {
        double sum = 0;
        for (int k = 0; k < left.length; k++) {
            sum += Blocks.dot(left[k], right[k], 0, left[k].length);
        }
        return sum;
    }

    static double largestDifference(double[][] left, double[][] right) {
        double largest = 0;
        for (int k = 0; k < left.length; k++) {
            for (int j = 0; j < left[k].length; j++) {
                largest = Math.max(largest, Math.abs(left[k][j] - right[k][j]));
            }
        }
        return largest;
    }

    /** For each term, the sum over the response parts. */
    static double[] termSums(double[][] cells) {
        double[] sums = new double[cells[0].length];
        for (double[] part : cells) {
            addScaled(sums, 1, part);
        }
        return sums;
    }

    /** The product of a symmetric matrix and a vector. */
    static double[] times(double[][] symmetric, double[] vector) {
        double[] product = new double[vector.length];
        Blocks.addCombination(symmetric, vector, 0, vector.length, product);
        return product;
    }
}
