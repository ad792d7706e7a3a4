package org.codanodes.estimators.spatial;

import java.util.function.ToDoubleFunction;
import org.codanodes.estimators.logit.LogitFit;
import org.codanodes.estimators.logit.LogitResponse;
import org.codanodes.estimators.matrix.Matrix;
import org.codanodes.estimators.resampling.Resampling;
import org.codanodes.estimators.resampling.TestResult;

/** The test of spatial dependence that deals a non-spatial fit's residual rows out to the sites at random. */
public final class ResidualPermutation {
    private ResidualPermutation() {}

    /** The drop is how much lower the spatial model's objective is for a response; a larger one is more extreme. */
    public static TestResult test(
            LogitFit nonSpatial, LogitResponse response, ToDoubleFunction<LogitResponse> drop, Resampling resampling) {
        Matrix residuals = nonSpatial.residuals(resampling.execution());
        LogitResponse fitted = response.plus(residuals, -1);
        return resampling.test(
                drop.applyAsDouble(response),
                TestResult.Extreme.LARGE,
                () -> random ->
                        drop.applyAsDouble(fitted.plus(residuals.selectRows(random.permutation(residuals.rows())), 1)));
    }
}
