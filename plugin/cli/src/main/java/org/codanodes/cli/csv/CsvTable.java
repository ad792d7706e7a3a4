package org.codanodes.cli.csv;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.codanodes.cli.csv.Layout.Slot;
import org.codanodes.nodes.Refusal;
import org.codanodes.nodes.table.Column;
import org.codanodes.nodes.table.Field;
import org.codanodes.nodes.table.Frame;
import org.codanodes.nodes.table.Schema;
import org.codanodes.nodes.table.Table;
import org.jspecify.annotations.Nullable;

/** A CSV file as a table. Each pass streams the file, unless the last pass's columns were small enough to keep. */
public final class CsvTable implements Table {
    private final Dialect dialect;
    private final Header header;
    private final Layout layout;
    private final Schema schema;
    private final Listener listener;
    private volatile SoftReference<List<Frame>> kept = new SoftReference<>(List.of());

    /** Hears, from any thread, of oddities in the file, perhaps more than once, and of the rows read in a pass. */
    public record Listener(Consumer<String> warnings, LongConsumer rowsRead) {}

    private CsvTable(Dialect dialect, Header header, Layout layout, Listener listener) {
        this.dialect = dialect;
        this.header = header;
        this.layout = layout;
        this.listener = listener;
        this.schema = Schema.of(layout.slots().stream()
                .map(slot -> new Field(slot.name(), slot.reading().type()))
                .toList());
    }

    public static CsvTable open(Source file, CsvOptions options, Survey survey, Listener listener) {
        try {
            Dialect dialect = Dialect.detect(file, options);
            Header header = Header.find(dialect, options.headerLine(), listener.warnings());
            Layout layout = Layout.survey(dialect, header, options, survey == Survey.ALL_ROWS, listener.warnings());
            if (layout.isAmbiguous() && !layout.complete()) {
                layout = Layout.survey(dialect, header, options, true, listener.warnings());
            }
            return new CsvTable(dialect, header, layout, listener);
        } catch (IOException problem) {
            throw new UncheckedIOException(problem);
        }
    }

    @Override
    public Schema schema() {
        return schema;
    }

    @Override
    public void read(List<String> columns, Consumer<Frame> batches) {
        List<Frame> known = kept.get();
        int batchRows = Table.batchRows(columns.size());
        if (known != null && canServe(known, columns, batchRows)) {
            known.forEach(frame -> batches.accept(frame.load(columns)));
            return;
        }
        Framer framer = new Framer(columns, batchRows, batches);
        scan(framer::add);
        framer.finish();
    }

    /** The batches must be those of a fresh pass, or sums over them would round differently. */
    private static boolean canServe(List<Frame> known, List<String> columns, int batchRows) {
        return !known.isEmpty()
                && columns.stream().allMatch(known.get(0).schema()::has)
                && (known.size() == 1
                        ? known.get(0).rows() <= batchRows
                        : known.get(0).rows() == batchRows);
    }

    Layout layout() {
        return layout;
    }

    /** The named columns of one batch, whose first row has the given position. */
    Frame frame(List<String> columns, Batch batch, long position) {
        List<ColumnBuilder> builders = builders(columns, batch.rows());
        builders.forEach(builder -> builder.add(batch, 0, batch.rows()));
        return frame(columns, builders, batch.rows(), position);
    }

    private Frame frame(List<String> columns, List<ColumnBuilder> builders, int rows, long position) {
        List<Column> values = builders.stream()
                .map(builder -> builder.build(listener.warnings()))
                .toList();
        return Frame.batch(Schema.of(schema.fields(columns)), values, rows, position);
    }

    private List<ColumnBuilder> builders(List<String> columns, int capacity) {
        List<ColumnBuilder> builders = new ArrayList<>();
        for (String name : columns) {
            Slot slot = layout.slots().get(schema.indexOf(name));
            if (slot.reading() instanceof Reading.Ambiguous ambiguous) {
                throw new Refusal(ambiguous.why());
            }
            builders.add(new ColumnBuilder(slot, layout, capacity));
        }
        return builders;
    }

    /** Hands over the rows as text. A second thread splits the next batch into cells meanwhile. */
    void scan(Consumer<Batch> consumer) {
        ExecutorService reader = Executors.newSingleThreadExecutor();
        try (Batches batches = new Batches(dialect, header, listener.warnings())) {
            long rows = 0;
            Batch batch = batches.next();
            while (batch != null) {
                CompletableFuture<Batch> next =
                        batches.isEnded() ? null : CompletableFuture.supplyAsync(batches::next, reader);
                layout.checkBlanks(batch);
                consumer.accept(batch);
                rows += batch.rows();
                listener.rowsRead().accept(rows);
                batch = next == null ? null : await(next);
            }
        } catch (IOException problem) {
            throw new UncheckedIOException(problem);
        } finally {
            reader.shutdown();
        }
    }

    private static @Nullable Batch await(CompletableFuture<Batch> next) {
        try {
            return next.join();
        } catch (CompletionException failure) {
            if (failure.getCause() instanceof Error error) {
                throw error;
            }
            throw failure.getCause() instanceof RuntimeException cause ? cause : failure;
        }
    }

    /** Regroups one pass's rows into frames of a fixed length, and keeps them while they take little of the memory. */
    private final class Framer {
        private static final int BYTES_PER_TEXT = 64;

        private final List<String> columns;
        private final int batchRows;
        private final Consumer<Frame> consumer;
        private final long mostKeptRows;
        private final List<Frame> frames = new ArrayList<>();
        private List<ColumnBuilder> builders;
        private int rows;
        private long position;

        Framer(List<String> columns, int batchRows, Consumer<Frame> consumer) {
            this.columns = columns;
            this.batchRows = batchRows;
            this.consumer = consumer;
            this.builders = builders(columns, batchRows);
            long rowBytes = schema.fields(columns).stream()
                    .mapToLong(field -> field.type().isNominal() ? BYTES_PER_TEXT : Double.BYTES)
                    .sum();
            this.mostKeptRows = Runtime.getRuntime().maxMemory() / 8 / Math.max(1, rowBytes);
        }

        void add(Batch batch) {
            for (int from = 0; from < batch.rows(); ) {
                int to = Math.min(batch.rows(), from + batchRows - rows);
                for (ColumnBuilder builder : builders) {
                    builder.add(batch, from, to);
                }
                rows += to - from;
                from = to;
                if (rows == batchRows) {
                    emit();
                    builders = builders(columns, batchRows);
                }
            }
        }

        private void emit() {
            Frame frame = frame(columns, builders, rows, position);
            position += rows;
            rows = 0;
            frames.add(frame);
            if (position > mostKeptRows) {
                frames.clear();
            }
            consumer.accept(frame);
        }

        void finish() {
            if (rows > 0) {
                emit();
            }
            kept = new SoftReference<>(frames);
        }
    }
}
