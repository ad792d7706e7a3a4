package org.codanodes.nodes.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import org.codanodes.estimators.matrix.Matrix;

/** An immutable table in memory: a whole one, a batch of a larger one, or a view of some rows of either. */
public final class Frame implements Table {
    private final Schema schema;
    private final int rows;
    private final IntToLongFunction positions;
    private final IntFunction<Column> source;
    private final AtomicReferenceArray<Column> columns;
    private final Optional<Frame> skipped;

    private Frame(
            Schema schema, int rows, IntToLongFunction positions, IntFunction<Column> source, Optional<Frame> skipped) {
        this.skipped = skipped;
        this.schema = schema;
        this.rows = rows;
        this.positions = positions;
        this.source = source;
        this.columns = new AtomicReferenceArray<>(schema.size());
    }

    /** A whole table. A column of numbers may fill a field of any type but text. */
    public static Frame of(Schema schema, List<Column> columns) {
        return batch(schema, columns, columns.isEmpty() ? 0 : columns.get(0).size(), 0);
    }

    /** The rows of a larger table from the given position on. */
    public static Frame batch(Schema schema, List<Column> columns, int rows, long firstPosition) {
        if (columns.size() != schema.size() || columns.stream().anyMatch(column -> column.size() != rows)) {
            throw new IllegalArgumentException("The columns do not fit " + schema + " with " + rows + " rows.");
        }
        List<Column> typed = new ArrayList<>(columns.size());
        for (Field field : schema.fields()) {
            typed.add(columns.get(typed.size()).as(field.type()));
        }
        return new Frame(schema, rows, row -> firstPosition + row, typed::get, Optional.empty());
    }

    /** A table of numbers that shares the matrix's arrays. */
    public static Frame ofNumbers(List<String> names, Matrix values) {
        return batch(Schema.of(Field.numbers(names)), Column.ofEach(values.columnArrays()), values.rows(), 0);
    }

    static Frame concatenate(Schema schema, List<Frame> batches) {
        List<Column> columns = new ArrayList<>();
        for (Field field : schema.fields()) {
            columns.add(Column.concatenate(
                    field.type(),
                    batches.stream().map(batch -> batch.column(field.name())).toList()));
        }
        return batch(schema, columns, batches.stream().mapToInt(Frame::rows).sum(), 0);
    }

    @Override
    public Schema schema() {
        return schema;
    }

    public int rows() {
        return rows;
    }

    /** Where the row stands in the user's table, from 0. */
    public long position(int row) {
        return positions.applyAsLong(row);
    }

    /** "row 3": how a message names the row, counting the user's rows from 1. */
    public String rowName(int row) {
        return "row " + (position(row) + 1);
    }

    public Column column(String name) {
        return column(schema.indexOf(name));
    }

    public Column column(int index) {
        Column column = columns.get(index);
        if (column == null) {
            column = source.apply(index);
            columns.set(index, column);
        }
        return column;
    }

    /** The named columns as numbers, sharing their arrays. */
    public Matrix numbers(List<String> names) {
        return Matrix.ofColumns(
                rows, names.stream().map(name -> column(name).numbers()).toList());
    }

    /** A view of the given rows, which keep their positions. A column is gathered when it is first asked for. */
    public Frame select(int[] picked) {
        return new Frame(
                schema,
                picked.length,
                row -> position(picked[row]),
                index -> column(index).select(picked),
                skipped);
    }

    /** As {@link #select}, remembering the rows that were left out for missing values. */
    public Frame selectSkipping(int[] picked, int[] incomplete) {
        Frame view = select(picked);
        return new Frame(schema, view.rows, view.positions, view.source, Optional.of(select(incomplete)));
    }

    /** The rows that were skipped on the way to this view. They still mark time steps, and may serve as lags. */
    public Optional<Frame> skipped() {
        return skipped;
    }

    /** The same rows with the given columns written into them, as {@link Schema#with} places them. */
    public Frame with(List<Field> fields, List<Column> values) {
        Schema changed = schema.with(fields);
        Column[] written = new Column[changed.size()];
        for (int i = 0; i < fields.size(); i++) {
            written[changed.indexOf(fields.get(i).name())] =
                    values.get(i).as(fields.get(i).type());
        }
        return new Frame(
                changed, rows, positions, index -> written[index] == null ? column(index) : written[index], skipped);
    }

    /** A view in which each column that the other schema has too is of the type that it has there. */
    public Frame typedAs(Schema other) {
        List<Field> fields = schema.fields().stream()
                .map(field -> other.has(field.name()) ? other.field(field.name()) : field)
                .toList();
        return new Frame(
                Schema.of(fields),
                rows,
                positions,
                index -> column(index).convertedTo(fields.get(index).type()),
                skipped.map(others -> others.typedAs(other)));
    }

    /** A view of the named columns. */
    @Override
    public Frame load(List<String> names) {
        Schema picked = Schema.of(schema.fields(names.stream().distinct().toList()));
        return new Frame(
                picked,
                rows,
                positions,
                index -> column(picked.fields().get(index).name()),
                skipped.map(others ->
                        others.load(names.stream().filter(others.schema::has).toList())));
    }

    /** Being in memory already, a frame is its own single batch. */
    @Override
    public void read(List<String> names, Consumer<Frame> batches) {
        if (rows > 0) {
            batches.accept(load(names));
        }
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder(schema.names().toString());
        for (int row = 0; row < Math.min(rows, 20); row++) {
            int shown = row;
            String[] cells = new String[schema.size()];
            Arrays.setAll(cells, index -> column(index).text(shown));
            text.append('\n').append(Arrays.toString(cells));
        }
        return text.toString();
    }
}
