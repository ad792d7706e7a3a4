package org.codanodes.workflows.harness;

import java.util.List;
import java.util.Map;
import org.codanodes.estimators.execution.Execution;
import org.codanodes.nodes.node.Context;
import org.codanodes.nodes.node.Port;
import org.codanodes.nodes.setting.Settings;
import org.codanodes.nodes.table.Column;
import org.codanodes.nodes.table.Field;
import org.codanodes.nodes.table.Frame;
import org.codanodes.nodes.table.Schema;
import org.codanodes.workflows.recipe.Step;
import org.knime.core.data.DataRow;
import org.knime.core.data.container.CloseableRowIterator;
import org.knime.core.data.container.filter.TableFilter;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.node.BufferedDataTable;

/** The two steps that no node can spare, each on all cores and with nothing around it: their sum is a floor. */
final class LeastWork {
    private final BufferedDataTable table;
    private final double[][] columns;
    private final Execution execution = Execution.onAllCores();

    /** Of a table of doubles. */
    LeastWork(BufferedDataTable table) {
        this.table = table;
        columns = new double[table.getDataTableSpec().getNumColumns()][Math.toIntExact(table.size())];
    }

    /** Copies the cells, without their RowIDs, into arrays that are there already. */
    void copy() {
        int rows = columns[0].length;
        execution.forEachRange(rows, (rows - 1) / execution.threads() + 1, this::copy);
    }

    private void copy(int from, int to) {
        try (CloseableRowIterator rows =
                table.filter(TableFilter.filterRowsFromIndex(from)).iterator()) {
            for (int row = from; row < to; row++) {
                DataRow cells = rows.next();
                for (int column = 0; column < columns.length; column++) {
                    columns[column][row] = ((DoubleCell) cells.getCell(column)).getDoubleValue();
                }
            }
        }
    }

    /** Runs the step's node on the copy, without its views and without writing its outputs. */
    void compute(Step step) {
        Settings settings = Settings.DEFAULTS;
        for (String key : step.settings().keySet()) {
            settings = settings.withText(key, step.settings().get(key));
        }
        Schema schema = Schema.of(Field.numbers(List.of(table.getDataTableSpec().getColumnNames())));
        step.declaration()
                .orElseThrow()
                .execute(
                        settings,
                        Map.of(Port.MAIN_TABLE, Frame.of(schema, Column.ofEach(columns))),
                        new Context(execution, warning -> {}));
    }
}
