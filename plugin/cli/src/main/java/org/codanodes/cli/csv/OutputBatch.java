package org.codanodes.cli.csv;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.codanodes.nodes.table.Column;
import org.codanodes.nodes.table.DerivedTable;
import org.codanodes.nodes.table.Field;
import org.codanodes.nodes.table.Frame;
import org.codanodes.nodes.table.RowMapper;
import org.codanodes.nodes.table.Schema;
import org.codanodes.nodes.table.Table;

/** A batch of an output table, ready to be written. */
public final class OutputBatch {
    private static final int TYPICAL_CELL_BYTES = 20;

    private final Frame values;
    private final Field firstField;
    private final List<CellWriter> cells;
    private final CellWriter[] writers;

    private OutputBatch(Frame values, Field firstField, List<CellWriter> cells) {
        this.firstField = firstField;
        this.values = values;
        this.cells = cells;
        writers = PlainCells.joined(cells).toArray(new CellWriter[0]);
    }

    /** Computes the table, batch by batch. Columns of a file that the node did not write are copied, not converted. */
    public static void of(Table table, Consumer<OutputBatch> consumer) {
        List<DerivedTable> layers = new ArrayList<>();
        Table base = table;
        while (base instanceof DerivedTable derived) {
            layers.add(0, derived);
            base = derived.source();
        }
        List<String> names = table.schema().names();
        if (base instanceof CsvTable file) {
            copy(file, layers, table.schema(), consumer);
        } else {
            table.read(
                    names,
                    frame -> consumer.accept(new OutputBatch(
                            frame,
                            table.schema().fields().get(0),
                            names.stream()
                                    .map(frame::column)
                                    .map(CellWriter::of)
                                    .toList())));
        }
    }

    private static void copy(CsvTable file, List<DerivedTable> layers, Schema schema, Consumer<OutputBatch> consumer) {
        List<String> names = schema.names();
        List<String> reads = layers.stream()
                .flatMap(layer -> layer.reads().stream())
                .filter(file.schema()::has)
                .distinct()
                .toList();
        Set<String> written = new HashSet<>();
        layers.forEach(layer -> written.addAll(Field.names(layer.writes())));
        List<String> shown = names.stream()
                .filter(name -> written.contains(name) || reads.contains(name))
                .toList();
        List<RowMapper> mappers =
                layers.stream().map(layer -> layer.mappers().get()).toList();
        file.copy(reads, (rows, copying) -> {
            Frame frame = rows;
            for (int i = 0; i < layers.size(); i++) {
                DerivedTable layer = layers.get(i);
                frame = frame.with(layer.writes(), mappers.get(i).map(frame.load(layer.reads())));
            }
            List<CellWriter> cells = new ArrayList<>();
            for (String name : names) {
                cells.add(written.contains(name) ? CellWriter.of(frame.column(name)) : copying.apply(name));
            }
            consumer.accept(new OutputBatch(frame.load(shown), schema.fields().get(0), cells));
        });
        mappers.forEach(RowMapper::finish);
    }

    /** The columns that the node read or wrote. */
    public Frame values() {
        return values;
    }

    /** The first rows of those, after the table's first column if that labels them. Only for the time of the call. */
    public Frame leadingRows(int most) {
        Frame rows =
                values.select(IntStream.range(0, Math.min(most, values.rows())).toArray());
        if (firstField.type().isNumeric() || rows.schema().has(firstField.name())) {
            return rows;
        }
        String[] labels = new String[rows.rows()];
        Arrays.setAll(labels, row -> {
            OutputBytes cell = new OutputBytes(0);
            cells.get(0).write(row, cell);
            String text = cell.text();
            return text.startsWith("\"") ? text.substring(1, text.length() - 1).replace("\"\"", "\"") : text;
        });
        List<String> names = new ArrayList<>(rows.schema().names());
        names.add(0, firstField.name());
        return rows.with(List.of(Field.text(firstField.name())), List.of(Column.ofTexts(labels)))
                .load(names);
    }

    /** Only for the time of the call that handed over this batch. */
    void addLines(int from, int to, OutputBytes text) {
        text.reserve((to - from) * cells.size() * TYPICAL_CELL_BYTES);
        for (int row = from; row < to; row++) {
            addLine(writers, cells.size(), row, text);
        }
    }

    private static void addLine(CellWriter[] writers, int columns, int row, OutputBytes text) {
        int start = text.length();
        for (CellWriter cell : writers) {
            cell.write(row, text);
            text.add(',');
        }
        if (text.length() - start == columns) {
            // A line of bare separators would be skipped as blank.
            text.cutTo(start);
            text.add("NA" + ",".repeat(columns));
        }
        text.cutTo(text.length() - 1);
        text.add('\n');
    }
}
