package org.codanodes.cli.csv;

import com.fasterxml.jackson.core.io.NumberOutput;
import org.codanodes.cli.csv.Layout.Slot;
import org.codanodes.nodes.table.CellText;
import org.codanodes.nodes.table.Column;

/** Appends the cells of one column of a batch to lines of CSV. */
@FunctionalInterface
interface CellWriter {
    void write(int row, StringBuilder line);

    static CellWriter of(Column column) {
        if (!column.type().isNumeric()) {
            return (row, line) -> text(column.text(row), line);
        }
        double[] numbers = column.numbers();
        return (row, line) -> {
            if (Double.isNaN(numbers[row])) {
                text(column.text(row), line);
            } else {
                number(numbers[row], line);
            }
        };
    }

    /** Copies cells as they were written, except numbers and dates whose spelling only their own file explains. */
    static CellWriter copying(Batch batch, Slot slot, Layout layout) {
        Cells cells = batch.cells();
        return (row, line) -> {
            int cell = batch.cell(row, slot.position());
            if (slot.reading() instanceof Reading.Numbers numbers && numbers.usual()) {
                copyNumber(numbers.style(), cells, cell, line);
            } else if (slot.reading() instanceof Reading.Days days) {
                copyDate(days, cells, cell, line);
            } else if (layout.isMissingText(cells, cell)) {
                line.append(cells.asWritten(cell));
            } else {
                text(cells.text(cell), line);
            }
        };
    }

    private static void copyNumber(NumberStyle style, Cells cells, int cell, StringBuilder line) {
        if (style.isPlain(cells.characters(), cells.start(cell), cells.end(cell))) {
            line.append(cells.characters(), cells.start(cell), cells.end(cell) - cells.start(cell));
            return;
        }
        double value = style.parse(cells, cell);
        if (!Double.isNaN(value)) {
            number(value, line);
        } else if (!Missing.anywhere(cells.asWritten(cell))) {
            text(cells.text(cell), line);
        }
    }

    private static void copyDate(Reading.Days reading, Cells cells, int cell, StringBuilder line) {
        String written = cells.asWritten(cell);
        double days = written.indexOf('-') == "yyyy".length() ? Double.NaN : Dates.parse(written, reading.order());
        if (!Double.isNaN(days)) {
            line.append(CellText.iso(days));
        } else if (!Missing.anywhere(written)) {
            text(cells.text(cell), line);
        }
    }

    private static void number(double value, StringBuilder line) {
        if (value == Math.rint(value) && Math.abs(value) < 1e15) {
            line.append((long) value);
        } else {
            line.append(NumberOutput.toString(value, true));
        }
    }

    /** Quotes also what another separator would cut, and text that would otherwise read back as missing. */
    static void text(String text, StringBuilder line) {
        String guarded = FormulaGuard.add(text);
        boolean quoted = !text.isEmpty() && Missing.anywhere(text);
        for (int i = 0; i < guarded.length() && !quoted; i++) {
            quoted = ",;|\t\"\r\n".indexOf(guarded.charAt(i)) >= 0;
        }
        if (quoted) {
            line.append('"').append(guarded.replace("\"", "\"\"")).append('"');
        } else {
            line.append(guarded);
        }
    }
}
