package org.codanodes.knime.table;

import java.util.Objects;
import org.codanodes.nodes.table.Column;
import org.codanodes.nodes.table.ColumnType;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataCell;

/** Copies one column of KNIME's rows into a primitive array. */
final class ColumnReader {
    private final CellReader reader;
    private final double[] numbers;
    private @Nullable String @Nullable [] texts;

    /** @param numbers the array to fill, which text leaves unused */
    ColumnReader(CellReader reader, int rows, double[] numbers) {
        this.reader = reader;
        this.numbers = numbers;
        this.texts = reader == CellReader.TEXT ? new String[rows] : null;
    }

    void read(DataCell cell, int row) {
        double number = cell.isMissing() ? Double.NaN : reader.number(cell);
        String text = cell.isMissing() ? null : reader.text(cell, number);
        if (reader != CellReader.TEXT) {
            numbers[row] = number;
        }
        if (text != null) {
            texts = texts == null ? new String[numbers.length] : texts;
            texts[row] = text;
        }
    }

    Column column() {
        return reader.type() == ColumnType.TEXT
                ? Column.ofTexts(Objects.requireNonNull(texts))
                : Column.of(reader.type(), numbers, texts);
    }
}
