package org.codanodes.nodes.node;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.codanodes.nodes.Limits;
import org.codanodes.nodes.Refusal;
import org.codanodes.nodes.Words;
import org.codanodes.nodes.setting.ColumnSelection;
import org.codanodes.nodes.setting.NameLists;
import org.codanodes.nodes.setting.Setting;
import org.codanodes.nodes.setting.Settings;
import org.codanodes.nodes.table.ColumnType;
import org.codanodes.nodes.table.Field;
import org.codanodes.nodes.table.Schema;

/** Matches the settings that a user gave against their declarations and the main table. */
record SettingResolver(List<Setting<?>> declared, Settings given, Schema schema) {
    /** Every declared setting, checked and in its plain text form. One that does not apply gets its default. */
    Settings resolve() {
        Settings resolved = Settings.DEFAULTS;
        for (Setting<?> setting : declared) {
            resolved = resolved.withText(setting.key(), applies(setting) ? resolve(setting) : setting.defaultText());
        }
        return resolved;
    }

    /** The given settings with columns guessed, if they leave out any that the node needs. */
    Settings guess(Consumer<String> warnings) {
        Set<String> taken = new HashSet<>();
        declared.forEach(setting -> picked(setting).forEach(taken::addAll));
        boolean fresh = taken.isEmpty();
        Settings guessed = given;
        List<String> notes = new ArrayList<>();
        for (Setting<?> setting : declared) {
            if (setting.kind() instanceof ColumnSelection<?> selection
                    && (fresh || selection.required())
                    && applies(setting)
                    && picked(setting).isEmpty()) {
                List<String> names = selection
                        .guess()
                        .among(schema.fields().stream()
                                .filter(field -> !taken.contains(field.name()))
                                .toList());
                if (!names.isEmpty()) {
                    taken.addAll(names);
                    guessed = guessed.withText(setting.key(), List.of(NameLists.join(names)));
                    notes.add(setting.label() + ": " + Words.list(names));
                }
            }
        }
        if (!notes.isEmpty()) {
            warnings.accept("Guessed the columns; check them in the dialog. " + String.join(". ", notes) + ".");
        }
        return guessed;
    }

    private boolean applies(Setting<?> setting) {
        return setting.shownWhen()
                .map(condition -> declared.stream()
                        .filter(other -> other.key().equals(condition.key()))
                        .allMatch(other -> applies(other) && condition.values().containsAll(resolve(other))))
                .orElse(true);
    }

    private <T> List<List<String>> picked(Setting<T> setting) {
        return setting.kind() instanceof ColumnSelection<T> selection
                ? selection.groups(given.get(setting))
                : List.of();
    }

    private <T> List<String> resolve(Setting<T> setting) {
        if (!(setting.kind() instanceof ColumnSelection<T> selection)) {
            return setting.kind().format(given.get(setting));
        }
        List<List<String>> groups = picked(setting);
        if (groups.isEmpty() && selection.required()) {
            throw new Refusal("No column is chosen for " + setting.inWords() + ". Choose its columns.");
        }
        List<String> expanded = new ArrayList<>();
        for (List<String> group : groups) {
            List<String> names = NameLists.expand(group, schema.names(), "The table", "column");
            Limits.require(names.size(), Limits.PARTS, "columns in " + setting.inWords(), "Choose fewer.");
            schema.fields(names).forEach(field -> checkType(setting, selection, field));
            expanded.add(NameLists.join(names));
        }
        return selection.format(given.withText(setting.key(), expanded).get(setting));
    }

    private static void checkType(Setting<?> setting, ColumnSelection<?> selection, Field field) {
        if (field.type() != ColumnType.TEXT && !selection.types().contains(field.type())) {
            String content =
                    switch (field.type()) {
                        case DATE -> "dates";
                        case BOOLEAN -> "true and false";
                        case OTHER -> "values of a type that these nodes do not read";
                        default -> "numbers";
                    };
            throw new Refusal("Column " + Words.quote(field.name()) + " holds " + content + ", which "
                    + setting.inWords() + " cannot use. Choose another column, or convert this one.");
        }
    }
}
