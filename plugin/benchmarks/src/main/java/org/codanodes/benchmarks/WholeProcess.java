package org.codanodes.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.codanodes.benchmarks.Synthetic.Design;
import org.codanodes.cli.csv.CsvOutput;
import org.codanodes.estimators.execution.Execution;
import org.codanodes.nodes.PortValue;
import org.codanodes.nodes.node.Port;
import org.codanodes.nodes.table.Table;

/** What a user waits for: the command from its start to its last file, with reading, statistics and writing. */
final class WholeProcess {
    private static final double START_UP_SECONDS = 0.7;
    private static final int TURNS = 5;
    private static final int START_ROWS = 100;
    private static final int WARM_RUNS = 60;
    private static final double LARGE_SECONDS = 60;
    private static final String SMALL_HEAP = "-Xmx256m";
    private static final Workload TEN_MILLION = Workload.of("ten-million", "scls", Design.LINEAR, 10_000_000, 3, 3);

    private WholeProcess() {}

    static Section command() {
        List<Section.Row> rows = new ArrayList<>(List.of(new Section.Row("elections", WholeProcess::elections)));
        rows.add(new Section.Row("scls-tall", bench -> againstR(Workloads.named("scls-tall"), 1, bench)));
        rows.add(new Section.Row("alpha-tall", bench -> againstR(Workloads.named("alpha-tall"), 4, bench)));
        rows.add(new Section.Row("alpha-start", WholeProcess::start));
        rows.add(new Section.Row("alpha-warm", WholeProcess::warm));
        return new Section("command", List.of("Table", "File", "Whole process", "Rscript", "Ratio", "Target"), rows);
    }

    /** The two take turns, so that both meet the machine in the same state. */
    private static List<String> againstR(Workload workload, int targetRatio, Bench bench)
            throws IOException, InterruptedException {
        Path file = bench.csv(workload);
        double ours = Double.POSITIVE_INFINITY;
        double theirs = Double.POSITIVE_INFINITY;
        for (int turn = 0; turn < TURNS; turn++) {
            ours = Math.min(ours, best(1, "", workload.arguments(), file, bench));
            theirs = Math.min(theirs, secondsInR(workload, file, bench));
        }
        return Double.isFinite(theirs)
                ? List.of(
                        size(file),
                        Section.time(ours),
                        Section.time(theirs),
                        Section.figure(theirs / ours) + "x",
                        Section.verdict(targetRatio + "x", theirs >= targetRatio * ours))
                : List.of(size(file), Section.time(ours), "", "", "");
    }

    /** Infinite where R or one of its packages is not installed. */
    private static double secondsInR(Workload workload, Path file, Bench bench)
            throws IOException, InterruptedException {
        Path out = Files.createDirectories(bench.scratch().resolve("out-of-r"));
        return Rscript.run("whole-process.R", bench, workload.name(), file.toString(), out.toString())
                .map(Bench.Exit::seconds)
                .orElse(Double.POSITIVE_INFINITY);
    }

    private static List<String> elections(Bench bench) throws IOException, InterruptedException {
        Path file = bench.root().resolve("test-workflows/data/elections.csv");
        double seconds = best(10, "", List.of("scls", "--response", "2nd *", "--composition", "1st *"), file, bench);
        return List.of(
                size(file),
                Section.time(seconds),
                "",
                "",
                Section.verdict(Section.time(START_UP_SECONDS), seconds < START_UP_SECONDS));
    }

    /** What alpha-tall pays whatever its rows. */
    private static List<String> start(Bench bench) throws IOException, InterruptedException {
        Workload workload = Workloads.named("alpha-tall").withRows(START_ROWS);
        Path file = bench.csv(workload);
        return List.of(size(file), Section.time(best(10, "", workload.arguments(), file, bench)), "", "", "");
    }

    /** What its rows cost once Java has compiled everything: from the file to the written table of fitted rows. */
    private static List<String> warm(Bench bench) throws IOException {
        Workload workload = Workloads.named("alpha-tall");
        Path file = bench.csv(workload);
        Path out = bench.scratch().resolve("fitted.csv");
        double best = Double.POSITIVE_INFINITY;
        for (int run = 0; run < WARM_RUNS; run++) {
            Files.deleteIfExists(out);
            long start = System.nanoTime();
            Map<String, PortValue> inputs = Map.of(Port.MAIN_TABLE, Bench.open(file));
            Table fitted = (Table) Costs.run(workload.learner(), workload.settings(), inputs, "table");
            CsvOutput.write(fitted, out, Execution.onAllCores(), rows -> {});
            best = Math.min(best, (System.nanoTime() - start) / 1e9);
        }
        return List.of(size(file), Section.time(best), "", "", "");
    }

    static Section memory() {
        return new Section(
                "memory",
                List.of("Node, in a 256 MB heap", "Rows", "File", "Whole process"),
                List.of(
                        new Section.Row("scls", bench -> inSmallHeap(TEN_MILLION.arguments(), bench)),
                        new Section.Row(
                                "transform", bench -> inSmallHeap(List.of("transform", "--parts", "x*"), bench)),
                        new Section.Row("predict", WholeProcess::predict)));
    }

    private static List<String> predict(Bench bench) throws IOException, InterruptedException {
        Path fit = bench.scratch().resolve("fit");
        bench.coda("", TEN_MILLION.arguments(), bench.csv(TEN_MILLION.withRows(1000)), fit);
        return inSmallHeap(
                List.of("predict", "--model", fit.resolve("model.coda").toString()), bench);
    }

    private static List<String> inSmallHeap(List<String> arguments, Bench bench)
            throws IOException, InterruptedException {
        Path file = bench.csv(TEN_MILLION);
        return List.of(
                Section.count(TEN_MILLION.table().rows()),
                size(file),
                Section.time(best(1, SMALL_HEAP, arguments, file, bench)));
    }

    static Section large() {
        List<Section.Row> rows = new ArrayList<>();
        for (Workload workload : Workloads.LARGE) {
            rows.add(new Section.Row(workload.name(), bench -> {
                double seconds = best(1, "-Xmx2g", workload.arguments(), bench.csv(workload), bench);
                return List.of(
                        Section.count(workload.table().rows()),
                        Section.time(seconds),
                        Section.verdict(Section.time(LARGE_SECONDS), seconds <= LARGE_SECONDS));
            }));
        }
        return new Section("large", List.of("Node, in a 2 GB heap", "Rows", "Whole process", "Target"), rows);
    }

    private static double best(int runs, String javaOptions, List<String> arguments, Path file, Bench bench)
            throws IOException, InterruptedException {
        // The first call may build.
        Bench.run(new ProcessBuilder(bench.root().resolve("coda").toString(), "--version"))
                .orFail();
        Path out = bench.scratch().resolve("out");
        double best = Double.POSITIVE_INFINITY;
        for (int run = 0; run < runs; run++) {
            best = Math.min(best, bench.coda(javaOptions, arguments, file, out).seconds());
            Files.deleteIfExists(out.resolve("table.csv"));
        }
        return best;
    }

    private static String size(Path file) throws IOException {
        return Section.figure(Files.size(file) / 1e6) + " MB";
    }
}
