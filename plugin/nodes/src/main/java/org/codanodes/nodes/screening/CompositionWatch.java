package org.codanodes.nodes.screening;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.codanodes.nodes.table.Frame;
import org.jspecify.annotations.Nullable;

/** Watches the parts of one composition: closely in the leading rows, and by their sums in all. */
final class CompositionWatch implements Watch {
    private final LeadingRows leading;
    private final Notations notations;
    private @Nullable RowSums sums;

    CompositionWatch(List<String> parts) {
        leading = new LeadingRows(parts);
        notations = new Notations(parts);
    }

    @Override
    public void add(Frame batch) {
        leading.add(batch);
        notations.add(batch);
        if (sums == null) {
            sums = new RowSums(leading);
        }
    }

    void addRowSums(Frame batch, int from, int to, double[] rowSums, SumRange range) {
        if (sums != null) {
            sums.add(batch, from, to, rowSums, range);
        }
    }

    @Override
    public void report(Consumer<String> warnings) {
        RowSums all = sums;
        if (all == null) {
            return;
        }
        notations.report(warnings);
        new SumColumns(leading).report(warnings);
        Optional<String> totalRow = leading.isWholeTable() ? SumRows.total(leading) : all.totalRow();
        // A row of sums is off the other rows' total too, which needs no second warning.
        totalRow.or(() -> SumRows.subtotals(leading)).or(all::offTotal).ifPresent(warnings);
    }
}
