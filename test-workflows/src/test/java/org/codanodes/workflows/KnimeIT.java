package org.codanodes.workflows;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.codanodes.workflows.recipe.Recipe;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Runs the workflows in a real KNIME. The checks themselves are in {@code src/harness}. */
class KnimeIT {
    private static final int EXIT_ERR_EXECUTION = 4;

    private static Knime knime;

    @BeforeAll
    static void prepare() throws IOException {
        if (System.getProperty(Knime.HOME) == null) {
            System.out.println("NOT RUN: the workflows in KNIME. Pass -Dknime.home=FOLDER to run them.");
            return;
        }
        knime = Knime.prepare(Folders.TARGET.resolve("knime"), Equinox.QUICK_START);
        for (Recipe recipe : Recipe.saved(Folders.MODULE)) {
            CommandRun.follow(recipe, knime.folder().resolve("command"));
        }
        CommandRun.follow(Recipe.scheduledRun(Folders.MODULE), knime.folder().resolve("command"));
    }

    /** In this order, since the last opens what the others saved. */
    @TestFactory
    List<DynamicTest> inKnime() {
        assumeTrue(knime != null, "needs -Dknime.home");
        return List.of(
                dynamicTest(
                        "nodes and workflows",
                        () -> check("workflows", "NodeChecks", "WorkflowChecks", "CancelChecks")),
                dynamicTest("a scheduled run", () -> assertBatchSucceeds("first")),
                dynamicTest("the same run again", () -> assertBatchSucceeds("second")),
                dynamicTest("a scheduled run on bad data", KnimeIT::assertBatchFails),
                dynamicTest("another workspace", () -> check("sharing", "SharingChecks")));
    }

    private static void check(String name, String... classes) throws Exception {
        Path report = knime.folder().resolve(name + ".txt");
        List<String> arguments = new ArrayList<>(List.of("check", report.toString()));
        arguments.addAll(List.of(classes));
        Equinox.Outcome outcome = knime.run(name, arguments.toArray(String[]::new));
        String summary = Files.exists(report) ? Files.readString(report) : outcome.output();
        assertEquals(0, outcome.exitCode(), summary);
        System.out.print(summary);
    }

    private static void assertBatchSucceeds(String name) throws Exception {
        Equinox.Outcome outcome =
                batch(name, Recipe.scheduledRun(Folders.MODULE).variables());
        assertEquals(0, outcome.exitCode(), outcome.output());
    }

    private static void assertBatchFails() throws Exception {
        Equinox.Outcome outcome = batch("bad", Map.of("file", "votes-negative.csv"));
        assertEquals(EXIT_ERR_EXECUTION, outcome.exitCode(), outcome.output());
        assertTrue(outcome.output().contains("negative"), outcome.output());
    }

    private static Equinox.Outcome batch(String name, Map<String, String> variables) throws Exception {
        Path result = Files.createDirectories(knime.folder().resolve("batch")).resolve(name + ".zip");
        // An executed workflow is the harder case: the batch executor must drop its old results.
        Path workflow = knime.folder().resolve("exports/scheduled.knwf");
        List<String> arguments = new ArrayList<>(
                List.of("batch", "-reset", "-failonloaderror", "-workflowFile=" + workflow, "-destFile=" + result));
        variables.forEach((variable, value) -> arguments.add("-workflow.variable=" + variable + ",\"" + value + "\","
                + (Recipe.isWholeNumber(value) ? "int" : "String")));
        return knime.run("batch-" + name, arguments.toArray(String[]::new));
    }
}
