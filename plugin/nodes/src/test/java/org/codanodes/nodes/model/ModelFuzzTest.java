package org.codanodes.nodes.model;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import org.codanodes.estimators.matrix.Matrix;
import org.codanodes.nodes.ExampleModels.Example;
import org.codanodes.nodes.NodeCall;
import org.codanodes.nodes.Refusal;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** However a model file is spoiled, the outcome is a refusal or a working model, never a crash. */
class ModelFuzzTest {
    private static final String EXAMPLES = "org.codanodes.nodes.ExampleModels#all";

    @ParameterizedTest
    @MethodSource(EXAMPLES)
    void aChangedByteIsRefusedOrChangesNothing(Example example) {
        byte[] file = NodeCall.bytes(example.call().run().model());
        Random random = new Random(1);
        int refused = 0;
        for (int trial = 0; trial < 40; trial++) {
            byte[] spoiled = file.clone();
            spoiled[random.nextInt(file.length)] = (byte) random.nextInt(256);
            try {
                assertArrayEquals(file, NodeCall.bytes(NodeCall.read(spoiled)));
            } catch (Refusal refusal) {
                refused++;
            }
        }
        assertTrue(refused > 30);
    }

    /** Gets past the checksum, as a file from a faulty tool would, to reach each node's own reader. */
    @ParameterizedTest
    @MethodSource(EXAMPLES)
    void aChangedEntryUnderAValidChecksumNeverCrashes(Example example) throws IOException {
        String file = new String(NodeCall.bytes(example.call().run().model()), UTF_8);
        Random random = new Random(2);
        Set<String> crashes = new TreeSet<>();
        for (int trial = 0; trial < 60; trial++) {
            Document document = Json.read(new StringReader(file));
            List<Map.Entry<String, Object>> entries = new ArrayList<>();
            collect(document.document("model").document(trial % 3 == 0 ? "recipe" : "fit"), entries);
            if (entries.isEmpty()) {
                continue;
            }
            Map.Entry<String, Object> entry = entries.get(random.nextInt(entries.size()));
            entry.setValue(spoiled(entry.getValue(), random));
            StringWriter text = new StringWriter();
            Json.write(document.put("checksum", Checksum.of(document.document("model"))), text);
            try {
                Model model = NodeCall.read(text.toString().getBytes(UTF_8));
                model.summary();
                example.results(model);
            } catch (Refusal refusal) {
                assertTrue(refusal.getMessage().endsWith("."), refusal.getMessage());
            } catch (RuntimeException crash) {
                crashes.add(entry.getKey() + ": " + crash + " at "
                        + Arrays.stream(crash.getStackTrace()).limit(3).toList());
            }
        }
        assertEquals(Set.of(), crashes);
    }

    private static void collect(Object value, List<Map.Entry<String, Object>> entries) {
        if (value instanceof Document document) {
            entries.addAll(document.entries().entrySet());
            document.entries().values().forEach(inner -> collect(inner, entries));
        } else if (value instanceof List<?> items) {
            items.forEach(inner -> collect(inner, entries));
        }
    }

    private static Object spoiled(Object value, Random random) {
        List<Object> choices = new ArrayList<>(List.of("other", -1.0, 0.0, 2e9, Double.NaN, List.of(), new Document()));
        if (value instanceof double[] numbers) {
            choices.addAll(List.of(
                    Arrays.copyOf(numbers, numbers.length + 1),
                    Arrays.stream(numbers).map(number -> -1 - number).toArray(),
                    Arrays.stream(numbers).map(number -> Double.NaN).toArray()));
        } else if (value instanceof List<?> items && !items.isEmpty()) {
            choices.addAll(List.of(items.subList(1, items.size()), List.of(items.get(0), items.get(0))));
        } else if (value instanceof Document document && document.has("columns")) {
            choices.add(new Document().put("matrix", Matrix.zeros(1, 1)).document("matrix"));
        }
        // The choices that keep the type come last, and get the furthest.
        return choices.get(choices.size() - 1 - random.nextInt(1 + random.nextInt(choices.size())));
    }
}
