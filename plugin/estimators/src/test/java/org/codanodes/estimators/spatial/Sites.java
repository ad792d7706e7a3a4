package org.codanodes.estimators.spatial;

import java.util.Random;
import org.codanodes.estimators.matrix.Matrix;

/** Layouts of sites for the tests, and their distances by the definition. */
final class Sites {
    private Sites() {}

    static Matrix uniform(int rows, int dimensions, long seed) {
        Random random = new Random(seed);
        double[][] columns = new double[dimensions][];
        for (int axis = 0; axis < dimensions; axis++) {
            columns[axis] = random.doubles(rows).toArray();
        }
        return Matrix.ofColumns(columns);
    }

    /** A square grid whose step has no exact binary form, so that equal distances differ by rounding. */
    static Matrix grid(int side) {
        Matrix points = Matrix.zeros(side * side, 2);
        for (int i = 0; i < side * side; i++) {
            int line = i / side;
            points.setRow(i, new double[] {0.1 * (i % side), 0.1 * line});
        }
        return points;
    }

    static double distance(double[] from, double[] to) {
        double sum = 0;
        for (int axis = 0; axis < from.length; axis++) {
            sum += (from[axis] - to[axis]) * (from[axis] - to[axis]);
        }
        return Math.sqrt(sum);
    }

    static double[] distances(Matrix points, double[] from) {
        double[] distances = new double[points.rows()];
        for (int i = 0; i < distances.length; i++) {
            distances[i] = distance(from, points.row(i));
        }
        return distances;
    }
}
