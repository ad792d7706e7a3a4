package org.codanodes.cli.csv;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import org.codanodes.cli.csv.Layout.Slot;
import org.codanodes.nodes.Refusal;
import org.codanodes.nodes.table.Column;
import org.codanodes.nodes.table.Field;
import org.codanodes.nodes.table.Frame;
import org.codanodes.nodes.table.Schema;
import org.codanodes.nodes.table.Table;

/** A CSV file as a table. Each pass streams the file, unless the last pass's columns were small enough to keep. */
public final class CsvTable implements Table {
    private final Dialect dialect;
    private final Header header;
    private final Layout layout;
    private final Schema schema;
    private final Listener listener;
    private final int threads;
    private final Set<String> doubted = new HashSet<>();
    private volatile SoftReference<List<Frame>> kept = new SoftReference<>(List.of());

    /** Hears, from any thread, of oddities in the file, perhaps more than once, and of the rows read in a pass. */
    public record Listener(Consumer<String> warnings, LongConsumer rowsRead) {}

    private CsvTable(Dialect dialect, Header header, Layout layout, Listener listener, int threads) {
        this.threads = threads;
        this.dialect = dialect;
        this.header = header;
        this.layout = layout;
        this.listener = listener;
        this.schema = Schema.of(layout.slots().stream()
                .map(slot -> new Field(slot.name(), slot.reading().type()))
                .toList());
    }

    /** Opens a file to be read on all cores. */
    public static CsvTable open(Source file, CsvOptions options, Survey survey, Listener listener) {
        return open(file, options, survey, listener, Runtime.getRuntime().availableProcessors());
    }

    /** Learns the file's form and its columns' types, and refuses what is no table. */
    public static CsvTable open(Source file, CsvOptions options, Survey survey, Listener listener, int threads) {
        try {
            Dialect dialect = Dialect.detect(file, options);
            Header header = Header.find(dialect, options.headerLine(), listener.warnings());
            Layout layout = Layout.survey(dialect, header, options, survey == Survey.ALL_ROWS, listener.warnings());
            if (layout.isAmbiguous() && !layout.complete()) {
                layout = Layout.survey(dialect, header, options, true, listener.warnings());
            }
            return new CsvTable(dialect, header, layout, listener, threads);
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
        Framer framer = new Framer(this, columns, batches);
        pass(columns, false, framer::add, framer::add);
        kept = new SoftReference<>(framer.finish());
    }

    /** What the row of units says about the column; empty if nothing. */
    public String unit(String column) {
        int position = slot(column).position();
        return position < header.units().size() ? header.units().get(position) : "";
    }

    /** What the survey saw in the column, beyond its type. */
    public Content content(String column) {
        return slot(column).content();
    }

    Slot slot(String column) {
        return layout.slots().get(schema.indexOf(column));
    }

    /** The batches must be those of a fresh pass, or sums over them would round differently. */
    private static boolean canServe(List<Frame> known, List<String> columns, int batchRows) {
        return !known.isEmpty()
                && columns.stream().allMatch(known.get(0).schema()::has)
                && (known.size() == 1
                        ? known.get(0).rows() <= batchRows
                        : known.get(0).rows() == batchRows);
    }

    /** One pass that gives the named columns as values, and for any column a writer that copies its cells. */
    void copy(List<String> columns, BiConsumer<Frame, Function<String, CellWriter>> consumer) {
        long[] position = {0};
        pass(
                columns,
                true,
                block -> {
                    List<ColumnBuilder> builders = builders(columns, block.rows());
                    for (int column = 0; column < builders.size(); column++) {
                        builders.get(column).add(block.columns().get(column), 0, block.rows());
                    }
                    Frame frame = frame(columns, builders, block.rows(), position[0]);
                    position[0] += block.rows();
                    consumer.accept(frame, name -> new PlainCells(block, List.of(slot(name)), layout));
                },
                batch -> {
                    List<ColumnBuilder> builders = builders(columns, batch.rows());
                    builders.forEach(builder -> builder.add(batch, 0, batch.rows()));
                    Frame frame = frame(columns, builders, batch.rows(), position[0]);
                    position[0] += batch.rows();
                    consumer.accept(frame, name -> CellWriter.copying(batch, slot(name), layout));
                });
    }

    /** Hands over the file's rows in order: as blocks while its lines are plain, and then as batches of text. */
    private void pass(List<String> columns, boolean copying, Consumer<PlainBlock> blocks, Consumer<Batch> batches) {
        Supplier<PlainBlock> newBlock = () ->
                new PlainBlock(dialect.separator(), header.cells().size(), layout, builders(columns, 16), copying);
        try {
            scan(PlainPass.read(dialect, header, threads, newBlock, blocks), batches);
        } catch (IOException problem) {
            throw new UncheckedIOException(problem);
        }
    }

    synchronized Frame frame(List<String> columns, List<ColumnBuilder> builders, int rows, long position) {
        List<Column> values = new ArrayList<>();
        for (ColumnBuilder builder : builders) {
            builder.doubt().filter(doubt -> doubted.add(builder.slot().name())).ifPresent(listener.warnings());
            values.add(builder.build());
        }
        listener.rowsRead().accept(position + rows);
        return Frame.batch(Schema.of(schema.fields(columns)), values, rows, position);
    }

    List<ColumnBuilder> builders(List<String> columns, int capacity) {
        List<ColumnBuilder> builders = new ArrayList<>();
        for (String name : columns) {
            Slot slot = slot(name);
            if (slot.reading() instanceof Reading.Ambiguous ambiguous) {
                throw new Refusal(ambiguous.why());
            }
            builders.add(new ColumnBuilder(slot, layout, capacity));
        }
        return builders;
    }

    /** Hands over the rows as text. A second thread splits the next batch into cells meanwhile. */
    private void scan(Bookmark from, Consumer<Batch> consumer) throws IOException {
        ExecutorService reader = Executors.newSingleThreadExecutor();
        try (Batches batches = new Batches(dialect, header, from, listener.warnings())) {
            Batch batch = batches.next();
            while (batch != null) {
                CompletableFuture<Batch> next =
                        batches.isEnded() ? null : CompletableFuture.supplyAsync(batches::next, reader);
                layout.checkBlanks(batch);
                consumer.accept(batch);
                batch = next == null ? null : Futures.await(next);
            }
        } finally {
            reader.shutdown();
        }
    }
}
