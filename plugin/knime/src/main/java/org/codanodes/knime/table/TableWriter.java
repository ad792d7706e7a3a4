package org.codanodes.knime.table;

import java.util.List;
import java.util.function.DoubleConsumer;
import org.codanodes.nodes.table.Column;
import org.codanodes.nodes.table.DerivedTable;
import org.codanodes.nodes.table.Schema;
import org.codanodes.nodes.table.Table;
import org.knime.core.data.RowKey;
import org.knime.core.data.container.ColumnRearranger;
import org.knime.core.data.container.DataContainerSettings;
import org.knime.core.data.def.DefaultRow;
import org.knime.core.node.BufferedDataContainer;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionContext;

/** Writes a node's tables as KNIME's, with one batch in memory. KNIME computes the domains of new columns. */
public record TableWriter(ExecutionContext context, Progress progress) {
    public BufferedDataTable write(Table table) throws CanceledExecutionException {
        if (table instanceof KnimeTable unchanged) {
            return unchanged.table();
        }
        return table instanceof DerivedTable derived ? derive(derived) : create(table);
    }

    private BufferedDataTable derive(DerivedTable derived) throws CanceledExecutionException {
        BufferedDataTable source = write(derived.source());
        DoubleConsumer stage = progress.writing();
        try (var batches = new KnimeTable(source, progress).batches(derived.reads())) {
            DerivedColumns.BatchSource readAhead = (row, position) -> {
                stage.accept((double) position / source.size());
                return batches.next();
            };
            ColumnRearranger rearranger =
                    new DerivedColumns(derived, readAhead, () -> {}).writtenInto(source.getDataTableSpec());
            return context.createColumnRearrangeTable(source, rearranger, context.createSilentSubProgress(0));
        }
    }

    private BufferedDataTable create(Table table) {
        Schema schema = table.schema();
        DataContainerSettings numberedRows =
                DataContainerSettings.builder().withCheckDuplicateRowKeys(false).build();
        BufferedDataContainer container = context.createDataContainer(Schemas.knimeSpec(schema), numberedRows);
        try {
            table.read(schema.names(), batch -> {
                List<Column> columns =
                        schema.names().stream().map(batch::column).toList();
                for (int row = 0; row < batch.rows(); row++) {
                    progress.checkCancelled();
                    RowKey key = RowKey.createRowKey(container.size());
                    container.addRowToTable(new DefaultRow(key, Schemas.cells(schema.fields(), columns, row)));
                }
            });
        } finally {
            container.close();
        }
        return container.getTable();
    }
}
