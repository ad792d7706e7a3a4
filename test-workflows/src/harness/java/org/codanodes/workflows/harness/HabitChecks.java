package org.codanodes.workflows.harness;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.codanodes.workflows.recipe.Recipe;
import org.codanodes.workflows.recipe.Step;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.knime.core.data.DataColumnDomain;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DoubleValue;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.workflow.NodeMessage;

/** What users expect of any node because KNIME's own do it. */
class HabitChecks {
    private static Workflow workflow;

    @BeforeAll
    static void build() throws Exception {
        workflow = WorkflowBuilder.build(Recipe.read(Places.MODULE.resolve("unsaved/habits.recipe")));
    }

    @AfterAll
    static void close() {
        if (workflow != null) {
            workflow.close();
        }
    }

    @Test
    void columnsThatANodeLeavesAloneKeepTheirDomainsAndColours() throws Exception {
        DataTableSpec input = table("coloured", "table").getSpec();
        assertNotNull(input.getColumnSpec("landuse").getColorHandler());
        assertTrue(input.getColumnSpec("elev").getDomain().hasBounds());
        for (String step : List.of("closed", "filled", "predicted")) {
            DataTableSpec output = table(step, "table").getSpec();
            for (String column : List.of("landuse", "elev")) {
                assertEquals(input.getColumnSpec(column), output.getColumnSpec(column), step + ", " + column);
            }
        }
    }

    @Test
    void aChangedColumnLosesItsOldDomain() throws Exception {
        DataColumnDomain domain =
                table("closed", "table").getSpec().getColumnSpec("zinc").getDomain();
        assertTrue(((DoubleValue) domain.getUpperBound()).getDoubleValue() < 1, domain.toString());
    }

    @Test
    void statisticsBecomeVariablesOnRequest() throws Exception {
        Step test = workflow.recipe().step("test");
        Object pValue = Outputs.values(table("test", "statistics"), "p-value").get(0);
        assertFalse(workflow.variables(test).containsKey("p-value"));
        Dialog dialog = Dialog.open(workflow.node(test));
        dialog.values().put("statisticsAsVariables", true).put("variablePrefix", "om ");
        dialog.apply();
        assertTrue(workflow.variables(test).containsKey("om p-value"), "Later nodes need it to be configured.");
        workflow.execute(test);
        assertEquals(pValue, workflow.variables(test).get("om p-value").getDoubleValue());
    }

    @Test
    void heldOutRowsCarryTheRowIdsOfTheirSource() throws Exception {
        BufferedDataTable source = table("coloured", "table");
        List<Object> organicMatter = Outputs.values(source, "om");
        List<Object> complete = new ArrayList<>();
        for (int row = 0; row < source.size(); row++) {
            if (organicMatter.get(row) instanceof Double) {
                complete.add(Outputs.rowKeys(source).get(row).getString());
            }
        }
        assertEquals(source.size() - 2, complete.size());
        assertEquals(
                Set.copyOf(complete), Set.copyOf(Outputs.values(table("held-out", "predictions"), "Source RowID")));
    }

    @Test
    void aLoopCollectsTheWarningsOfEachIteration() throws Exception {
        // Organic matter is missing only in the first hundred rows.
        assertEquals(List.of(1.0, 0.0), Outputs.values(table("iterations", "1"), "coda-warnings"));
    }

    /** Two threads read so long a table, once to fit and once to score. That of the Closure is also a join of two. */
    @Test
    void aLearnerSeesEachRowOfALongTableOnce() throws Exception {
        BufferedDataTable predicted = table("long-predicted", "table");
        double squares = 0;
        for (String part : List.of("y1", "y2", "y3")) {
            List<Object> observed = Outputs.values(predicted, part);
            List<Object> fitted = Outputs.values(predicted, "Prediction (" + part + ")");
            for (int row = 0; row < observed.size(); row++) {
                squares += Math.pow((Double) observed.get(row) - (Double) fitted.get(row), 2);
            }
        }
        for (String step : List.of("long-fit", "long-refit")) {
            BufferedDataTable statistics = table(step, "statistics");
            assertEquals(List.of(100_000.0), Outputs.values(statistics, "rows"));
            assertEquals(
                    squares, (Double) Outputs.values(statistics, "objective").get(0), 1e-10 * squares);
            assertEquals(
                    squares,
                    100_000 * (Double) Outputs.values(statistics, "MSE").get(0),
                    1e-10 * squares);
        }
    }

    @Test
    void aRefusalShowsTheCellAndTheRemedy() throws Exception {
        Step step = workflow.recipe().step("negative");
        workflow.execute(step);
        NodeMessage message = workflow.node(step).getNodeMessage();
        assertTrue(message.getMessage().contains("row \"line 2\""), message.getMessage());
        assertTrue(
                message.getIssue().orElse("").contains("line 2"),
                message.getIssue().toString());
        assertFalse(message.getResolutions().isEmpty());
    }

    private static BufferedDataTable table(String step, String port) throws InterruptedException {
        workflow.execute(workflow.recipe().step(step));
        return workflow.table(new Step.Output(step, port));
    }
}
