package org.codanodes.estimators.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.codanodes.estimators.matrix.Matrix;
import org.codanodes.estimators.resampling.RandomStream;
import org.codanodes.estimators.simplex.Compositions;
import org.codanodes.estimators.simplex.Dirichlet;

/** Random tables with everything that makes the linear problems singular, degenerate or badly scaled. */
final class AwkwardTables {
    private AwkwardTables() {}

    static LinearData draw(long seed, int mostParts) {
        RandomStream random = RandomStream.of(seed, 0);
        int[] rowChoices = {1, 2, 3, 5, 10, 30, 100, 300};
        int rows = rowChoices[random.nextInt(rowChoices.length)];
        List<Matrix> compositions = new ArrayList<>();
        for (int m = random.nextInt(3) == 0 ? 2 + random.nextInt(2) : 1; m > 0; m--) {
            boolean repeat = !compositions.isEmpty() && random.nextInt(8) == 0;
            compositions.add(repeat ? compositions.get(0) : composition(random, rows, 1 + random.nextInt(mostParts)));
        }
        int parts = 2 + random.nextInt(mostParts - 1);
        if (random.nextBoolean()) {
            return new LinearData(composition(random, rows, parts), compositions);
        }
        Matrix truth = composition(random, compositions.get(0).columns(), parts);
        Matrix means = LinearCoefficients.of(Compositions.close(truth)).predict(compositions.subList(0, 1));
        boolean exact = random.nextInt(3) == 0;
        return new LinearData(
                exact ? means : Dirichlet.draw(means, Math.pow(10, random.nextInt(4)), random), compositions);
    }

    private static Matrix composition(RandomStream random, int rows, int parts) {
        double[] precisions = {0.02, 0.3, 1, 1, 5, 1000};
        Matrix table = dirichlet(random, rows, parts, precisions[random.nextInt(precisions.length)]);
        double zeros = random.nextBoolean() ? 0 : random.nextDouble();
        boolean counts = random.nextInt(6) == 0;
        boolean traces = random.nextInt(6) == 0;
        for (double[] column : table.columnArrays()) {
            double scale = traces ? Math.pow(10, -random.nextInt(9)) : 1;
            for (int i = 0; i < rows; i++) {
                column[i] = random.nextDouble() < zeros ? 0 : scale * (counts ? Math.rint(5 * column[i]) : column[i]);
            }
        }
        if (random.nextInt(4) == 0) {
            Arrays.fill(table.column(random.nextInt(parts)), 0);
        }
        if (random.nextInt(4) == 0) {
            double[] original = table.column(random.nextInt(parts));
            double difference = random.nextBoolean() ? 0 : Math.pow(10, -3 - random.nextInt(9));
            Arrays.setAll(
                    table.column(random.nextInt(parts)), i -> original[i] * (1 + difference * random.nextDouble()));
        }
        for (int i = 0; i < rows; i++) {
            if (Arrays.stream(table.row(i)).sum() < 1e-200) {
                table.column(random.nextInt(parts))[i] = 1;
            }
        }
        return table;
    }

    static Matrix dirichlet(RandomStream random, int rows, int parts, double concentration) {
        Matrix means = Matrix.zeros(rows, parts);
        for (double[] column : means.columnArrays()) {
            Arrays.fill(column, 1.0 / parts);
        }
        return Dirichlet.draw(means, concentration * parts, random);
    }

    /** Well-behaved rows from the model itself, with some coefficients near zero. */
    static LinearData regular(long seed, int rows, int terms, int parts) {
        RandomStream random = RandomStream.of(seed, 0);
        Matrix predictors = dirichlet(random, rows, terms, 1);
        Matrix means = predictors.times(dirichlet(random, terms, parts, 0.5));
        return LinearData.of(Dirichlet.draw(means, 5 * parts, random), predictors);
    }
}
