package org.codanodes.nodes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.codanodes.estimators.matrix.Matrix;
import org.codanodes.nodes.example.ExampleDataNode;
import org.codanodes.nodes.table.Column;
import org.codanodes.nodes.table.ColumnType;
import org.codanodes.nodes.table.Field;
import org.codanodes.nodes.table.Frame;
import org.codanodes.nodes.table.Schema;
import org.codanodes.nodes.table.Table;

/** Tables for tests. */
public final class Tables {
    private Tables() {}

    public static Frame example(String name) {
        return ExampleDataNode.table(name);
    }

    /** Comma-separated lines, the header first. A column with any number is numeric, and an empty cell is missing. */
    public static Frame parse(String... lines) {
        List<Field> fields = new ArrayList<>();
        List<Column> columns = new ArrayList<>();
        for (String name : lines[0].split(",")) {
            int index = fields.size();
            String[] cells = Arrays.stream(lines)
                    .skip(1)
                    .map(line -> line.split(",", -1)[index])
                    .map(cell -> cell.isEmpty() ? null : cell)
                    .toArray(String[]::new);
            double[] numbers = Column.ofTexts(cells).numbers();
            boolean text = Arrays.stream(numbers).allMatch(Double::isNaN)
                    && Arrays.stream(cells).anyMatch(cell -> cell != null);
            if (!text) {
                Arrays.setAll(cells, row -> Double.isNaN(numbers[row]) ? cells[row] : null);
            }
            fields.add(new Field(name, text ? ColumnType.TEXT : ColumnType.NUMBER));
            columns.add(text ? Column.ofTexts(cells) : Column.of(ColumnType.NUMBER, numbers, cells));
        }
        return Frame.of(Schema.of(fields), columns);
    }

    /** The matrix's columns as PREFIX1, PREFIX2 and so on. */
    public static Frame numbered(String prefix, Matrix values) {
        return Frame.ofNumbers(
                IntStream.rangeClosed(1, values.columns())
                        .mapToObj(number -> prefix + number)
                        .toList(),
                values);
    }

    /** The left table with the right one's columns written into it. */
    public static Frame beside(Frame left, Frame right) {
        return left.with(
                right.schema().fields(),
                right.schema().names().stream().map(right::column).toList());
    }

    /** The given rows as a table of their own. */
    public static Frame rows(Frame table, int... picked) {
        return Frame.of(
                table.schema(),
                table.schema().names().stream()
                        .map(name -> table.column(name).select(picked))
                        .toList());
    }

    public static Table inBatches(Frame table, int batchRows) {
        return new Table() {
            @Override
            public Schema schema() {
                return table.schema();
            }

            @Override
            public void read(List<String> columns, Consumer<Frame> batches) {
                for (int from = 0; from < table.rows(); from += batchRows) {
                    int[] rows = IntStream.range(from, Math.min(table.rows(), from + batchRows))
                            .toArray();
                    List<Column> values = columns.stream()
                            .map(name -> table.column(name).select(rows))
                            .toList();
                    batches.accept(Frame.batch(Schema.of(table.schema().fields(columns)), values, rows.length, from));
                }
            }

            /** Spoils each batch after its call, as a host does that fills the same arrays again. */
            @Override
            public void scan(List<String> columns, Consumer<Frame> batches) {
                read(
                        columns,
                        batches.andThen(batch -> columns.forEach(
                                name -> Arrays.fill(batch.column(name).numbers(), -1))));
            }
        };
    }
}
