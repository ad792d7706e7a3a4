package org.codanodes.knime.dialog;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.codanodes.nodes.Words;
import org.codanodes.nodes.node.NodeDeclaration;
import org.codanodes.nodes.setting.NameLists;
import org.codanodes.nodes.setting.Settings;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataTableSpec;
import org.knime.node.parameters.widget.choices.filter.ColumnFilter;

/** Collects the fields of a dialog as settings, with column filters applied to the table. */
public final class SettingTexts {
    private final NodeDeclaration node;
    private final DataTableSpec table;
    private final Map<String, List<String>> texts = new LinkedHashMap<>();

    SettingTexts(NodeDeclaration node, DataTableSpec table) {
        this.node = node;
        this.table = table;
    }

    public void text(String key, @Nullable String value) {
        texts.put(key, List.of(Objects.requireNonNullElse(value, "")));
    }

    public void flag(String key, boolean value) {
        text(key, Boolean.toString(value));
    }

    public void number(String key, double value) {
        text(key, Words.number(value));
    }

    /** The constants stand for the setting's options, in their order. */
    public void choice(String key, Enum<?> constant) {
        text(key, ChoicePersistor.option(DeclaredSetting.of(node, key), constant));
    }

    /** A blank name, or null, is none. */
    public void names(String key, @Nullable String... names) {
        text(
                key,
                NameLists.join(Stream.of(names)
                        .filter(name -> name != null && !name.isBlank())
                        .toList()));
    }

    public void columns(String key, ColumnFilter filter) {
        compositions(key, Stream.of(filter));
    }

    public void compositions(String key, Stream<ColumnFilter> filters) {
        DeclaredSetting setting = DeclaredSetting.of(node, key);
        texts.put(
                key,
                filters.map(filter -> NameLists.join(setting.picked(filter, table)))
                        .toList());
    }

    /** A number for all parts, or blank, and the parts that have their own. */
    public void perPart(String key, @Nullable String forAll, Stream<Map.Entry<String, Double>> exceptions) {
        List<String> pairs = exceptions
                .filter(entry -> !entry.getKey().isEmpty())
                .map(entry -> entry.getKey() + "=" + Words.number(entry.getValue()))
                .toList();
        if (pairs.isEmpty()) {
            text(key, forAll);
        } else if (forAll == null || forAll.isBlank()) {
            text(key, NameLists.join(pairs));
        } else {
            text(key, (forAll.contains("=") ? "" : "*=") + forAll + "," + NameLists.join(pairs));
        }
    }

    Settings settings() {
        return new Settings(texts);
    }
}
