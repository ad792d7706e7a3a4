package org.codanodes.workflows.harness;

import java.io.IOException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZonedDateTime;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataCellDataInput;
import org.knime.core.data.DataCellDataOutput;
import org.knime.core.data.DataCellSerializer;
import org.knime.core.data.time.localdate.LocalDateValue;
import org.knime.core.data.time.localdatetime.LocalDateTimeValue;
import org.knime.core.data.time.zoneddatetime.ZonedDateTimeValue;

/** Dates as nodes see KNIME's own: the interfaces are in KNIME's core, but the cells come with an extension. */
public abstract class DateCell extends DataCell {
    private static final long serialVersionUID = 1;

    private final String iso;

    DateCell(String iso) {
        this.iso = iso;
    }

    /** The kind of cell that the ISO text calls for. */
    static DateCell of(String iso) {
        if (!iso.contains("T")) {
            return new Day(iso);
        }
        return iso.matches(".*T.*[Z+-].*") ? new Zoned(iso) : new Local(iso);
    }

    @Override
    public String toString() {
        return iso;
    }

    @Override
    protected boolean equalsDataCell(DataCell other) {
        return iso.equals(other.toString());
    }

    @Override
    public int hashCode() {
        return iso.hashCode();
    }

    /** Without a time of day. */
    public static final class Day extends DateCell implements LocalDateValue {
        private static final long serialVersionUID = 1;

        Day(String iso) {
            super(iso);
        }

        @Override
        public LocalDate getLocalDate() {
            return LocalDate.parse(toString());
        }
    }

    /** With a time of day, but no zone. */
    public static final class Local extends DateCell implements LocalDateTimeValue {
        private static final long serialVersionUID = 1;

        Local(String iso) {
            super(iso);
        }

        @Override
        public LocalDateTime getLocalDateTime() {
            return LocalDateTime.parse(toString());
        }
    }

    /** Offers its local time too, so a reader that ignores the zone gets other numbers. */
    public static final class Zoned extends DateCell implements ZonedDateTimeValue, LocalDateTimeValue {
        private static final long serialVersionUID = 1;

        Zoned(String iso) {
            super(iso);
        }

        @Override
        public ZonedDateTime getZonedDateTime() {
            return ZonedDateTime.parse(toString());
        }

        @Override
        public LocalDateTime getLocalDateTime() {
            return getZonedDateTime().toLocalDateTime();
        }
    }

    /** KNIME wants one serializer for each class of cell; all store the text. */
    abstract static class Serializer<T extends DateCell> implements DataCellSerializer<T> {
        @Override
        public void serialize(T cell, DataCellDataOutput output) throws IOException {
            output.writeUTF(cell.toString());
        }
    }

    public static final class DaySerializer extends Serializer<Day> {
        @Override
        public Day deserialize(DataCellDataInput input) throws IOException {
            return new Day(input.readUTF());
        }
    }

    public static final class LocalSerializer extends Serializer<Local> {
        @Override
        public Local deserialize(DataCellDataInput input) throws IOException {
            return new Local(input.readUTF());
        }
    }

    public static final class ZonedSerializer extends Serializer<Zoned> {
        @Override
        public Zoned deserialize(DataCellDataInput input) throws IOException {
            return new Zoned(input.readUTF());
        }
    }
}
