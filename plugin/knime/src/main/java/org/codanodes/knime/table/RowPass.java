package org.codanodes.knime.table;

import java.util.Iterator;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.codanodes.nodes.table.Frame;
import org.knime.core.data.DataRow;
import org.knime.core.data.container.CloseableRowIterator;
import org.knime.core.data.container.filter.TableFilter;
import org.knime.core.node.BufferedDataTable;

/** One pass over some columns of a KNIME table, which reports its progress and stops on Cancel. */
final class RowPass implements Iterator<DataRow>, AutoCloseable {
    /** Few, since a row can be slow to read: it may hold images or documents. */
    private static final int ROWS_PER_CHECK = 16;

    private static final int ROWS_PER_REPORT = 1 << 14;

    private final CloseableRowIterator rows;
    private final long size;
    private final Progress progress;
    private final DoubleConsumer stage;
    private long position;

    RowPass(BufferedDataTable table, int[] columns, Progress progress, DoubleConsumer stage) {
        this(table, columns, 0, progress, stage);
    }

    /** A table on disk must read through the rows before the first. */
    RowPass(BufferedDataTable table, int[] columns, long first, Progress progress, DoubleConsumer stage) {
        TableFilter.Builder filter = new TableFilter.Builder();
        // The columnar backend reads twice as fast when it is not told which columns.
        if (columns.length < table.getDataTableSpec().getNumColumns()) {
            filter.withMaterializeColumnIndices(columns);
        }
        if (first > 0) {
            filter.withFromRowIndex(first);
        }
        this.rows = table.filter(filter.build()).iterator();
        this.position = first;
        this.size = table.size();
        this.progress = progress;
        this.stage = stage;
    }

    @Override
    public boolean hasNext() {
        return position < size;
    }

    @Override
    public DataRow next() {
        if (position % ROWS_PER_CHECK == 0) {
            progress.checkCancelled();
            if (position % ROWS_PER_REPORT == 0) {
                stage.accept((double) position / size);
            }
        }
        position++;
        return rows.next();
    }

    /** Passes over the rows before that position, without a look at their cells. */
    void skipTo(long later) {
        while (position < later) {
            next();
        }
    }

    /** Up to that many of the next rows; nothing after the last. */
    Optional<Frame> nextBatch(BatchReader reader, int most) {
        return hasNext()
                ? Optional.of(reader.read(this::next, (int) Math.min(most, size - position), position))
                : Optional.empty();
    }

    @Override
    public void close() {
        rows.close();
    }
}
