package org.codanodes.benchmarks;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Each workload in this checkout and in an earlier one, by turns. Both get a class loader, and so a JIT, of their own. */
final class AgainstEarlier {
    /** The workloads that every release has. */
    private static final int WORKLOADS = 12;

    private static final double SECONDS = 8;

    private AgainstEarlier() {}

    static Section section() {
        return new Section(
                "earlier",
                List.of("Workload", "Earlier", "This checkout", "Ratio", "Its quartiles"),
                Workloads.AGAINST_R.stream()
                        .limit(WORKLOADS)
                        .map(Workloads.Contest::workload)
                        .map(workload -> new Section.Row(workload.name(), bench -> measure(workload, bench)))
                        .toList());
    }

    private static List<String> measure(Workload workload, Bench bench)
            throws IOException, ReflectiveOperationException {
        Path earlier = bench.earlier();
        if (earlier == null) {
            return List.of("not run: give --earlier a checkout");
        }
        Path build = earlier.resolve("plugin/benchmarks/target/benchmark");
        String earlierPath = build.resolve("classes")
                + File.pathSeparator
                + Files.readString(build.resolve("class-path")).strip();
        Path table = bench.scratch().resolve("columns");
        ColumnFile.write(bench.load(workload), table);
        try (URLClassLoader before = loader(earlierPath);
                URLClassLoader now = loader(System.getProperty("java.class.path"))) {
            Turns turns = Turns.of(work(before, workload, table), 1, work(now, workload, table), SECONDS);
            return List.of(
                    Section.time(turns.first()),
                    Section.time(turns.second()),
                    Section.figure(turns.ratio(50)),
                    Section.figure(turns.ratio(25)) + " to " + Section.figure(turns.ratio(75)));
        }
    }

    private static URLClassLoader loader(String classPath) throws IOException {
        List<URL> entries = new ArrayList<>();
        for (String entry : classPath.split(File.pathSeparator, -1)) {
            entries.add(Path.of(entry).toUri().toURL());
        }
        return new URLClassLoader(entries.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
    }

    private static Supplier<Object> work(ClassLoader loader, Workload workload, Path table)
            throws ReflectiveOperationException {
        Class<?> type = loader.loadClass(WorkloadBenchmark.class.getName());
        Object benchmark = type.getConstructor().newInstance();
        type.getField("workload").set(benchmark, workload.name());
        type.getField("table").set(benchmark, table.toString());
        type.getMethod("prepare").invoke(benchmark);
        Method run = type.getMethod("run");
        return () -> {
            try {
                return run.invoke(benchmark);
            } catch (ReflectiveOperationException failure) {
                throw new IllegalStateException(failure);
            }
        };
    }
}
