package org.codanodes.knime.dialog;

import java.util.List;
import java.util.stream.Stream;
import org.codanodes.nodes.node.NodeDeclaration;
import org.codanodes.nodes.setting.ColumnSelection;
import org.codanodes.nodes.setting.NameLists;
import org.codanodes.nodes.setting.Settings;
import org.knime.node.parameters.widget.choices.filter.ColumnFilter;

/** A node's settings as values for the fields of its dialog. */
public final class FieldValues {
    private final NodeDeclaration node;
    private final Settings settings;

    FieldValues(NodeDeclaration node, Settings settings) {
        this.node = node;
        this.settings = settings;
    }

    public String text(String key) {
        return occurrences(key).stream().findFirst().orElse("");
    }

    public boolean flag(String key) {
        return Boolean.parseBoolean(text(key));
    }

    public int whole(String key) {
        return Integer.parseInt(text(key));
    }

    public double decimal(String key) {
        return Double.parseDouble(text(key));
    }

    /** The constants stand for the setting's options, in their order. */
    public <E extends Enum<E>> E choice(String key, E[] constants) {
        return constants[DeclaredSetting.of(node, key).options().indexOf(text(key))];
    }

    public String[] names(String key) {
        return NameLists.split(text(key)).toArray(String[]::new);
    }

    /** One of the names, or the empty one if there is none. */
    public String name(String key, int index) {
        String[] names = names(key);
        return index < names.length ? names[index] : "";
    }

    public ColumnFilter columns(String key) {
        return new ColumnFilter(names(key));
    }

    /** A required setting shows one composition even while nothing is picked. */
    public Stream<ColumnFilter> compositions(String key) {
        boolean required =
                ((ColumnSelection<?>) DeclaredSetting.of(node, key).setting().kind()).required();
        return occurrences(key).isEmpty() && required
                ? Stream.of(new ColumnFilter())
                : occurrences(key).stream()
                        .map(group -> new ColumnFilter(NameLists.split(group).toArray(String[]::new)));
    }

    private List<String> occurrences(String key) {
        return settings.texts()
                .getOrDefault(key, DeclaredSetting.of(node, key).setting().defaultText());
    }
}
