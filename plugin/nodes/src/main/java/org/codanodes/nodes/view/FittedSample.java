package org.codanodes.nodes.view;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.codanodes.estimators.matrix.Matrix;
import org.codanodes.nodes.figure.Axis;
import org.codanodes.nodes.figure.Exhibits;
import org.codanodes.nodes.figure.Panel;
import org.codanodes.nodes.figure.Plot;
import org.codanodes.nodes.figure.XyPlot;
import org.codanodes.nodes.figure.description.Lots;
import org.codanodes.nodes.node.Run;
import org.codanodes.nodes.table.Frame;
import org.codanodes.nodes.table.Schema;

/** Observed against fitted values. It keeps an even sample of the rows as they pass, so a learner can still stream. */
public final class FittedSample {
    private record Row(double lot, String key, double[] observed, double[] fitted) {}

    private static final int MOST_POINTS = 15_000;
    private static final int MOST_PANELS = 60;

    private final List<String> parts;
    private final Function<Frame, Matrix> response;
    private final int capacity;
    private final List<Row> kept = new ArrayList<>();
    private long seen;

    /** The response gives the observed values of some rows, with a column for each part. */
    public FittedSample(List<String> parts, Function<Frame, Matrix> response) {
        this.parts = parts;
        this.response = response;
        capacity = MOST_POINTS / Math.max(1, Math.min(MOST_PANELS, parts.size()));
    }

    /** Takes the next rows, and asks for the fitted values of those that it picks. */
    public void add(Frame rows, Function<int[], Matrix> fittedValues) {
        long first = seen;
        seen += rows.rows();
        double fraction = (double) capacity / seen;
        if (kept.size() > 2 * capacity) {
            thin();
        }
        int[] picked = Lots.below(fraction, first, rows.rows());
        Matrix observed = response.apply(rows.select(picked));
        Matrix fitted = fittedValues.apply(picked);
        for (int i = 0; i < picked.length; i++) {
            kept.add(new Row(Lots.of(first + picked[i]), rows.rowKey(picked[i]), observed.row(i), fitted.row(i)));
        }
    }

    private void thin() {
        double fraction = (double) capacity / seen;
        kept.removeIf(row -> row.lot() >= fraction);
    }

    /** Adds the tab to the run's view; the values are shares, or any numbers. */
    public void show(Run run, boolean shares) {
        thin();
        String sample = kept.size() < seen
                ? String.format(Locale.ROOT, ", in a sample of %,d of the %,d rows", kept.size(), seen)
                : "";
        run.show("Fit", Exhibits.figure("Observed against fitted" + sample, () -> plot(shares)));
    }

    private Plot plot(boolean shares) {
        Frame rows = Frame.batch(Schema.of(), List.of(), kept.size(), 0)
                .withRowKeys(row -> kept.get(row).key());
        boolean levels = shares
                && kept.stream()
                        .flatMapToDouble(row -> Arrays.stream(row.observed()))
                        .allMatch(value -> value == 0 || value == 1);
        List<Panel> panels = new ArrayList<>();
        // Of two levels, the second says all.
        for (int part = levels && parts.size() == 2 ? 1 : 0; part < parts.size(); part++) {
            String name = parts.get(part);
            double[] fitted = column(Row::fitted, part);
            double[] observed = column(Row::observed, part);
            Panel panel = new Panel(name, shares ? Axis.share("Observed") : Axis.number("Observed"))
                    .points(name, fitted, observed, rows)
                    .diagonal();
            panels.add(levels ? panel.smoothShare(name, fitted, observed) : panel);
        }
        return XyPlot.grid(shares ? Axis.share("Fitted") : Axis.number("Fitted"), panels)
                .captioned(
                        levels
                                ? "The curve smooths the observed frequency. It follows the diagonal where the fitted probabilities are right."
                                : "");
    }

    private double[] column(Function<Row, double[]> values, int part) {
        return kept.stream().mapToDouble(row -> values.apply(row)[part]).toArray();
    }
}
