package org.codanodes.estimators.internal;

/**
 * Arithmetic on arrays, or on their first {@code n} entries. The JIT vectorises a loop only if it is small and all its
 * arrays are indexed alike, which each element-wise loop here is. A target may be one of the inputs.
 */
public final class Vectors {
    private Vectors() {}

    public static double dot(double[] left, double[] right) {
        return Blocks.dot(left, right, 0, left.length);
    }

    public static double norm(double[] vector) {
        return Math.sqrt(dot(vector, vector));
    }

    public static double sum(double[] values) {
        return sum(values, values.length);
    }

    public static double sum(double[] values, int n) {
        double s0 = 0;
        double s1 = 0;
        double s2 = 0;
        double s3 = 0;
        int i = 0;
        for (; i + 4 <= n; i += 4) {
            s0 += values[i];
            s1 += values[i + 1];
            s2 += values[i + 2];
            s3 += values[i + 3];
        }
        for (; i < n; i++) {
            s0 += values[i];
        }
        return (s0 + s1) + (s2 + s3);
    }

    /** The constant added to each value, in a new array. */
    public static double[] shifted(double[] values, double constant) {
        double[] shifted = new double[values.length];
        for (int i = 0; i < shifted.length; i++) {
            shifted[i] = values[i] + constant;
        }
        return shifted;
    }

    /** Scales in place. */
    public static void scale(double factor, double[] vector) {
        scale(factor, vector, vector, vector.length);
    }

    public static void scale(double factor, double[] vector, double[] target, int n) {
        for (int i = 0; i < n; i++) {
            target[i] = factor * vector[i];
        }
    }

    public static void addMultiple(double factor, double[] vector, double[] target) {
        addMultiple(factor, vector, target, target.length);
    }

    public static void addMultiple(double factor, double[] vector, double[] target, int n) {
        for (int i = 0; i < n; i++) {
            target[i] += factor * vector[i];
        }
    }

    /** The element-wise product, in a new array. */
    public static double[] product(double[] left, double[] right) {
        double[] product = new double[left.length];
        multiply(left, right, product, product.length);
        return product;
    }

    public static void multiply(double[] left, double[] right, double[] target, int n) {
        for (int i = 0; i < n; i++) {
            target[i] = left[i] * right[i];
        }
    }

    public static void addProduct(double[] left, double[] right, double[] target, int n) {
        for (int i = 0; i < n; i++) {
            target[i] += left[i] * right[i];
        }
    }

    public static void divide(double[] numerators, double[] denominators, double[] target, int n) {
        for (int i = 0; i < n; i++) {
            target[i] = numerators[i] / denominators[i];
        }
    }

    /** Whether the first {@code n} values are finite and not negative. */
    public static boolean areAmounts(double[] values, int n) {
        for (int i = 0; i < n; i++) {
            if (!(values[i] >= 0 && values[i] <= Double.MAX_VALUE)) {
                return false;
            }
        }
        return true;
    }

    public static void addSquares(double[] values, double[] target, int n) {
        for (int i = 0; i < n; i++) {
            target[i] += values[i] * values[i];
        }
    }
}
