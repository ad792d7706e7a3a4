package org.codanodes.benchmarks;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import org.codanodes.nodes.table.Column;
import org.codanodes.nodes.table.Frame;
import org.codanodes.nodes.table.Schema;

/** Little-endian doubles, column after column: how the timed JVM and R get the very same numbers, and quickly. */
final class ColumnFile {
    private ColumnFile() {}

    static void write(Frame rows, Path file) throws IOException {
        try (OutputStream out = Files.newOutputStream(file)) {
            ByteBuffer bytes = ByteBuffer.allocate(rows.rows() * Double.BYTES).order(ByteOrder.LITTLE_ENDIAN);
            for (String name : rows.schema().names()) {
                bytes.asDoubleBuffer().put(rows.column(name).numbers());
                out.write(bytes.array());
            }
        }
    }

    static Frame read(Path file, Schema schema) {
        try (InputStream in = Files.newInputStream(file)) {
            double[][] columns = new double[schema.size()][(int) (Files.size(file) / Double.BYTES / schema.size())];
            for (double[] column : columns) {
                ByteBuffer.wrap(in.readNBytes(column.length * Double.BYTES))
                        .order(ByteOrder.LITTLE_ENDIAN)
                        .asDoubleBuffer()
                        .get(column);
            }
            return Frame.of(schema, Column.ofEach(columns));
        } catch (IOException problem) {
            throw new UncheckedIOException(problem);
        }
    }
}
