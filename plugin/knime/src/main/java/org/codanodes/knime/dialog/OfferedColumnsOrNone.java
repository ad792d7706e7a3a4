package org.codanodes.knime.dialog;

import java.util.List;
import java.util.stream.Stream;
import org.codanodes.knime.port.Ports;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.widget.choices.StringChoice;
import org.knime.node.parameters.widget.choices.StringChoicesProvider;

/** As {@link OfferedColumns}, for a single column that may be left out. */
public abstract class OfferedColumnsOrNone implements StringChoicesProvider {
    private final DeclaredSetting declared;

    protected OfferedColumnsOrNone(String nodeId, String key) {
        declared = DeclaredSetting.of(nodeId, key);
    }

    @Override
    public final List<StringChoice> computeState(NodeParametersInput input) {
        Stream<StringChoice> columns =
                declared.offered(Ports.mainTable(declared.node(), input.getInPortSpecs())).stream()
                        .map(column -> new StringChoice(column.getName(), column.getName()));
        return Stream.concat(Stream.of(new StringChoice(OptionalNamePersistor.NONE, "(none)")), columns)
                .toList();
    }
}
