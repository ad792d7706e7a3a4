package org.codanodes.knime.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.codanodes.nodes.table.Column;
import org.codanodes.nodes.table.ColumnType;
import org.codanodes.nodes.table.Frame;
import org.codanodes.nodes.table.Schema;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataTableSpec;

/** Copies some columns of KNIME's rows into the primitive arrays of a batch. */
final class BatchReader {
    private final Schema schema;
    private final int[] indices;
    private final CellReader[] readers;

    BatchReader(DataTableSpec spec, Schema table, List<String> columns) {
        schema = Schema.of(table.fields(columns));
        indices = columns.stream().mapToInt(table::indexOf).toArray();
        readers = Arrays.stream(indices)
                .mapToObj(index -> CellReader.of(spec.getColumnSpec(index).getType()))
                .toArray(CellReader[]::new);
    }

    int[] indices() {
        return indices;
    }

    /** The next {@code size} rows, of which the first has the given position in the table. */
    Frame read(Supplier<DataRow> rows, int size, long position) {
        double[][] numbers = new double[indices.length][size];
        @Nullable String[][] texts = new String[indices.length][];
        for (int row = 0; row < size && indices.length > 0; row++) {
            DataRow cells = rows.get();
            for (int column = 0; column < indices.length; column++) {
                DataCell cell = cells.getCell(indices[column]);
                if (cell.isMissing()) {
                    numbers[column][row] = Double.NaN;
                    continue;
                }
                numbers[column][row] = readers[column].number(cell);
                String text = readers[column].text(cell, numbers[column][row]);
                if (text != null) {
                    texts[column] = texts[column] == null ? new String[size] : texts[column];
                    texts[column][row] = text;
                }
            }
        }
        List<Column> columns = new ArrayList<>(indices.length);
        for (int column = 0; column < indices.length; column++) {
            ColumnType type = readers[column].type();
            columns.add(
                    type == ColumnType.TEXT
                            ? Column.ofTexts(texts[column] == null ? new String[size] : texts[column])
                            : Column.of(type, numbers[column], texts[column]));
        }
        return Frame.batch(schema, columns, size, position);
    }
}
