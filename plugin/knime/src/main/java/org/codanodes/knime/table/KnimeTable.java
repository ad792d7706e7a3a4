package org.codanodes.knime.table;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.codanodes.nodes.table.Frame;
import org.codanodes.nodes.table.Schema;
import org.codanodes.nodes.table.Table;
import org.knime.core.data.DataRow;
import org.knime.core.data.container.CloseableRowIterator;
import org.knime.core.data.container.filter.TableFilter;
import org.knime.core.node.BufferedDataTable;

/** A KNIME table, read batch by batch and only in the columns that are asked for. */
public final class KnimeTable implements Table {
    private final BufferedDataTable table;
    private final Schema schema;
    private final Progress progress;

    public KnimeTable(BufferedDataTable table, Progress progress) {
        this.table = table;
        this.schema = Schemas.of(table.getDataTableSpec());
        this.progress = progress;
    }

    @Override
    public Schema schema() {
        return schema;
    }

    @Override
    public void read(List<String> columns, Consumer<Frame> consumer) {
        DoubleConsumer stage = progress.reading();
        try (Batches batches = new Batches(columns)) {
            while (batches.position < table.size()) {
                consumer.accept(batches.next());
                stage.accept((double) batches.position / table.size());
            }
        }
    }

    BufferedDataTable table() {
        return table;
    }

    Batches batches(List<String> columns) {
        return new Batches(columns);
    }

    /** One pass over the table. */
    final class Batches implements AutoCloseable {
        private final BatchReader reader;
        private final CloseableRowIterator rows;
        private long position;

        private Batches(List<String> columns) {
            reader = new BatchReader(table.getDataTableSpec(), schema, columns);
            rows = table.filter(TableFilter.materializeCols(reader.indices())).iterator();
        }

        Frame next() {
            int size = (int) Math.min(Table.batchRows(reader.indices().length), table.size() - position);
            Frame batch = reader.read(this::nextRow, size, position);
            position += size;
            return batch;
        }

        /** A row can be slow to read, whatever the size of the batch: it may hold images or documents. */
        private DataRow nextRow() {
            progress.checkCancelled();
            return rows.next();
        }

        @Override
        public void close() {
            rows.close();
        }
    }
}
