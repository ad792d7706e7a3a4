package org.codanodes.knime.table;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.codanodes.nodes.table.Frame;
import org.codanodes.nodes.table.Schema;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.RowKey;
import org.knime.core.data.def.DoubleCell;

/** Copies some columns of KNIME's rows, and their RowIDs, into a batch. */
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
        PackedKeys keys = new PackedKeys(size);
        return read(rows, size, position, newArrays(size), (row, key) -> keys.add(key.getString()))
                .withRowKeys(keys::get);
    }

    /** The same into arrays for that many rows. It shares KNIME's keys, which suits rows that KNIME holds anyway. */
    Frame readHeld(Supplier<DataRow> rows, int size, long position, double[][] arrays) {
        RowKey[] keys = new RowKey[size];
        return read(rows, size, position, arrays, (row, key) -> keys[row] = key)
                .withRowKeys(row -> keys[row].getString());
    }

    double[][] newArrays(int rows) {
        double[][] arrays = new double[readers.length][];
        Arrays.setAll(arrays, column -> new double[readers[column] == CellReader.TEXT ? 0 : rows]);
        return arrays;
    }

    private Frame read(Supplier<DataRow> rows, int size, long position, double[][] arrays, KeySink keys) {
        ColumnReader[] columns = new ColumnReader[indices.length];
        Arrays.setAll(columns, column -> new ColumnReader(readers[column], size, arrays[column]));
        for (int row = 0; row < size; row++) {
            DataRow cells = rows.get();
            keys.put(row, cells.getKey());
            copy(cells, row, arrays, columns);
        }
        return Frame.batch(
                schema, Arrays.stream(columns).map(ColumnReader::column).toList(), size, position);
    }

    private void copy(DataRow cells, int row, double[][] arrays, ColumnReader[] columns) {
        for (int column = 0; column < indices.length; column++) {
            DataCell cell = cells.getCell(indices[column]);
            // A test for the final class is several times faster than a cast to one of a cell's many interfaces.
            if (cell instanceof DoubleCell plain && readers[column] == CellReader.NUMBER) {
                arrays[column][row] = plain.getDoubleValue();
            } else {
                columns[column].read(cell, row);
            }
        }
    }

    @FunctionalInterface
    private interface KeySink {
        void put(int row, RowKey key);
    }
}
