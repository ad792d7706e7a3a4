package org.codanodes.knime.table;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.codanodes.nodes.table.Frame;
import org.codanodes.nodes.table.Table;
import org.knime.core.node.BufferedDataTable;

/**
 * Three ways to read a table with a second thread, if KNIME has one to spare. The consumer gets the same batches in the
 * same order, one at a time, whatever the threads do.
 */
record ParallelReading(BufferedDataTable table, BatchReader reader, Progress progress) {
    /** Below half, since the thread that reads these rows also computes on all. */
    private static final double HEAD_SHARE = 0.44;

    /** While the consumer works on one batch, the next is read. */
    void oneBatchAhead(Consumer<Frame> consumer) {
        try (RowPass rows = new RowPass(table, reader.indices(), progress, progress.reading())) {
            Optional<Frame> next = next(rows);
            while (next.isPresent()) {
                Frame batch = next.get();
                next = progress.execution()
                        .map(2, task -> {
                            if (task == 0) {
                                consumer.accept(batch);
                                return Optional.<Frame>empty();
                            }
                            return next(rows);
                        })
                        .get(1);
            }
        }
    }

    /**
     * While the head of the table is read and consumed, its tail is read into memory. That is faster where reading
     * takes longer than consuming. If no thread has begun the tail by then, the first one reads on.
     */
    void fromTwoPlaces(Consumer<Frame> consumer) {
        long headBatches = (long) (HEAD_SHARE * (double) table.size() / batchRows());
        Handover<Frame> tail = new Handover<>();
        DoubleConsumer stage = progress.reading();
        progress.execution().forEach(headBatches == 0 ? 1 : 2, task -> {
            if (task == 0) {
                try (tail;
                        RowPass rows = new RowPass(table, reader.indices(), progress, stage)) {
                    for (long batch = 0; batch < headBatches; batch++) {
                        next(rows).ifPresent(consumer);
                    }
                    tail.receive(() -> next(rows), batch -> {
                        progress.checkCancelled();
                        consumer.accept(batch);
                    });
                }
            } else {
                tail.send(sink -> {
                    try (RowPass rows =
                            new RowPass(table, reader.indices(), headBatches * batchRows(), progress, stage)) {
                        boolean wanted = true;
                        while (wanted && rows.hasNext()) {
                            wanted = sink.test(next(rows).orElseThrow());
                        }
                    }
                });
            }
        });
    }

    /**
     * For rows that KNIME holds in memory. Each thread fills its own arrays with the next batch that is free, and
     * consumes it in its turn, so the pass needs no new memory.
     */
    void inTurns(Consumer<Frame> consumer) {
        Turnstile turns = new Turnstile();
        DoubleConsumer stage = progress.reading();
        progress.execution().forEach(table.size() > batchRows() ? 2 : 1, task -> {
            try (RowPass rows = new RowPass(table, reader.indices(), progress, stage)) {
                takeTurns(rows, turns, consumer);
            } catch (RuntimeException | Error failure) {
                turns.close();
                throw failure;
            }
        });
    }

    private void takeTurns(RowPass rows, Turnstile turns, Consumer<Frame> consumer) {
        double[][] arrays = null;
        for (long turn = turns.nextTurn(); turn * batchRows() < table.size(); turn = turns.nextTurn()) {
            long first = turn * batchRows();
            int size = (int) Math.min(batchRows(), table.size() - first);
            // Only the last batch can be shorter.
            arrays = arrays == null || size < batchRows() ? reader.newArrays(size) : arrays;
            // Not a new iterator, which would read from the start if KNIME has moved the table to disk by now.
            rows.skipTo(first);
            Frame batch = reader.readHeld(rows::next, size, first, arrays);
            if (!turns.pass(turn, () -> consumer.accept(batch))) {
                return;
            }
        }
    }

    private Optional<Frame> next(RowPass rows) {
        return rows.nextBatch(reader, batchRows());
    }

    private int batchRows() {
        return Table.batchRows(reader.indices().length);
    }
}
