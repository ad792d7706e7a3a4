package org.codanodes.workflows.harness;

import java.io.IOException;
import java.time.LocalDate;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataCellDataInput;
import org.knime.core.data.DataCellDataOutput;
import org.knime.core.data.DataCellSerializer;
import org.knime.core.data.time.localdate.LocalDateValue;

/** A date as nodes see KNIME's own: the interface is in KNIME's core, but the cell comes with an extension. */
public final class DateCell extends DataCell implements LocalDateValue {
    private static final long serialVersionUID = 1;

    private final LocalDate date;

    DateCell(LocalDate date) {
        this.date = date;
    }

    @Override
    public LocalDate getLocalDate() {
        return date;
    }

    @Override
    public String toString() {
        return date.toString();
    }

    @Override
    protected boolean equalsDataCell(DataCell other) {
        return date.equals(((DateCell) other).date);
    }

    @Override
    public int hashCode() {
        return date.hashCode();
    }

    /** Stores the day's number. */
    public static final class Serializer implements DataCellSerializer<DateCell> {
        @Override
        public void serialize(DateCell cell, DataCellDataOutput output) throws IOException {
            output.writeLong(cell.date.toEpochDay());
        }

        @Override
        public DateCell deserialize(DataCellDataInput input) throws IOException {
            return new DateCell(LocalDate.ofEpochDay(input.readLong()));
        }
    }
}
