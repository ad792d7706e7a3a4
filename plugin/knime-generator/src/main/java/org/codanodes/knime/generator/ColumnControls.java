package org.codanodes.knime.generator;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.codanodes.nodes.setting.ColumnSelection;
import org.codanodes.nodes.setting.Setting;

/** The widgets that pick columns. */
final class ColumnControls {
    private static final String CHOICES = "$TypeChoices";
    private static final String SETTING = "NODE, $key";

    private ColumnControls() {}

    static Control of(Control control, Setting<?> setting, ColumnSelection<?> selection, List<Setting<?>> all) {
        if (selection instanceof ColumnSelection.Many) {
            return filter(control.subclass(CHOICES, "OfferedColumns", SETTING));
        }
        if (selection instanceof ColumnSelection.Compositions) {
            return compositions(control.subclass(CHOICES, "OfferedColumns", SETTING));
        }
        Optional<String> parts = all.stream()
                .map(Setting::key)
                .filter(Set.of("parts", "response")::contains)
                .findFirst();
        if (setting.key().equals("reference") && parts.isPresent()) {
            control.subclass(CHOICES, "PickedColumns.OrFirst", pickedIn(parts.get()));
        } else if (selection instanceof ColumnSelection.One one
                && one.fromModel().isPresent()) {
            control.subclass(CHOICES, "OfferedNames", SETTING);
        } else {
            control.subclass(CHOICES, selection.required() ? "OfferedColumns" : "OfferedColumnsOrNone", SETTING);
        }
        if (selection instanceof ColumnSelection.Coordinates) {
            return coordinates(control, setting);
        }
        return control.field("@Persist(configKey = $key)\n@ChoicesProvider($TypeChoices.class)\nString $field;")
                .moves("$field = values.name($key, 0);", "texts.names($key, $field);");
    }

    /** The arguments for a list of the columns that the filter with this key holds. */
    static String pickedIn(String key) {
        return "NODE, " + JavaText.literal(key) + ", " + JavaText.typeName(key) + "Value.class";
    }

    private static Control filter(Control control) {
        return control.field("""
                        @Persist(configKey = $key)
                        @ColumnFilterWidget(choicesProvider = $TypeChoices.class)
                        @ValueReference($TypeValue.class)
                        ColumnFilter $field;
                        """)
                .reference("ColumnFilter")
                .moves("$field = values.columns($key);", "texts.columns($key, $field);");
    }

    private static Control compositions(Control control) {
        return control.field("""
                        @Persist(configKey = $key)
                        @ArrayWidget(addButtonText = "Add predictor composition", elementTitle = "Predictor composition")
                        @ValueReference($TypeValue.class)
                        $TypeElement[] $field;
                        """)
                .type("""
                        static final class $TypeElement implements NodeParameters {
                            @Widget(title = "Parts", description = "The columns that make up this composition.")
                            @ColumnFilterWidget(choicesProvider = $TypeChoices.class)
                            ColumnFilter m_parts = new ColumnFilter();

                            $TypeElement() {}

                            $TypeElement(ColumnFilter parts) {
                                m_parts = parts;
                            }
                        }
                        """)
                .reference("$TypeElement[]")
                .moves(
                        "$field = values.compositions($key).map($TypeElement::new).toArray($TypeElement[]::new);",
                        "texts.compositions($key, Stream.of($field).map(element -> element.m_parts));");
    }

    private static Control coordinates(Control control, Setting<?> setting) {
        String chooser = "@Persist(configKey = $key + \"-%s\")\n@ChoicesProvider($TypeChoices.class)\nString $field%s;";
        return control.field("x or latitude", setting.help(), chooser.formatted("first", "First"))
                .field("y or longitude", "The second coordinate of each site.", chooser.formatted("second", "Second"))
                .moves(
                        "$fieldFirst = values.name($key, 0);\n$fieldSecond = values.name($key, 1);",
                        "texts.names($key, $fieldFirst, $fieldSecond);");
    }
}
