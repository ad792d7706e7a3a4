package org.codanodes.nodes.regression;

import java.util.function.Function;
import org.codanodes.estimators.matrix.Matrix;
import org.codanodes.nodes.node.Context;
import org.codanodes.nodes.table.Frame;

/**
 * A {@link Predictor} whose rows depend on each other, and which therefore says itself what the ICE plot shows. Any
 * other is simply asked to predict the changed rows.
 */
public interface RowVarying {
    /**
     * The function gets the same rows with one predictor changed, and gives each row's prediction if that row alone had
     * changed.
     */
    Function<Frame, Matrix> varying(Frame rows, Context context);
}
