package org.codanodes.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.codanodes.nodes.Refusal;
import org.codanodes.nodes.Words;
import org.codanodes.nodes.setting.ColumnSelection;
import org.codanodes.nodes.setting.NameLists;
import org.codanodes.nodes.setting.Setting;
import org.codanodes.nodes.setting.Settings;

/** Exports often change the case of a header. A typed name that fits no column may fit one in another case. */
record LetterCase(List<String> columns, Consumer<String> warnings) {
    /** The settings with such names spelled as in the table. */
    Settings adapt(Settings given, List<Setting<?>> declared) {
        Settings adapted = given;
        List<String> respelled = new ArrayList<>();
        for (Setting<?> setting : declared) {
            List<String> lists = given.texts().get(setting.key());
            if (lists != null && setting.kind() instanceof ColumnSelection) {
                adapted = adapted.withText(
                        setting.key(),
                        lists.stream().map(list -> adapt(list, respelled)).toList());
            }
        }
        if (!respelled.isEmpty()) {
            warnings.accept("Matched " + Words.list(respelled) + " to columns in another letter case.");
        }
        return adapted;
    }

    private String adapt(String list, List<String> respelled) {
        List<String> names = new ArrayList<>();
        for (String item : NameLists.split(list)) {
            List<String> found = matches(item, columns).isEmpty() ? inAnyCase(item) : List.of();
            names.addAll(found.isEmpty() ? List.of(item) : found);
            if (!found.isEmpty()) {
                respelled.add(item);
            }
        }
        return NameLists.join(names);
    }

    /** None if case alone tells the candidates apart, as with Co and CO. */
    private List<String> inAnyCase(String item) {
        List<String> lowered =
                matches(lower(item), columns.stream().map(LetterCase::lower).toList());
        List<String> found =
                columns.stream().filter(name -> lowered.contains(lower(name))).toList();
        return found.size() == lowered.size() ? found : List.of();
    }

    private static List<String> matches(String item, List<String> names) {
        try {
            return names.contains(item) ? List.of(item) : NameLists.expand(List.of(item), names, "The table", "column");
        } catch (Refusal unknown) {
            return List.of();
        }
    }

    private static String lower(String name) {
        return name.toLowerCase(Locale.ROOT);
    }
}
