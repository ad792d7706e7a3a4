package org.codanodes.estimators.spatial;

import java.util.Arrays;
import org.codanodes.estimators.execution.Execution;

/**
 * Eigenvalues of a symmetric tridiagonal matrix by implicit QL steps. Unlike Commons Math's, these can be cancelled
 * and can follow a single component of the eigenvectors, which makes a convergence check quadratic, not cubic.
 */
final class Tridiagonal {
    private Tridiagonal() {}

    /**
     * The eigenvalues, in no order.
     *
     * @param beside the entries next to the diagonal
     * @param vectors one per row of the matrix; each is replaced by their combination by one eigenvector
     */
    static double[] diagonalise(double[] diagonal, double[] beside, double[][] vectors, Execution execution) {
        int size = vectors.length;
        double[] values = Arrays.copyOf(diagonal, size);
        double[] links = Arrays.copyOf(beside, size);
        links[size - 1] = 0;
        double norm = 0;
        for (int i = 0; i < size; i++) {
            norm = Math.max(norm, Math.abs(values[i]) + Math.abs(links[i]));
        }
        double negligible = Math.ulp(norm);
        int first = 0;
        while (first < size) {
            int last = first;
            while (Math.abs(links[last]) > negligible) {
                last++;
            }
            if (last == first) {
                first++;
            } else {
                execution.checkCancelled();
                chase(values, links, vectors, first, last);
            }
        }
        return values;
    }

    /** One step with Wilkinson's shift on the unreduced block from {@code first} to {@code last}. */
    private static void chase(double[] values, double[] links, double[][] vectors, int first, int last) {
        double ratio = (values[first + 1] - values[first]) / (2 * links[first]);
        double lead = values[last]
                - values[first]
                + links[first] / (ratio + Math.copySign(Math.sqrt(ratio * ratio + 1), ratio));
        double sine = 1;
        double cosine = 1;
        double moved = 0;
        for (int i = last - 1; i >= first; i--) {
            double bulge = sine * links[i];
            double kept = cosine * links[i];
            double radius = Math.sqrt(bulge * bulge + lead * lead);
            links[i + 1] = radius;
            if (radius == 0) {
                values[i + 1] -= moved;
                links[last] = 0;
                return;
            }
            sine = bulge / radius;
            cosine = lead / radius;
            double next = values[i + 1] - moved;
            double mixed = (values[i] - next) * sine + 2 * cosine * kept;
            moved = sine * mixed;
            values[i + 1] = next + moved;
            lead = cosine * mixed - kept;
            rotate(vectors[i], vectors[i + 1], cosine, sine);
        }
        values[first] -= moved;
        links[first] = lead;
        links[last] = 0;
    }

    private static void rotate(double[] first, double[] second, double cosine, double sine) {
        for (int k = 0; k < first.length; k++) {
            double a = first[k];
            double b = second[k];
            first[k] = cosine * a - sine * b;
            second[k] = sine * a + cosine * b;
        }
    }
}
