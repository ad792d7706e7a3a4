package org.codanodes.nodes.setting;

import java.util.List;
import java.util.Optional;

/**
 * One setting of a node, declared once for the dialog, the command and the reference.
 *
 * @param key the flag's name and the stored key; it never changes
 * @param help plain text, without markup
 * @param section the heading that it stands under in a dialog
 * @param shownWhen the condition under which it has any effect
 */
public record Setting<T>(
        String key,
        String label,
        String help,
        Kind<T> kind,
        T defaultValue,
        String section,
        boolean advanced,
        Optional<Condition> shownWhen) {
    /** Holds when the choice or flag with the given key has one of the values. */
    public record Condition(String key, List<String> values) {}

    /** Column settings start in the section "Columns", all others in "Method". */
    public static <T> Setting<T> of(String key, String label, String help, Kind<T> kind, T defaultValue) {
        String section = kind instanceof ColumnSelection ? "Columns" : "Method";
        return new Setting<>(key, label, help, kind, defaultValue, section, false, Optional.empty());
    }

    public Setting<T> inSection(String heading) {
        return new Setting<>(key, label, help, kind, defaultValue, heading, advanced, shownWhen);
    }

    public Setting<T> asAdvanced() {
        return new Setting<>(key, label, help, kind, defaultValue, section, true, shownWhen);
    }

    public Setting<T> withHelp(String text) {
        return new Setting<>(key, label, text, kind, defaultValue, section, advanced, shownWhen);
    }

    public Setting<T> withDefault(T value) {
        return new Setting<>(key, label, help, kind, value, section, advanced, shownWhen);
    }

    public Setting<T> withKind(Kind<T> other) {
        return new Setting<>(key, label, help, other, defaultValue, section, advanced, shownWhen);
    }

    public Setting<T> onlyWhen(Setting<?> other, String... values) {
        Optional<Condition> condition = Optional.of(new Condition(other.key, List.of(values)));
        return new Setting<>(key, label, help, kind, defaultValue, section, advanced, condition);
    }

    /** The default as it would be typed. */
    public List<String> defaultText() {
        return kind.format(defaultValue);
    }

    /** How a message names the setting, so that it is found in the dialog and in the command alike. */
    public String inWords() {
        return label.equalsIgnoreCase(key) ? "\"" + key + "\"" : "\"" + label + "\" (" + key + ")";
    }
}
