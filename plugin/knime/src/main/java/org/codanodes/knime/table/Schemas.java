package org.codanodes.knime.table;

import java.util.List;
import org.codanodes.nodes.table.CellText;
import org.codanodes.nodes.table.Column;
import org.codanodes.nodes.table.ColumnType;
import org.codanodes.nodes.table.Field;
import org.codanodes.nodes.table.Schema;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataColumnSpecCreator;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.def.BooleanCell;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.LongCell;
import org.knime.core.data.def.StringCell;

/** KNIME's column types as the nodes see them, and back. */
public final class Schemas {
    private Schemas() {}

    public static Schema of(DataTableSpec spec) {
        return Schema.of(spec.stream()
                .map(column -> new Field(column.getName(), typeOf(column)))
                .toList());
    }

    public static ColumnType typeOf(DataColumnSpec column) {
        return CellReader.of(column.getType()).type();
    }

    /**
     * The spec of an output before execution. If it begins with the input's columns, those keep their exact types,
     * properties and domains. If it adds none, the node writes into numbers in place, whose domains are then unknown.
     */
    public static DataTableSpec announced(Schema schema, DataTableSpec input) {
        int kept = input.getNumColumns();
        if (schema.size() < kept
                || !schema.names().subList(0, kept).equals(of(input).names())) {
            return knimeSpec(schema);
        }
        List<Field> fields = withKnimeNames(schema).fields();
        DataColumnSpec[] columns = new DataColumnSpec[schema.size()];
        for (int index = 0; index < columns.length; index++) {
            Field field = fields.get(index);
            if (index >= kept || typeOf(input.getColumnSpec(index)) != field.type()) {
                columns[index] = knimeSpec(field);
            } else if (columns.length == kept && field.type() == ColumnType.NUMBER) {
                columns[index] = new DataColumnSpecCreator(
                                field.name(), input.getColumnSpec(index).getType())
                        .createSpec();
            } else {
                columns[index] = input.getColumnSpec(index);
            }
        }
        return new DataTableSpec(columns);
    }

    /** KNIME trims names and takes no blank one. Names come from users' text, and must stay distinct after that. */
    static Schema withKnimeNames(Schema schema) {
        return Schema.of(schema.fields().stream()
                .map(field -> new Field(
                        field.name().trim().isEmpty() ? "(blank)" : field.name().trim(), field.type()))
                .toList());
    }

    static DataTableSpec knimeSpec(Schema schema) {
        return new DataTableSpec(
                withKnimeNames(schema).fields().stream().map(Schemas::knimeSpec).toArray(DataColumnSpec[]::new));
    }

    static DataColumnSpec knimeSpec(Field field) {
        DataType type =
                switch (field.type()) {
                    case NUMBER -> DoubleCell.TYPE;
                    case INTEGER -> LongCell.TYPE;
                    case BOOLEAN -> BooleanCell.TYPE;
                    case TEXT, DATE, OTHER -> StringCell.TYPE;
                };
        return new DataColumnSpecCreator(field.name(), type).createSpec();
    }

    /** One row of the columns as cells of the types that {@link #knimeSpec(Field)} gives. */
    static DataCell[] cells(List<Field> fields, List<Column> columns, int row) {
        DataCell[] cells = new DataCell[fields.size()];
        for (int index = 0; index < cells.length; index++) {
            cells[index] = cell(fields.get(index).type(), columns.get(index), row);
        }
        return cells;
    }

    private static DataCell cell(ColumnType type, Column column, int row) {
        if (type == ColumnType.TEXT || type == ColumnType.OTHER) {
            return column.isMissing(row) ? DataType.getMissingCell() : new StringCell(column.text(row));
        }
        double value = column.numbers()[row];
        if (Double.isNaN(value)) {
            return DataType.getMissingCell();
        }
        return switch (type) {
            case INTEGER -> new LongCell((long) value);
            case BOOLEAN -> value == 0 ? BooleanCell.FALSE : BooleanCell.TRUE;
            case DATE -> new StringCell(CellText.iso(value));
            default -> new DoubleCell(value);
        };
    }
}
