package org.codanodes.knime;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.codanodes.estimators.execution.Execution;
import org.codanodes.knime.dialog.DeclaredParameters;
import org.codanodes.knime.table.DerivedColumns;
import org.codanodes.knime.table.Schemas;
import org.codanodes.nodes.PortValue;
import org.codanodes.nodes.Refusal;
import org.codanodes.nodes.node.Context;
import org.codanodes.nodes.node.NodeDeclaration;
import org.codanodes.nodes.node.Port;
import org.codanodes.nodes.table.DerivedTable;
import org.codanodes.nodes.table.Frame;
import org.codanodes.nodes.table.Schema;
import org.codanodes.nodes.table.Table;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeLogger;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.workflow.NodeContext;
import org.knime.core.node.workflow.NodeMessage;
import org.knime.node.DefaultModel.RearrangeColumnsInput;
import org.knime.node.DefaultModel.RearrangeColumnsOutput;

/** Runs a row-wise node as a column rearranger, which is the one form that KNIME's node API can stream. */
record StreamingNode(NodeDeclaration node) {
    static boolean suits(NodeDeclaration node) {
        return node.rowWise() && node.inputs().size() == 1 && node.outputs().size() == 1;
    }

    void rearrange(RearrangeColumnsInput input, RearrangeColumnsOutput output) throws InvalidSettingsException {
        DataTableSpec spec = input.getDataTableSpec();
        NodeWarning warning = new NodeWarning();
        List<String> guesses = DeclaredParameters.guessesOf(input.getParameters());
        try {
            Map<String, PortValue> results = node.execute(
                    DeclaredParameters.settingsOf(input.getParameters(), new PortObjectSpec[] {spec}),
                    Map.of(Port.MAIN_TABLE, new RowsToCome(Schemas.of(spec))),
                    new Context(Execution.onThreads(1), warning));
            DerivedTable derived = (DerivedTable) results.values().iterator().next();
            output.setColumnRearranger(DerivedColumns.rowByRow(spec, derived, () -> {
                guesses.clear();
                setMessage(NodeMessage.NONE);
                warning.showIn(StreamingNode::warn);
            }));
        } catch (Refusal refusal) {
            throw new InvalidSettingsException(refusal.getMessage(), refusal);
        }
        NodeWarning beforeRows = new NodeWarning();
        guesses.forEach(beforeRows);
        warning.showIn(beforeRows);
        beforeRows.showIn(StreamingNode::warn);
    }

    private static void warn(String message) {
        NodeLogger.getLogger(StreamingNode.class).warn(message);
        setMessage(NodeMessage.newWarning(message));
    }

    /** The rearranger's API has no warnings, so they go to the node that the thread works for. */
    private static void setMessage(NodeMessage message) {
        NodeContext.getContextOptional()
                .map(NodeContext::getNodeContainer)
                .ifPresent(container -> container.setNodeMessage(message));
    }

    private record RowsToCome(Schema schema) implements Table {
        @Override
        public void read(List<String> columns, Consumer<Frame> batches) {
            throw new IllegalStateException("A row-wise node must not read its table ahead of the stream.");
        }
    }
}
