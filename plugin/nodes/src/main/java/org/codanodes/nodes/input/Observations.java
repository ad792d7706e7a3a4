package org.codanodes.nodes.input;

import java.util.Optional;
import java.util.function.Consumer;
import org.codanodes.estimators.resampling.Clusters;
import org.codanodes.nodes.node.Context;
import org.codanodes.nodes.table.Frame;
import org.jspecify.annotations.Nullable;

/**
 * The rows that a fit may use, with their weights and clusters: checked, complete, of positive weight, and at least
 * one. They can be streamed in constant memory or loaded whole.
 */
public final class Observations {
    private final CompleteRows rows;
    private final Sampling sampling;
    private final Context context;
    private final Optional<SpreadRows> spread;
    private @Nullable Frame loaded;
    private @Nullable Consumer<Frame> observer;

    private Observations(CompleteRows rows, Sampling sampling, Context context) {
        this.rows = rows;
        this.sampling = sampling;
        this.context = context;
        spread = rows.spread(sampling);
    }

    /** The rules of the rows must include the {@linkplain Sampling#rules sampling's}. */
    public static Observations of(CompleteRows rows, Sampling sampling, Context context) {
        return new Observations(rows, sampling, context);
    }

    /** Rows that have been observations before, such as a fold. */
    public static Observations checked(Frame rows, Sampling sampling, Context context) {
        Observations checked = new Observations(CompleteRows.checked(rows, context), sampling, context);
        checked.loaded = rows;
        return checked;
    }

    /** Shows the observer every row once, during the next pass, so that it costs no pass of its own. */
    public void observeNextPass(Consumer<Frame> batches) {
        if (loaded == null) {
            observer = batches;
        } else {
            batches.accept(loaded);
        }
    }

    public Sampling sampling() {
        return sampling;
    }

    /** Present if the rows lie elsewhere. They can then be read in no other way. */
    public Optional<SpreadRows> spread() {
        return spread;
    }

    /** All the rows, read once and then kept. */
    public Frame frame() {
        if (loaded == null) {
            Frame present = sampling.present(rows.frame());
            sampling.requirePresent(present.rows());
            takeObserver().accept(present);
            loaded = present;
        }
        return loaded;
    }

    /** As {@link CompleteRows#forEachBatch}; {@link Sampling#rawWeights} gives a batch's weights. */
    public void forEachBatch(Consumer<Frame> batches) {
        if (loaded != null) {
            batches.accept(loaded);
            return;
        }
        Consumer<Frame> both = takeObserver().andThen(batches);
        long[] count = {0};
        rows.forEachBatch(batch -> {
            Frame present = sampling.present(batch);
            count[0] += present.rows();
            if (present.rows() > 0) {
                both.accept(present);
            }
        });
        sampling.requirePresent(count[0]);
    }

    /** A weight for each row of the {@link #frame()}, with mean 1; nothing if all rows count alike. */
    public Optional<double[]> weights() {
        return sampling.weights(frame());
    }

    /** The clusters of the {@link #frame()}'s rows; nothing if none were declared. */
    public Optional<Clusters> clusters() {
        return sampling.clusters(frame());
    }

    /** Some of the rows, with their weights scaled anew. */
    public Observations select(int[] picked) {
        return on(frame().select(picked));
    }

    /** A view of these rows that still has their columns, such as those with all their lags. */
    public Observations on(Frame view) {
        return checked(view, sampling, context);
    }

    private Consumer<Frame> takeObserver() {
        Consumer<Frame> taken = observer == null ? batch -> {} : observer;
        observer = null;
        return taken;
    }
}
