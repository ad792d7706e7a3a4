package org.codanodes.knime.dialog;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.codanodes.knime.table.Schemas;
import org.codanodes.nodes.Catalogue;
import org.codanodes.nodes.node.NodeDeclaration;
import org.codanodes.nodes.setting.ColumnSelection;
import org.codanodes.nodes.setting.Kind;
import org.codanodes.nodes.setting.Setting;
import org.codanodes.nodes.table.ColumnType;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataColumnSpecCreator;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.def.StringCell;
import org.knime.node.parameters.widget.choices.filter.ColumnFilter;

/** A setting of a node, as the generated classes name it. */
record DeclaredSetting(NodeDeclaration node, Setting<?> setting) {
    static DeclaredSetting of(String nodeId, String key) {
        return of(Catalogue.node(nodeId), key);
    }

    static DeclaredSetting of(NodeDeclaration node, String key) {
        return new DeclaredSetting(
                node,
                node.settings().stream()
                        .filter(setting -> setting.key().equals(key))
                        .findFirst()
                        .orElseThrow());
    }

    List<String> options() {
        return ((Kind.Choice) setting.kind())
                .options().stream().map(Kind.Option::value).toList();
    }

    /** The columns that the dialog offers. */
    List<DataColumnSpec> offered(DataTableSpec table) {
        Set<ColumnType> types = ((ColumnSelection<?>) setting.kind()).types();
        return table.stream()
                .filter(column -> types.contains(Schemas.typeOf(column)))
                .toList();
    }

    /**
     * The filter's columns in table order, then those that it names and the table lacks. A column that a name or a
     * pattern asks for counts whatever its type has become, so that it is refused and not dropped. A filter that takes
     * any column takes only those that are offered.
     */
    List<String> picked(ColumnFilter filter, DataTableSpec table) {
        Predicate<DataColumnSpec> takes = filter.getFilterPredicate();
        boolean takesAny = takes.test(new DataColumnSpecCreator("\uFFFF", StringCell.TYPE).createSpec());
        Stream<DataColumnSpec> candidates = takesAny ? offered(table).stream() : table.stream();
        return Stream.concat(
                        candidates.filter(takes).map(DataColumnSpec::getName),
                        Stream.of(filter.getMissingSelectedFromFullSpec(table)))
                .toList();
    }
}
