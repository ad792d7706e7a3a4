package org.codanodes.benchmarks;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.codanodes.cli.csv.CsvOptions;
import org.codanodes.cli.csv.CsvOutput;
import org.codanodes.cli.csv.CsvTable;
import org.codanodes.cli.csv.Source;
import org.codanodes.cli.csv.Survey;
import org.codanodes.estimators.execution.Execution;
import org.codanodes.nodes.table.Frame;
import org.codanodes.nodes.table.Table;
import org.jspecify.annotations.Nullable;

/**
 * What all measurements share.
 *
 * @param root the checkout
 * @param tables a folder with a WORKLOAD.csv for each workload against R, to use instead of drawn ones
 * @param earlier another checkout whose benchmarks have been built
 */
record Bench(
        Path root,
        Path scratch,
        @Nullable Path tables,
        @Nullable Path earlier,
        boolean withR) {
    /** How a process ended, what it printed on both streams, and how long it took. */
    record Exit(int status, String output, double seconds) {
        Exit orFail() {
            if (status != 0) {
                throw new IllegalStateException("exit status " + status + ": " + output.strip());
            }
            return this;
        }
    }

    Frame load(Workload workload) {
        Path file = given(workload);
        Table table = file == null ? workload.table() : open(file);
        return table.load(workload.table().schema().names());
    }

    static Table open(Path file) {
        CsvTable.Listener listener = new CsvTable.Listener(System.err::println, rows -> {});
        return CsvTable.open(Source.of(file), CsvOptions.DETECTED, Survey.LEADING_ROWS, listener);
    }

    Path csv(Workload workload) throws IOException {
        Path file = given(workload);
        if (file == null) {
            file = scratch.resolve(workload.table().name() + ".csv");
            if (!Files.exists(file)) {
                CsvOutput.write(workload.table(), file, Execution.onAllCores(), rows -> {});
            }
        }
        return file;
    }

    private @Nullable Path given(Workload workload) {
        boolean againstR = Workloads.AGAINST_R.stream()
                .anyMatch(contest -> contest.workload().equals(workload));
        return tables != null && againstR ? tables.resolve(workload.name() + ".csv") : null;
    }

    /** Runs the checkout's command as a user would, with all outputs written to the given folder. */
    Exit coda(String javaOptions, List<String> arguments, Path in, Path out) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(root.resolve("coda").toString()));
        command.addAll(arguments);
        command.addAll(List.of("--in", in.toString(), "--out", out.toString()));
        ProcessBuilder process = new ProcessBuilder(command);
        process.environment().put("JAVA_OPTS", javaOptions);
        return run(process).orFail();
    }

    static Exit run(ProcessBuilder builder) throws IOException, InterruptedException {
        long start = System.nanoTime();
        Process process = builder.redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Exit(process.waitFor(), output, (System.nanoTime() - start) / 1e9);
    }
}
