package org.codanodes.knime.dialog;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.codanodes.knime.port.ModelPortSpec;
import org.codanodes.nodes.setting.ColumnSelection;
import org.codanodes.nodes.setting.Kind;
import org.codanodes.nodes.setting.Names;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.widget.choices.StringChoice;
import org.knime.node.parameters.widget.choices.StringChoicesProvider;

/** The names that a setting may take from the node's model. */
public abstract class OfferedNames implements StringChoicesProvider {
    private final Kind<?> kind;

    protected OfferedNames(String nodeId, String key) {
        kind = DeclaredSetting.of(nodeId, key).setting().kind();
    }

    @Override
    public final List<StringChoice> computeState(NodeParametersInput input) {
        List<StringChoice> choices = new ArrayList<>();
        if (kind instanceof ColumnSelection.One one && !one.required()) {
            choices.add(new StringChoice(OptionalNamePersistor.NONE, "(the first)"));
        }
        Names names = kind instanceof ColumnSelection.One one ? one.fromModel().orElseThrow() : (Names) kind;
        Stream.of(input.getInPortSpecs())
                .filter(ModelPortSpec.class::isInstance)
                .limit(1)
                .flatMap(port -> names.choices().apply(((ModelPortSpec) port).spec()).stream())
                .forEach(name -> choices.add(new StringChoice(name, name)));
        return choices;
    }
}
