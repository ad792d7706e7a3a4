package org.codanodes.estimators.internal;

/** The two products that every solver spends its time in, on a range of rows short enough to stay in cache. */
public final class Blocks {
    /** Rows per block: a few dozen columns of this length fit the first-level cache or close to it. */
    public static final int ROWS = 256;

    private Blocks() {}

    /** Adds Σⱼ weights[j] × columns[j] to the target. Element-wise on equal indices, so the JIT vectorises it. */
    public static void addCombination(double[][] columns, double[] weights, int from, int to, double[] target) {
        int j = 0;
        // Fives take up what fours would leave over.
        for (; (columns.length - j) % 4 != 0 && j + 5 <= columns.length; j += 5) {
            addFive(columns, weights, j, from, to, target);
        }
        for (; j + 4 <= columns.length; j += 4) {
            addFour(columns, weights, j, from, to, target);
        }
        for (; j < columns.length; j++) {
            double[] column = columns[j];
            double weight = weights[j];
            for (int i = from; i < to; i++) {
                target[i] += weight * column[i];
            }
        }
    }

    private static void addFour(double[][] columns, double[] weights, int j, int from, int to, double[] target) {
        double[] c0 = columns[j];
        double[] c1 = columns[j + 1];
        double[] c2 = columns[j + 2];
        double[] c3 = columns[j + 3];
        double w0 = weights[j];
        double w1 = weights[j + 1];
        double w2 = weights[j + 2];
        double w3 = weights[j + 3];
        for (int i = from; i < to; i++) {
            target[i] += w0 * c0[i] + w1 * c1[i] + w2 * c2[i] + w3 * c3[i];
        }
    }

    private static void addFive(double[][] columns, double[] weights, int j, int from, int to, double[] target) {
        double[] c0 = columns[j];
        double[] c1 = columns[j + 1];
        double[] c2 = columns[j + 2];
        double[] c3 = columns[j + 3];
        double[] c4 = columns[j + 4];
        double w0 = weights[j];
        double w1 = weights[j + 1];
        double w2 = weights[j + 2];
        double w3 = weights[j + 3];
        double w4 = weights[j + 4];
        for (int i = from; i < to; i++) {
            target[i] += w0 * c0[i] + w1 * c1[i] + w2 * c2[i] + w3 * c3[i] + w4 * c4[i];
        }
    }

    /** Adds Σᵢ left[j][i] × right[k][i] to sums[j][k]. The JIT keeps sums scalar, so they are tiled in registers. */
    public static void addProducts(double[][] left, double[][] right, int from, int to, double[][] sums) {
        for (int j = 0; j < left.length; j += 2) {
            addPairProducts(left, j, right, right.length, from, to, sums);
        }
    }

    /** As {@link #addProducts} of the columns with themselves, where only the lower triangle of the sums is needed. */
    public static void addLowerProducts(double[][] columns, int from, int to, double[][] sums) {
        for (int j = 0; j < columns.length; j += 2) {
            addPairProducts(columns, j, columns, Math.min(j + 2, columns.length), from, to, sums);
        }
    }

    /** The products of left columns j and j + 1, if there is one, with the first {@code width} right columns. */
    private static void addPairProducts(
            double[][] left, int j, double[][] right, int width, int from, int to, double[][] sums) {
        int k = 0;
        if (j + 1 < left.length) {
            // Tiles of five load least, so they are taken wherever tiles of four can take up the rest.
            for (; ((width - k) % 4 != 0 || width - k >= 20) && k + 5 <= width; k += 5) {
                addWideTile(left, j, right, k, from, to, sums);
            }
            for (; k + 4 <= width; k += 4) {
                addTile(left, j, right, k, from, to, sums);
            }
            for (; k + 2 <= width; k += 2) {
                addNarrowTile(left, j, right, k, from, to, sums);
            }
        } else {
            for (; (width - k) % 4 != 0 && k + 5 <= width; k += 5) {
                addWideStrip(left[j], right, k, from, to, sums[j]);
            }
            for (; k + 4 <= width; k += 4) {
                addStrip(left[j], right, k, from, to, sums[j]);
            }
        }
        for (; k < width; k++) {
            for (int l = j; l < Math.min(j + 2, left.length); l++) {
                sums[l][k] += dot(left[l], right[k], from, to);
            }
        }
    }

    public static double dot(double[] left, double[] right, int from, int to) {
        double s0 = 0;
        double s1 = 0;
        double s2 = 0;
        double s3 = 0;
        int i = from;
        for (; i + 4 <= to; i += 4) {
            s0 += left[i] * right[i];
            s1 += left[i + 1] * right[i + 1];
            s2 += left[i + 2] * right[i + 2];
            s3 += left[i + 3] * right[i + 3];
        }
        for (; i < to; i++) {
            s0 += left[i] * right[i];
        }
        return (s0 + s1) + (s2 + s3);
    }

    private static void addTile(double[][] left, int j, double[][] right, int k, int from, int to, double[][] sums) {
        double[] a0 = left[j];
        double[] a1 = left[j + 1];
        double[] b0 = right[k];
        double[] b1 = right[k + 1];
        double[] b2 = right[k + 2];
        double[] b3 = right[k + 3];
        double s00 = 0;
        double s01 = 0;
        double s02 = 0;
        double s03 = 0;
        double s10 = 0;
        double s11 = 0;
        double s12 = 0;
        double s13 = 0;
        for (int i = from; i < to; i++) {
            double u = a0[i];
            double v = a1[i];
            s00 += u * b0[i];
            s01 += u * b1[i];
            s02 += u * b2[i];
            s03 += u * b3[i];
            s10 += v * b0[i];
            s11 += v * b1[i];
            s12 += v * b2[i];
            s13 += v * b3[i];
        }
        sums[j][k] += s00;
        sums[j][k + 1] += s01;
        sums[j][k + 2] += s02;
        sums[j][k + 3] += s03;
        sums[j + 1][k] += s10;
        sums[j + 1][k + 1] += s11;
        sums[j + 1][k + 2] += s12;
        sums[j + 1][k + 3] += s13;
    }

    private static void addWideTile(
            double[][] left, int j, double[][] right, int k, int from, int to, double[][] sums) {
        double[] a0 = left[j];
        double[] a1 = left[j + 1];
        double[] b0 = right[k];
        double[] b1 = right[k + 1];
        double[] b2 = right[k + 2];
        double[] b3 = right[k + 3];
        double[] b4 = right[k + 4];
        double s00 = 0;
        double s01 = 0;
        double s02 = 0;
        double s03 = 0;
        double s04 = 0;
        double s10 = 0;
        double s11 = 0;
        double s12 = 0;
        double s13 = 0;
        double s14 = 0;
        for (int i = from; i < to; i++) {
            double u = a0[i];
            double v = a1[i];
            s00 += u * b0[i];
            s01 += u * b1[i];
            s02 += u * b2[i];
            s03 += u * b3[i];
            s04 += u * b4[i];
            s10 += v * b0[i];
            s11 += v * b1[i];
            s12 += v * b2[i];
            s13 += v * b3[i];
            s14 += v * b4[i];
        }
        sums[j][k] += s00;
        sums[j][k + 1] += s01;
        sums[j][k + 2] += s02;
        sums[j][k + 3] += s03;
        sums[j][k + 4] += s04;
        sums[j + 1][k] += s10;
        sums[j + 1][k + 1] += s11;
        sums[j + 1][k + 2] += s12;
        sums[j + 1][k + 3] += s13;
        sums[j + 1][k + 4] += s14;
    }

    private static void addNarrowTile(
            double[][] left, int j, double[][] right, int k, int from, int to, double[][] sums) {
        double[] a0 = left[j];
        double[] a1 = left[j + 1];
        double[] b0 = right[k];
        double[] b1 = right[k + 1];
        double s00 = 0;
        double s01 = 0;
        double s10 = 0;
        double s11 = 0;
        for (int i = from; i < to; i++) {
            s00 += a0[i] * b0[i];
            s01 += a0[i] * b1[i];
            s10 += a1[i] * b0[i];
            s11 += a1[i] * b1[i];
        }
        sums[j][k] += s00;
        sums[j][k + 1] += s01;
        sums[j + 1][k] += s10;
        sums[j + 1][k + 1] += s11;
    }

    /** Adds the products with five right columns, from column k on, to their sums. */
    static void addWideStrip(double[] left, double[][] right, int k, int from, int to, double[] sums) {
        double[] b0 = right[k];
        double[] b1 = right[k + 1];
        double[] b2 = right[k + 2];
        double[] b3 = right[k + 3];
        double[] b4 = right[k + 4];
        double s0 = 0;
        double s1 = 0;
        double s2 = 0;
        double s3 = 0;
        double s4 = 0;
        for (int i = from; i < to; i++) {
            s0 += left[i] * b0[i];
            s1 += left[i] * b1[i];
            s2 += left[i] * b2[i];
            s3 += left[i] * b3[i];
            s4 += left[i] * b4[i];
        }
        sums[k] += s0;
        sums[k + 1] += s1;
        sums[k + 2] += s2;
        sums[k + 3] += s3;
        sums[k + 4] += s4;
    }

    private static void addStrip(double[] left, double[][] right, int k, int from, int to, double[] sums) {
        double[] b0 = right[k];
        double[] b1 = right[k + 1];
        double[] b2 = right[k + 2];
        double[] b3 = right[k + 3];
        double s0 = 0;
        double s1 = 0;
        double s2 = 0;
        double s3 = 0;
        for (int i = from; i < to; i++) {
            s0 += left[i] * b0[i];
            s1 += left[i] * b1[i];
            s2 += left[i] * b2[i];
            s3 += left[i] * b3[i];
        }
        sums[k] += s0;
        sums[k + 1] += s1;
        sums[k + 2] += s2;
        sums[k + 3] += s3;
    }
}
