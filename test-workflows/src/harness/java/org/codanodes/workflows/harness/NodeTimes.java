package org.codanodes.workflows.harness;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.codanodes.workflows.recipe.Backend;
import org.codanodes.workflows.recipe.Recipe;
import org.codanodes.workflows.recipe.Step;
import org.knime.core.data.DataRow;
import org.knime.core.data.DoubleValue;
import org.knime.core.data.container.CloseableRowIterator;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.KNIMEConstants;
import org.knime.core.node.workflow.NodeID;

/** Times whole nodes, from Execute to the green light, on tables that KNIME already holds. */
final class NodeTimes {
    private static final int READING_TURNS = 21;
    private static final int WRITING_TURNS = 5;

    private final Workflow workflow;

    /** Something to time; it gives its own seconds. */
    private record Work(String name, Callable<Double> run) {}

    private NodeTimes(Workflow workflow) {
        this.workflow = workflow;
    }

    static void measure(Path report) throws Exception {
        try (Workflow workflow = WorkflowBuilder.build(Recipe.read(Places.MODULE.resolve("unsaved/times.recipe")))) {
            NodeTimes times = new NodeTimes(workflow);
            Work bare = times.barePass("tall");
            String scls = compare(times.node("scls"), bare, READING_TURNS);
            LeastWork least = new LeastWork(workflow.table(new Step.Output("tall", "table")));
            Files.write(
                    report,
                    List.of(
                            "KNIME,backend,node,first (s),median (s),against,first (s),median (s),ratio of medians",
                            scls,
                            compare(timed("copying alone", least::copy), bare, READING_TURNS),
                            compare(
                                    timed(
                                            "computing alone",
                                            () -> least.compute(
                                                    workflow.recipe().step("scls"))),
                                    bare,
                                    READING_TURNS),
                            compare(times.node("alpha"), times.barePass("medium"), READING_TURNS),
                            compare(times.node("closure"), times.node("predictor"), WRITING_TURNS)));
        }
    }

    /** The two take turns, so that a busy moment of the machine meets both. The first turn is reported by itself. */
    private static String compare(Work work, Work yardstick, int turns) throws Exception {
        double[] own = new double[1 + turns];
        double[] other = new double[1 + turns];
        for (int turn = 0; turn <= turns; turn++) {
            other[turn] = yardstick.run().call();
            own[turn] = work.run().call();
        }
        return String.format(
                Locale.ROOT,
                "%s,%s,%s,%.3f,%.3f,%s,%.3f,%.3f,%.2f",
                KNIMEConstants.VERSION,
                Backend.chosen().name().toLowerCase(Locale.ROOT),
                work.name(),
                own[0],
                laterMedian(own),
                yardstick.name(),
                other[0],
                laterMedian(other),
                laterMedian(own) / laterMedian(other));
    }

    private static double laterMedian(double[] seconds) {
        double[] later = Arrays.stream(seconds).skip(1).sorted().toArray();
        return later[later.length / 2];
    }

    private Work node(String name) {
        Step step = workflow.recipe().step(name);
        NodeID id = workflow.node(step).getID();
        return new Work(name, () -> {
            workflow.manager().executePredecessorsAndWait(id);
            if (step.declaration().orElseThrow().rowWise()) {
                // The last turn's table would make KNIME think that memory is low, and write this one to disk at once.
                System.gc();
            }
            long start = System.nanoTime();
            workflow.execute(step);
            double seconds = secondsSince(start);
            assertTrue(workflow.isExecuted(step), workflow.message(step));
            // Otherwise KNIME would go on storing the outputs during the next turn.
            workflow.manager().resetAndConfigureNode(id);
            return seconds;
        });
    }

    /** What any node pays for the table's numbers: one pass of KNIME's iterator, which reads each as a number. */
    private Work barePass(String source) throws InterruptedException {
        workflow.execute(workflow.recipe().step(source));
        BufferedDataTable table = workflow.table(new Step.Output(source, "table"));
        awaitBackgroundWriting();
        return timed("bare pass", () -> assertFalse(Double.isNaN(sum(table))));
    }

    private static Work timed(String name, Runnable work) {
        return new Work(name, () -> {
            long start = System.nanoTime();
            work.run();
            return secondsSince(start);
        });
    }

    /** The row backend goes on writing a new table to disk after its node has ended, which takes a core. */
    private static void awaitBackgroundWriting() throws InterruptedException {
        do {
            Thread.sleep(200);
        } while (Thread.getAllStackTraces().keySet().stream()
                .anyMatch(thread -> thread.getName().startsWith("KNIME-BackgroundTableWriter")
                        && thread.getState() == Thread.State.RUNNABLE));
    }

    private static double sum(BufferedDataTable table) {
        double sum = 0;
        try (CloseableRowIterator rows = table.iterator()) {
            while (rows.hasNext()) {
                DataRow row = rows.next();
                for (int i = 0; i < row.getNumCells(); i++) {
                    sum += ((DoubleValue) row.getCell(i)).getDoubleValue();
                }
            }
        }
        return sum;
    }

    private static double secondsSince(long start) {
        return (System.nanoTime() - start) / 1e9;
    }
}
