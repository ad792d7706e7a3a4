package org.codanodes.knime.table;

import java.util.List;
import org.codanodes.nodes.Refusal;
import org.codanodes.nodes.table.Column;
import org.codanodes.nodes.table.DerivedTable;
import org.codanodes.nodes.table.Field;
import org.codanodes.nodes.table.Frame;
import org.codanodes.nodes.table.RowMapper;
import org.codanodes.nodes.table.Schema;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.container.AbstractCellFactory;
import org.knime.core.data.container.ColumnRearranger;
import org.knime.core.node.KNIMEException;

/** The columns that a node writes into its input. KNIME keeps the row keys and all other cells by reference. */
public final class DerivedColumns extends AbstractCellFactory {
    private final DerivedTable derived;
    private final BatchSource source;
    private final Runnable whenDone;
    private final RowMapper mapper;
    private List<Column> written = List.of();
    private int rowsInBatch;
    private int nextInBatch;

    /** Gives the batch that begins with a row. */
    @FunctionalInterface
    interface BatchSource {
        Frame startingAt(DataRow row, long position);
    }

    DerivedColumns(DerivedTable derived, BatchSource source, Runnable whenDone) {
        super(specs(derived));
        this.derived = derived;
        this.source = source;
        this.whenDone = whenDone;
        this.mapper = derived.mappers().get();
    }

    private static DataColumnSpec[] specs(DerivedTable derived) {
        Schema schema = derived.schema();
        List<Field> renamed = Schemas.withKnimeNames(schema).fields();
        return derived.writes().stream()
                .map(field -> Schemas.knimeSpec(renamed.get(schema.indexOf(field.name()))))
                .toArray(DataColumnSpec[]::new);
    }

    /** For a stream, where no row can be read ahead. */
    public static ColumnRearranger rowByRow(DataTableSpec spec, DerivedTable derived, Runnable whenDone) {
        BatchReader reader = new BatchReader(spec, derived.source().schema(), derived.reads());
        return new DerivedColumns(derived, (row, position) -> reader.read(() -> row, 1, position), whenDone)
                .writtenInto(spec);
    }

    ColumnRearranger writtenInto(DataTableSpec spec) {
        Schema input = derived.source().schema();
        int[] replaced = derived.writes().stream()
                .map(Field::name)
                .filter(input::has)
                .mapToInt(input::indexOf)
                .toArray();
        ColumnRearranger rearranger = new ColumnRearranger(spec);
        rearranger.remove(replaced);
        rearranger.append(this);
        if (replaced.length > 0) {
            rearranger.permute(Schemas.withKnimeNames(derived.schema()).names().toArray(String[]::new));
        }
        return rearranger;
    }

    @Override
    public DataCell[] getCells(DataRow row, long position) {
        if (nextInBatch == rowsInBatch) {
            try {
                Frame batch = source.startingAt(row, position);
                written = mapper.map(batch);
                rowsInBatch = batch.rows();
                nextInBatch = 0;
            } catch (Refusal refusal) {
                throw new KNIMEException(refusal.getMessage(), refusal).toUnchecked();
            }
        }
        return Schemas.cells(derived.writes(), written, nextInBatch++);
    }

    @Override
    public void afterProcessing() {
        mapper.finish();
        whenDone.run();
    }
}
