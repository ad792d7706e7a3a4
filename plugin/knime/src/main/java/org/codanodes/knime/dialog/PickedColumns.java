package org.codanodes.knime.dialog;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.codanodes.knime.port.Ports;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.widget.choices.StringChoice;
import org.knime.node.parameters.widget.choices.StringChoicesProvider;
import org.knime.node.parameters.widget.choices.filter.ColumnFilter;

/** The columns that a column filter of the same dialog holds at the moment. */
public abstract class PickedColumns implements StringChoicesProvider {
    private final DeclaredSetting declared;
    private final Class<? extends ParameterReference<ColumnFilter>> reference;
    private Supplier<ColumnFilter> filter = ColumnFilter::new;

    /** The key and the reference are those of the filter. */
    protected PickedColumns(String nodeId, String key, Class<? extends ParameterReference<ColumnFilter>> reference) {
        this.declared = DeclaredSetting.of(nodeId, key);
        this.reference = reference;
    }

    @Override
    public final void init(StateProviderInitializer initializer) {
        initializer.computeBeforeOpenDialog();
        filter = initializer.computeFromValueSupplier(reference);
    }

    @Override
    public List<StringChoice> computeState(NodeParametersInput input) {
        return declared.picked(filter.get(), Ports.mainTable(declared.node(), input.getInPortSpecs())).stream()
                .map(name -> new StringChoice(name, name))
                .toList();
    }

    /** For a part that is the first one unless another is chosen. */
    public abstract static class OrFirst extends PickedColumns {
        protected OrFirst(String nodeId, String key, Class<? extends ParameterReference<ColumnFilter>> reference) {
            super(nodeId, key, reference);
        }

        @Override
        public final List<StringChoice> computeState(NodeParametersInput input) {
            return Stream.concat(
                            Stream.of(new StringChoice(OptionalNamePersistor.NONE, "(the first)")),
                            super.computeState(input).stream())
                    .toList();
        }
    }
}
