package org.codanodes.cli.csv;

import org.codanodes.cli.csv.Layout.Slot;
import org.codanodes.nodes.table.CellText;
import org.codanodes.nodes.table.Column;
import org.codanodes.nodes.table.Periods;

/** Appends the cells of one column of a batch to lines of CSV. */
@FunctionalInterface
interface CellWriter {
    void write(int row, OutputBytes line);

    static CellWriter of(Column column) {
        if (!column.type().isNumeric()) {
            return (row, line) -> text(column.text(row), line);
        }
        double[] numbers = column.numbers();
        return (row, line) -> {
            if (Double.isNaN(numbers[row])) {
                text(column.text(row), line);
            } else {
                line.add(numbers[row]);
            }
        };
    }

    static CellWriter copying(Batch batch, Slot slot, Layout layout) {
        return (row, line) -> copy(batch.cells(), batch.cell(row, slot.position()), slot, layout, line);
    }

    /** Copies a cell as it was written, except numbers and dates whose spelling only their own file explains. */
    static void copy(CellBuffer cells, int cell, Slot slot, Layout layout, OutputBytes line) {
        if (slot.reading() instanceof Reading.Numbers numbers && numbers.certain()) {
            copyNumber(numbers.style(), cells, cell, line);
        } else if (slot.reading() instanceof Reading.Days days) {
            copyDate(days, cells, cell, line);
        } else if (slot.reading() instanceof Reading.Measurements measurements) {
            copyNumber(measurements.style(), cells, cell, line);
        } else if (layout.isMissingText(slot, cells, cell)) {
            line.add(cells.asWritten(cell));
        } else if (slot.reading().type().isNumeric() && NumberStyle.isNumber(cells.asWritten(cell))) {
            // A guard would spoil a negative number, and a number is no formula.
            quote(cells.asWritten(cell), line);
        } else {
            text(cells.text(cell), line);
        }
    }

    private static void copyNumber(NumberStyle style, CellBuffer cells, int cell, OutputBytes line) {
        if (style.isPlain(cells.characters(), cells.start(cell), cells.end(cell))) {
            line.add(cells.characters(), cells.start(cell), cells.end(cell));
            return;
        }
        double value = style.parse(cells, cell);
        if (!Double.isNaN(value)) {
            line.add(value);
        } else if (!Missing.anywhere(cells.asWritten(cell))) {
            text(style.withPlainLimit(cells.text(cell)), line);
        }
    }

    private static void copyDate(Reading.Days reading, CellBuffer cells, int cell, OutputBytes line) {
        String written = cells.asWritten(cell);
        double days = written.indexOf('-') == "yyyy".length() ? Double.NaN : Dates.parse(written, reading.order());
        // A doubtful century is left for whoever uses the column to be warned of.
        if (!Double.isNaN(days) && !Periods.landsInTheFuture(written, days)) {
            line.add(CellText.iso(days));
        } else if (!Missing.anywhere(written)) {
            text(cells.text(cell), line);
        }
    }

    static void text(String text, OutputBytes line) {
        quote(FormulaGuard.add(text), line);
    }

    /** Quotes also what another separator would cut, and text that would otherwise read back as missing. */
    private static void quote(String text, OutputBytes line) {
        line.add(TextFile.cell(text, !text.isEmpty() && Missing.anywhere(text)));
    }
}
