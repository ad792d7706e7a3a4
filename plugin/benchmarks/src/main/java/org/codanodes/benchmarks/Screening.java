package org.codanodes.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.codanodes.estimators.execution.Execution;
import org.codanodes.nodes.input.RowRules;
import org.codanodes.nodes.model.Model;
import org.codanodes.nodes.model.ModelSpec;
import org.codanodes.nodes.node.Context;
import org.codanodes.nodes.node.Port;
import org.codanodes.nodes.regression.LearnerNode;
import org.codanodes.nodes.table.Frame;
import org.codanodes.nodes.table.Table;

/** What the watch for suspicious tables adds to a learner's run from a file, in a Java that has warmed up. */
final class Screening {
    private static final double MOST_PERCENT = 5;
    private static final int TURNS = 41;
    private static final int RUNS = 3;

    private Screening() {}

    static Section section() {
        return new Section(
                "screening",
                List.of("Workload", "Run from the file", "Watching", "Share", "Target"),
                Stream.of("scls-tall", "scls-wide", "alpha-tall", "alpha-wide")
                        .map(name -> new Section.Row(name, bench -> measure(Workloads.named(name), bench)))
                        .toList());
    }

    private static List<String> measure(Workload workload, Bench bench) throws IOException {
        Path file = bench.csv(workload);
        Frame rows = bench.load(workload);
        ModelSpec recipe = fit(workload, rows).spec();
        RowRules rules = LearnerNode.learnerOf(recipe).trainingRules(recipe.settings(), rows.schema());
        Context context = new Context(Execution.onAllCores(), warning -> {});
        double[] added = new double[TURNS];
        for (int turn = 0; turn < TURNS; turn++) {
            added[turn] = Turns.seconds(() -> rules.completeRows(rows, context))
                    - Turns.seconds(() -> rules.completeRows(rows, context.execution()));
        }
        double watching = Math.max(0, StatUtils.percentile(added, 50));
        double run = Double.POSITIVE_INFINITY;
        for (int turn = 0; turn < RUNS; turn++) {
            run = Math.min(run, Turns.seconds(() -> fit(workload, Bench.open(file))));
        }
        double percent = 100 * watching / run;
        return List.of(
                Section.time(run),
                Section.time(watching),
                Section.figure(percent) + "%",
                Section.verdict(Section.figure(MOST_PERCENT) + "%", percent <= MOST_PERCENT));
    }

    private static Model fit(Workload workload, Table table) {
        return (Model) Costs.run(workload.learner(), workload.settings(), Map.of(Port.MAIN_TABLE, table), "model");
    }
}
