package org.codanodes.knime.dialog;

import java.util.List;
import java.util.stream.Stream;
import org.codanodes.knime.port.ModelPortSpec;
import org.codanodes.nodes.setting.Names;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.widget.choices.StringChoice;
import org.knime.node.parameters.widget.choices.StringChoicesProvider;

/** The names that a setting may take from the node's model. */
public abstract class OfferedNames implements StringChoicesProvider {
    private final Names kind;

    protected OfferedNames(String nodeId, String key) {
        kind = (Names) DeclaredSetting.of(nodeId, key).setting().kind();
    }

    @Override
    public final List<StringChoice> computeState(NodeParametersInput input) {
        return Stream.of(input.getInPortSpecs())
                .filter(ModelPortSpec.class::isInstance)
                .limit(1)
                .flatMap(port -> kind.choices().apply(((ModelPortSpec) port).spec()).stream())
                .map(name -> new StringChoice(name, name))
                .toList();
    }
}
