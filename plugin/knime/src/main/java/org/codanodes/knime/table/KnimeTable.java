package org.codanodes.knime.table;

import java.lang.ref.SoftReference;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.codanodes.nodes.Limits;
import org.codanodes.nodes.table.Frame;
import org.codanodes.nodes.table.Schema;
import org.codanodes.nodes.table.Table;
import org.knime.core.data.DataRow;
import org.knime.core.node.BufferedDataTable;

/** A KNIME table, read batch by batch and only in the columns that are asked for. */
public final class KnimeTable implements Table {
    /** Of Java's memory. The batches are held softly, so they give way to anything else that needs it. */
    private static final double KEPT_SHARE = 0.125;

    private static final int KEY_BYTES = 16;

    private final BufferedDataTable table;
    private final Schema schema;
    private final Progress progress;
    private volatile SoftReference<FirstPass> firstPass = new SoftReference<>(null);

    /** The batches of a pass, kept for the next: a learner reads its table to fit, and again to score the fit. */
    private record FirstPass(List<String> columns, List<Frame> batches) {
        FirstPass(List<String> columns) {
            this(List.copyOf(columns), new CopyOnWriteArrayList<>());
        }

        long rows() {
            return batches.stream().mapToLong(Frame::rows).sum();
        }

        void replay(Consumer<Frame> consumer, Progress progress) {
            DoubleConsumer stage = progress.reading();
            for (int index = 0; index < batches.size(); index++) {
                progress.checkCancelled();
                consumer.accept(batches.get(index));
                stage.accept((index + 1.0) / batches.size());
            }
        }
    }

    /** Reading moves the progress bar and heeds Cancel. */
    public KnimeTable(BufferedDataTable table, Progress progress) {
        this.table = table;
        this.schema = Schemas.of(table.getDataTableSpec());
        this.progress = progress;
    }

    @Override
    public Schema schema() {
        return schema;
    }

    @Override
    public void read(List<String> columns, Consumer<Frame> consumer) {
        FirstPass earlier = firstPass.get();
        if (earlier != null && earlier.columns().equals(columns) && earlier.rows() == table.size()) {
            earlier.replay(consumer, progress);
            return;
        }
        SoftReference<FirstPass> pass = new SoftReference<>(mayKeep(columns) ? new FirstPass(columns) : null);
        firstPass = pass;
        Consumer<Frame> keeping = batch -> {
            Optional.ofNullable(pass.get()).ifPresent(kept -> kept.batches().add(batch));
            consumer.accept(batch);
        };
        ParallelReading reading =
                new ParallelReading(table, new BatchReader(table.getDataTableSpec(), schema, columns), progress);
        if (mayKeep(columns)) {
            reading.fromTwoPlaces(keeping);
        } else {
            reading.oneBatchAhead(keeping);
        }
    }

    /** Where KNIME holds the rows in memory, reading them twice is quicker than finding memory for a copy. */
    @Override
    public void scan(List<String> columns, Consumer<Frame> consumer) {
        BatchReader reader = new BatchReader(table.getDataTableSpec(), schema, columns);
        if (isHeld(reader)) {
            new ParallelReading(table, reader, progress).inTurns(consumer);
        } else {
            read(columns, consumer);
        }
    }

    /** KNIME does not say where a table lies, but rows from a file or from columns are new objects in each pass. */
    @SuppressWarnings("ReferenceEquality")
    private boolean isHeld(BatchReader reader) {
        try (RowPass one = new RowPass(table, reader.indices(), progress, fraction -> {});
                RowPass other = new RowPass(table, reader.indices(), progress, fraction -> {})) {
            if (!one.hasNext()) {
                return false;
            }
            DataRow row = one.next();
            DataRow again = other.next();
            return row.getKey() == again.getKey()
                    && Arrays.stream(reader.indices()).allMatch(index -> row.getCell(index) == again.getCell(index));
        }
    }

    /** Text is left out, since its size is unknown. */
    private boolean mayKeep(List<String> columns) {
        double bytes = (double) table.size() * (Double.BYTES * columns.size() + KEY_BYTES);
        return bytes <= KEPT_SHARE * (double) Runtime.getRuntime().maxMemory()
                && schema.fields(columns).stream()
                        .allMatch(field -> field.type().isNumeric());
    }

    /** KNIME knows the number of rows, so the cells go straight into whole columns. */
    @Override
    public Frame load(List<String> columns) {
        Limits.require(table.size(), Integer.MAX_VALUE - 8, "rows", "Use a sample of them.");
        BatchReader reader = new BatchReader(
                table.getDataTableSpec(), schema, columns.stream().distinct().toList());
        try (RowPass rows = new RowPass(table, reader.indices(), progress, progress.reading())) {
            return reader.read(rows::next, (int) table.size(), 0);
        }
    }

    BufferedDataTable table() {
        return table;
    }
}
