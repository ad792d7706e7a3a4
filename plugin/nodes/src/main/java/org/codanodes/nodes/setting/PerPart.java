package org.codanodes.nodes.setting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.codanodes.nodes.Refusal;
import org.codanodes.nodes.Words;
import org.codanodes.nodes.table.CellText;

/**
 * A non-negative number for each part: one for all, a list in the order of the parts, or {@code PART=NUMBER} pairs.
 * A dialog gives pairs, since it cannot keep an order.
 *
 * @param partsKey the key of the setting that holds the parts
 */
public record PerPart(String partsKey) implements Kind.Single<List<PerPart.Entry>> {
    /** The part is empty where only the position counts. */
    public record Entry(String part, double value) {}

    /** One number for each part, or NaN for a part that the pairs leave out. */
    public static double[] align(Setting<List<Entry>> setting, List<Entry> entries, List<String> parts) {
        double[] values = new double[parts.size()];
        Arrays.fill(values, Double.NaN);
        if (entries.isEmpty() || !entries.get(0).part().isEmpty()) {
            Map<String, Integer> positions = new HashMap<>();
            parts.forEach(part -> positions.put(part, positions.size()));
            for (Entry entry : entries) {
                // Expanding reads all the parts, so exact names bypass it to keep the time linear.
                List<String> named = positions.containsKey(entry.part())
                        ? List.of(entry.part())
                        : NameLists.expand(List.of(entry.part()), parts, "The composition", "part");
                named.forEach(part -> values[Objects.requireNonNull(positions.get(part))] = entry.value());
            }
        } else if (entries.size() == 1 || entries.size() == parts.size()) {
            Arrays.setAll(values, part -> entries.get(part % entries.size()).value());
        } else {
            throw new Refusal("The setting " + setting.inWords() + " has " + entries.size() + " values for "
                    + parts.size() + " parts. Give one for all parts, or one for each.");
        }
        return values;
    }

    @Override
    public List<Entry> parseOne(String text) {
        List<Entry> entries = new ArrayList<>();
        for (String item : NameLists.split(text)) {
            int equals = item.lastIndexOf('=');
            Entry entry =
                    new Entry(item.substring(0, Math.max(0, equals)), CellText.number(item.substring(equals + 1)));
            boolean mixed = !entries.isEmpty()
                    && entries.get(0).part().isEmpty() != entry.part().isEmpty();
            if (mixed || !(entry.value() >= 0 && Double.isFinite(entry.value()))) {
                throw refusal(text);
            }
            entries.add(entry);
        }
        return List.copyOf(entries);
    }

    @Override
    public String formatOne(List<Entry> entries) {
        return NameLists.join(entries.stream()
                .map(entry -> (entry.part().isEmpty() ? "" : entry.part() + "=") + Words.number(entry.value()))
                .toList());
    }

    @Override
    public String accepted() {
        return "one number from 0 for all parts, one for each part in order, or PART=NUMBER pairs";
    }
}
