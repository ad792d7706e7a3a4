package org.codanodes.cli.csv;

import java.util.ArrayList;
import java.util.List;
import org.codanodes.cli.csv.Layout.Slot;

/** Copies neighbouring cells of a block: in one piece where all are plain numbers, and otherwise one by one. */
final class PlainCells implements CellWriter {
    private final PlainBlock block;
    private final List<Slot> slots;
    private final Layout layout;
    private final int first;
    private final int last;

    PlainCells(PlainBlock block, List<Slot> slots, Layout layout) {
        this.block = block;
        this.slots = slots;
        this.layout = layout;
        first = slots.get(0).position();
        last = first + slots.size() - 1;
    }

    /** Writers of the same line, with one for each run of cells that the input has side by side too. */
    static List<CellWriter> joined(List<CellWriter> writers) {
        List<CellWriter> joined = new ArrayList<>();
        for (int next = 0; next < writers.size(); ) {
            CellWriter writer = writers.get(next++);
            if (writer instanceof PlainCells start && start.block.isSeparatedByCommas()) {
                List<Slot> run = new ArrayList<>(start.slots);
                while (next < writers.size()
                        && writers.get(next) instanceof PlainCells more
                        && more.first == start.first + run.size()) {
                    run.addAll(more.slots);
                    next++;
                }
                writer = new PlainCells(start.block, run, start.layout);
            }
            joined.add(writer);
        }
        return joined;
    }

    @Override
    public void write(int row, OutputBytes line) {
        if (block.copyPlainNumbers(row, first, last, line)) {
            return;
        }
        for (int position = first; position <= last; position++) {
            if (position > first) {
                line.add(',');
            }
            if (!block.copyPlainNumbers(row, position, position, line)) {
                CellWriter.copy(block.cell(row, position), 0, slots.get(position - first), layout, line);
            }
        }
    }
}
