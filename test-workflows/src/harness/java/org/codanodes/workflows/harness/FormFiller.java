package org.codanodes.workflows.harness;

import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.codanodes.nodes.node.NodeDeclaration;
import org.codanodes.nodes.node.Port;
import org.codanodes.nodes.setting.ColumnSelection;
import org.codanodes.nodes.setting.Kind;
import org.codanodes.nodes.setting.NameLists;
import org.codanodes.nodes.setting.PerPart;
import org.codanodes.nodes.setting.Setting;
import org.codanodes.workflows.recipe.Recipe;
import org.codanodes.workflows.recipe.Step;
import org.knime.core.data.DataTableSpec;

/** Enters a step's settings in a dialog, in the JSON that each of KNIME's widgets sends. */
record FormFiller(ObjectNode values, List<String> columns) {
    /** Every control is set, so that no guess of the new node remains. */
    static void fill(Dialog dialog, Step step, Workflow workflow) {
        Recipe recipe = workflow.recipe();
        FormFiller filler = new FormFiller(dialog.values(), columnsOf(step, workflow));
        Map<String, List<String>> given = new HashMap<>();
        step.settings().forEach((key, texts) -> {
            given.put(key, texts.stream().map(recipe::valueOf).toList());
            Recipe.variableIn(texts.get(0)).ifPresent(variable -> dialog.controlByVariable(key, variable));
        });
        for (Setting<?> setting :
                step.declaration().map(NodeDeclaration::settings).orElse(List.of())) {
            filler.enter(setting, Objects.requireNonNullElse(given.remove(setting.key()), setting.defaultText()));
        }
        // Only the harness's own nodes have settings left.
        given.forEach((key, texts) -> filler.put(key, texts.get(0)));
    }

    private static List<String> columnsOf(Step step, Workflow workflow) {
        Step.Output table = step.inputs().get(Port.MAIN_TABLE);
        return table == null
                ? List.of()
                : List.of(((DataTableSpec) workflow.port(table).getPortObjectSpec()).getColumnNames());
    }

    private void enter(Setting<?> setting, List<String> texts) {
        String field = Pattern.compile("-(.)")
                .matcher(setting.key())
                .replaceAll(match -> match.group(1).toUpperCase(Locale.ROOT));
        String text = texts.isEmpty() ? "" : texts.get(0);
        Kind<?> kind = setting.kind();
        if (kind instanceof ColumnSelection.Many) {
            pick(values.get(field), text);
        } else if (kind instanceof ColumnSelection.Compositions) {
            ArrayNode compositions = values.putArray(field);
            texts.forEach(parts -> pick(compositions.addObject().putObject("parts"), parts));
        } else if (kind instanceof ColumnSelection.Coordinates) {
            List<String> names = text.isEmpty() ? List.of("", "") : NameLists.split(text);
            put(field + "First", names.get(0));
            put(field + "Second", names.get(1));
        } else if (kind instanceof PerPart perPart && text.contains("=")) {
            ArrayNode rows = values.putArray(field + "ByPart");
            perPart.parseOne(text)
                    .forEach(entry -> rows.addObject().put("part", entry.part()).put("value", entry.value()));
        } else if (kind instanceof Kind.Choice) {
            put(field, text.toUpperCase(Locale.ROOT).replace('-', '_'));
        } else {
            put(field, text);
        }
    }

    /** As the type that the control already holds. */
    private void put(String field, String text) {
        assertTrue(values.has(field), () -> "The form has no control " + field + ": " + values);
        switch (values.get(field).getNodeType()) {
            case BOOLEAN -> values.put(field, Boolean.parseBoolean(text));
            case NUMBER -> values.put(field, new BigDecimal(text));
            case ARRAY -> NameLists.split(text).forEach(values.putArray(field)::add);
            default -> values.put(field, text);
        }
    }

    /** Moves the columns to the right-hand list of a column filter. */
    private void pick(JsonNode filter, String names) {
        List<String> picked = NameLists.expand(NameLists.split(names), columns, "The table", "column");
        ObjectNode lists = ((ObjectNode) filter).put("mode", "MANUAL").putObject("manualFilter");
        ArrayNode included = lists.putArray("manuallySelected");
        ArrayNode excluded = lists.put("includeUnknownColumns", false).putArray("manuallyDeselected");
        columns.forEach(column -> (picked.contains(column) ? included : excluded).add(column));
    }
}
