package org.codanodes.benchmarks;

import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** One workload in a JVM of its own, with no flag but its memory, as in KNIME. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Fork(value = 1, jvmArgs = "-Xmx4g")
@Warmup(iterations = 16, time = 1)
@Measurement(iterations = 5, time = 400, timeUnit = TimeUnit.MILLISECONDS)
public class WorkloadBenchmark {
    @Param("scls-wide")
    public String workload = "";

    /** The workload's table as a {@link ColumnFile}. */
    @Param("")
    public String table = "";

    private Supplier<Object> work = Object::new;

    @Setup
    public void prepare() {
        Workload named = Workloads.named(workload);
        work = named.prepare(ColumnFile.read(Path.of(table), named.table().schema()));
    }

    @Benchmark
    public Object run() {
        return work.get();
    }
}
