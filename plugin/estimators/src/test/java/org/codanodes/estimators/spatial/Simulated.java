package org.codanodes.estimators.spatial;

import java.util.Arrays;
import java.util.Random;
import org.codanodes.estimators.logit.LogitRegression;
import org.codanodes.estimators.matrix.Matrix;

/** Three-part responses from two covariates, with known coefficients. */
final class Simulated {
    static final Matrix COEFFICIENTS = Matrix.ofRows(new double[][] {{0.1, -0.1}, {0.5, -0.3}, {-0.2, 0.4}});

    private Simulated() {}

    /** The intercept and two standard normal covariates. */
    static Matrix terms(int rows, long seed) {
        Matrix terms = noise(rows, 3, 1, seed);
        Arrays.fill(terms.column(0), 1);
        return terms;
    }

    static Matrix noise(int rows, int columns, double spread, long seed) {
        Random random = new Random(seed);
        Matrix noise = Matrix.zeros(rows, columns);
        for (double[] column : noise.columnArrays()) {
            Arrays.setAll(column, i -> spread * random.nextGaussian());
        }
        return noise;
    }

    static Matrix shares(Matrix scores, double spread, long seed) {
        Matrix noisy = noise(scores.rows(), scores.columns(), spread, seed);
        for (int j = 0; j < scores.columns(); j++) {
            for (int i = 0; i < scores.rows(); i++) {
                noisy.column(j)[i] += scores.get(i, j);
            }
        }
        return LogitRegression.shares(noisy);
    }
}
