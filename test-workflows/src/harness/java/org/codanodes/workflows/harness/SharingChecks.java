package org.codanodes.workflows.harness;

import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.codanodes.workflows.recipe.Recipe;
import org.codanodes.workflows.recipe.Step;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.TestFactory;

/** Opens what earlier KNIME processes saved, each in a workspace of its own. */
class SharingChecks {
    @TestFactory
    Stream<DynamicNode> exportsOpenWithTheirResultsAndModels() throws IOException {
        return Recipe.saved(Places.MODULE).stream()
                .map(recipe -> dynamicTest(recipe.name(), () -> checkExport(recipe)));
    }

    @TestFactory
    Stream<DynamicNode> batchRunsFollowTheirVariables() throws IOException {
        Recipe recipe = Recipe.scheduledRun(Places.MODULE);
        return Stream.of("first", "second")
                .map(run -> dynamicTest(run, () -> {
                    try (Workflow workflow = Workflow.open(recipe, Places.result("batch", run + ".zip"))) {
                        Outputs.assertAllAsExpected(workflow);
                    }
                }));
    }

    private static void checkExport(Recipe recipe) throws Exception {
        List<Step> steps = recipe.steps().stream()
                .filter(step -> !recipe.refusals().containsKey(step.name()))
                .toList();
        try (Workflow workflow = Workflow.open(recipe, Places.result("exports", recipe.name() + ".knwf"))) {
            for (Step step : steps) {
                Outputs.assertAsExpected(workflow, step);
            }
            // Run again, a node that takes a model has only the one that was loaded. Last first, so that none is
            // refitted.
            for (int i = steps.size() - 1; i >= 0; i--) {
                Step step = steps.get(i);
                if (step.inputs().containsKey("model")) {
                    workflow.manager().resetAndConfigureNode(workflow.node(step).getID());
                    workflow.execute(step);
                    Outputs.assertAsExpected(workflow, step);
                }
            }
        }
    }
}
