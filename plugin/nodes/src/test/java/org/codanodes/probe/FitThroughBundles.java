package org.codanodes.probe;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.codanodes.estimators.execution.Execution;
import org.codanodes.estimators.matrix.Matrix;
import org.codanodes.nodes.Catalogue;
import org.codanodes.nodes.model.Model;
import org.codanodes.nodes.model.ModelFiles;
import org.codanodes.nodes.node.Context;
import org.codanodes.nodes.setting.Settings;
import org.codanodes.nodes.table.Frame;
import org.codanodes.nodes.table.Table;

/** Runs inside a bundle: fits noiseless rows, stores and reloads the model, and predicts the first share of each. */
public final class FitThroughBundles implements Supplier<double[]> {
    public static final double[] TRUE_SHARES = {0.9, 0.3, 0.6};

    @Override
    public double[] get() {
        Frame table = Frame.ofNumbers(
                List.of("x1", "x2", "y1", "y2"),
                Matrix.ofColumns(
                        new double[] {1, 0, 0.5}, new double[] {0, 1, 0.5}, TRUE_SHARES, new double[] {0.1, 0.7, 0.4}));
        Context context = new Context(Execution.onThreads(2), warning -> {});
        Settings settings = new Settings(Map.of("response", List.of("y*"), "composition", List.of("x*")));
        Model fitted = (Model) Catalogue.node("scls")
                .execute(settings, Map.of("in", table), context)
                .get("model");
        Table predictions = (Table) Catalogue.node("predict")
                .execute(Settings.DEFAULTS, Map.of("model", reloaded(fitted), "in", table), context)
                .get("table");
        return predictions.load(List.of("Prediction (y1)")).column(0).numbers();
    }

    private static Model reloaded(Model model) {
        try {
            ByteArrayOutputStream file = new ByteArrayOutputStream();
            ModelFiles.write(model, file);
            return ModelFiles.read(new ByteArrayInputStream(file.toByteArray()));
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }
}
