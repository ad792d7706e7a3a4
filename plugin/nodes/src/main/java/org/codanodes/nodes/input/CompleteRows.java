package org.codanodes.nodes.input;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.codanodes.nodes.Refusal;
import org.codanodes.nodes.Words;
import org.codanodes.nodes.node.Context;
import org.codanodes.nodes.screening.Suspicions;
import org.codanodes.nodes.setting.Settings;
import org.codanodes.nodes.table.Frame;
import org.codanodes.nodes.table.Table;
import org.codanodes.nodes.table.spread.SpreadTable;
import org.jspecify.annotations.Nullable;

/**
 * The rows that a fit may use: checked, without missing values, and at least one. They can be streamed in constant
 * memory or loaded whole.
 */
public final class CompleteRows {
    private final Table table;
    private final RowRules rules;
    private final boolean skipMissing;
    private final Context context;
    private @Nullable Frame loaded;
    private boolean watched;

    /** Whether a pass has found nothing to skip, so that the next needs no check. */
    private boolean allComplete;

    private CompleteRows(Table table, RowRules rules, boolean skipMissing, Context context) {
        this.table = table;
        this.rules = rules;
        this.skipMissing = skipMissing;
        this.context = context;
    }

    /** Refuses or skips rows with missing values, as the {@linkplain Shared#MISSING setting} says. */
    public static CompleteRows of(Table table, RowRules rules, Settings settings, Context context) {
        return new CompleteRows(table, rules, settings.get(Shared.MISSING) == Shared.Missing.SKIP, context);
    }

    /** Rows that have been checked already, such as a fold. */
    public static CompleteRows checked(Frame rows, Context context) {
        CompleteRows complete = new CompleteRows(rows, RowRules.on(rows.schema()), false, context);
        complete.loaded = rows;
        return complete;
    }

    /** All rows but the given ones, which are in ascending order. */
    public static int[] others(int rows, int[] excluded) {
        int[] kept = new int[rows - excluded.length];
        int passed = 0;
        for (int row = 0; row < rows; row++) {
            if (passed < excluded.length && excluded[passed] == row) {
                passed++;
            } else {
                kept[row - passed] = row;
            }
        }
        return kept;
    }

    /** All the rows, read once and then kept. */
    public Frame frame() {
        return frameWith(List.of());
    }

    /** The same with further columns, which are not checked. Only the first reading can add any. */
    public Frame frameWith(List<String> unchecked) {
        if (loaded == null) {
            Frame all = table.load(Stream.concat(rules.columns().stream(), unchecked.stream())
                    .distinct()
                    .toList());
            Suspicions suspicions = suspicions();
            Frame complete = complete(all, suspicions);
            finish(all.rows(), complete.rows(), suspicions);
            loaded = complete;
        }
        return loaded;
    }

    /** One pass over the rows. No batch is empty, and its cells {@linkplain Table#scan last only for the call}. */
    public void forEachBatch(Consumer<Frame> batches) {
        if (loaded != null || table instanceof Frame) {
            batches.accept(frame());
            return;
        }
        if (allComplete) {
            table.scan(rules.columns(), batches);
            return;
        }
        Suspicions suspicions = suspicions();
        long[] seenAndKept = new long[2];
        table.scan(rules.columns(), batch -> {
            Frame complete = complete(batch, suspicions);
            seenAndKept[0] += batch.rows();
            seenAndKept[1] += complete.rows();
            if (complete.rows() > 0) {
                batches.accept(complete);
            }
        });
        finish(seenAndKept[0], seenAndKept[1], suspicions);
    }

    /** Only the first pass is watched. */
    private Suspicions suspicions() {
        return watched ? Suspicions.none() : rules.suspicions(context);
    }

    private Frame complete(Frame rows, Suspicions suspicions) {
        return rules.completeRows(rows, skipMissing, context.execution(), suspicions);
    }

    /** These rows as sums reach them, if the table is spread. */
    Optional<SpreadRows> spread(Sampling sampling) {
        return table instanceof SpreadTable spread
                ? Optional.of(new SpreadRows(spread, rules, skipMissing, sampling, context))
                : Optional.empty();
    }

    private void finish(long seen, long kept, Suspicions suspicions) {
        requireSome(seen, kept);
        watched = true;
        allComplete = kept == seen;
        suspicions.report();
        warnOfSkipped(seen, kept, context);
    }

    static void requireSome(long seen, long kept) {
        if (kept == 0) {
            throw new Refusal(
                    seen == 0
                            ? "The table has no rows. Give it at least one."
                            : "There are no rows left: each has a missing value in one of the chosen columns."
                                    + " Leave out the columns that are mostly empty.");
        }
    }

    static void warnOfSkipped(long seen, long kept, Context context) {
        if (kept < seen) {
            context.warn("Skipped " + (seen - kept) + " of " + Words.count(seen, "row") + " for missing values.");
        }
    }
}
