package org.codanodes.cli.csv;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.codanodes.estimators.execution.Execution;
import org.codanodes.nodes.table.Frame;
import org.codanodes.nodes.table.Table;

/** The bytes of a file, to be read as the command would. */
record Sheet(byte[] bytes, CsvOptions options, List<String> warnings) {
    static Sheet of(String text) {
        return of(text.getBytes(UTF_8));
    }

    static Sheet of(byte[] bytes) {
        return new Sheet(bytes, CsvOptions.DETECTED, Collections.synchronizedList(new ArrayList<>()));
    }

    Sheet with(CsvOptions stated) {
        return new Sheet(bytes, stated, warnings);
    }

    <T> T use(Function<CsvTable, T> work) {
        return withFile(file -> {
            Files.write(file, bytes);
            CsvTable.Listener listener = new CsvTable.Listener(warnings::add, rows -> {});
            return Survey.leadingRowsFirst(
                    survey -> work.apply(CsvTable.open(Source.of(file), options, survey, listener)));
        });
    }

    Frame load() {
        return use(table -> table.load(table.schema().names()));
    }

    double[] numbers(String column) {
        return use(table -> table.load(List.of(column)).column(column).numbers());
    }

    String warning() {
        return String.join("\n", warnings.stream().distinct().toList());
    }

    /** The schema and every cell, for comparing tables. */
    static List<String> content(Frame frame) {
        List<String> content = new ArrayList<>(List.of(frame.schema().toString()));
        for (String name : frame.schema().names()) {
            content.add(texts(frame, name).toString());
        }
        return content;
    }

    static List<String> texts(Frame frame, String name) {
        return IntStream.range(0, frame.rows())
                .mapToObj(frame.column(name)::text)
                .toList();
    }

    static String written(Table table) {
        return withFile(file -> {
            CsvOutput.write(table, file, Execution.onThreads(2), rows -> {});
            return Files.readString(file);
        });
    }

    private static <T> T withFile(FileWork<T> work) {
        try {
            Path file = Files.createTempFile("sheet", ".csv");
            try {
                return work.on(file);
            } finally {
                Files.delete(file);
            }
        } catch (IOException problem) {
            throw new UncheckedIOException(problem);
        }
    }

    private interface FileWork<T> {
        T on(Path file) throws IOException;
    }
}
