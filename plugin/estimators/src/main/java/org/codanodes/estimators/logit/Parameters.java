package org.codanodes.estimators.logit;

import java.util.Arrays;
import org.codanodes.estimators.matrix.Matrix;

/**
 * Translates between the user's coefficients, on the terms and against the first part, and the solver's parameters, on
 * the design's orthonormal basis and against its own reference.
 */
record Parameters(LogitDesign design, int[] freeParts) {
    int size() {
        return freeParts.length * design.rank();
    }

    double[] of(Matrix coefficients) {
        Matrix onBasis = againstOwnReference(design.toBasis().times(coefficients));
        double[] parameters = new double[size()];
        for (int a = 0; a < freeParts.length; a++) {
            System.arraycopy(onBasis.column(a), 0, parameters, a * design.rank(), design.rank());
        }
        return parameters;
    }

    /** From a column for each part but the first to one for each free part. */
    Matrix againstOwnReference(Matrix againstFirst) {
        Matrix all = Matrix.zeros(againstFirst.rows(), 1).beside(againstFirst);
        int parts = all.columns();
        double[] reference =
                all.column(parts * (parts - 1) / 2 - Arrays.stream(freeParts).sum());
        Matrix result = all.selectColumns(freeParts).copy();
        for (double[] column : result.columnArrays()) {
            Columns.addMultiple(-1, reference, column, column.length);
        }
        return result;
    }

    /** Reads the leading parameters. */
    Matrix coefficients(double[] parameters) {
        int rank = design.rank();
        Matrix all = Matrix.zeros(rank, freeParts.length + 1);
        for (int a = 0; a < freeParts.length; a++) {
            System.arraycopy(parameters, a * rank, all.column(freeParts[a]), 0, rank);
        }
        Matrix againstFirst = all.columnRange(1, all.columns());
        for (double[] column : againstFirst.columnArrays()) {
            Columns.addMultiple(-1, all.column(0), column, rank);
        }
        return design.toTerms().times(againstFirst);
    }
}
