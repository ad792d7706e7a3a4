package org.codanodes.cli.csv;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.codanodes.estimators.execution.Execution;
import org.codanodes.nodes.table.Table;

/** Writes tables as UTF-8 with commas, decimal points and ISO dates. Every double reads back exactly. */
public final class CsvOutput {
    private static final int CELLS_PER_TASK = 1 << 13;
    private static final int TASKS_AT_ONCE = 32;

    private final OutputStream out;
    private final int taskRows;
    private final Execution execution;

    /** One set of pieces is filled while the other goes to the file. */
    private List<OutputBytes> filling = newPieces();

    private List<OutputBytes> filled = newPieces();

    private CsvOutput(OutputStream out, int columns, Execution execution) {
        this.out = out;
        this.taskRows = Math.max(1, CELLS_PER_TASK / Math.max(1, columns));
        this.execution = execution;
    }

    private static List<OutputBytes> newPieces() {
        return Stream.generate(() -> new OutputBytes(0)).limit(TASKS_AT_ONCE).toList();
    }

    /** The observer sees each batch too, which saves computing the table twice. */
    public static void write(Table table, Path file, Execution execution, Consumer<OutputBatch> observer)
            throws IOException {
        try (OutputStream out = Files.newOutputStream(file)) {
            header(table.schema().names()).writeTo(out);
            CsvOutput output = new CsvOutput(out, table.schema().size(), execution);
            OutputBatch.of(table, observer.andThen(output::add));
            output.writeFilled();
        }
    }

    private void add(OutputBatch rows) {
        int count = rows.values().rows();
        for (int done = 0; done < count; done += taskRows * TASKS_AT_ONCE) {
            int first = done;
            int pieces = Math.min(TASKS_AT_ONCE, (count - first - 1) / taskRows + 1);
            execution.forEach(1 + pieces, task -> {
                if (task == 0) {
                    writeFilled();
                } else {
                    int from = first + (task - 1) * taskRows;
                    rows.addLines(from, Math.min(count, from + taskRows), filling.get(task - 1));
                }
            });
            List<OutputBytes> emptied = filled;
            filled = filling;
            filling = emptied;
        }
    }

    private void writeFilled() {
        try {
            for (OutputBytes piece : filled) {
                piece.writeTo(out);
                piece.cutTo(0);
            }
        } catch (IOException problem) {
            throw new UncheckedIOException(problem);
        }
    }

    private static OutputBytes header(List<String> names) {
        OutputBytes line = new OutputBytes(0);
        for (int i = 0; i < names.size(); i++) {
            line.add(i == 0 ? "" : ",");
            CellWriter.text(names.get(i), line);
        }
        line.add('\n');
        return line;
    }
}
