package org.codanodes.knime.dialog;

import java.util.List;
import org.codanodes.knime.port.Ports;
import org.knime.core.data.DataColumnSpec;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.widget.choices.ColumnChoicesProvider;

/** The columns of the main table that a setting accepts. */
public abstract class OfferedColumns implements ColumnChoicesProvider {
    private final DeclaredSetting declared;

    protected OfferedColumns(String nodeId, String key) {
        declared = DeclaredSetting.of(nodeId, key);
    }

    @Override
    public final List<DataColumnSpec> columnChoices(NodeParametersInput input) {
        return declared.offered(Ports.mainTable(declared.node(), input.getInPortSpecs()));
    }
}
