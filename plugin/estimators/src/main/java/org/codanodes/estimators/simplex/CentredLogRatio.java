package org.codanodes.estimators.simplex;

import org.codanodes.estimators.matrix.Matrix;

record CentredLogRatio() implements Transform {
    @Override
    public boolean takesZeros() {
        return false;
    }

    @Override
    public Matrix apply(Matrix parts) {
        return Compositions.clr(parts);
    }

    @Override
    public Matrix invert(Matrix coordinates) {
        return Compositions.softmax(coordinates);
    }
}
