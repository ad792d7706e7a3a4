package org.codanodes.knime;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.codanodes.nodes.Catalogue;
import org.codanodes.nodes.node.NodeDeclaration;
import org.codanodes.nodes.node.Port;
import org.codanodes.nodes.setting.Kind;
import org.codanodes.nodes.setting.Setting;
import org.junit.jupiter.api.Test;

/** Saved workflows name factories, ports by position, settings by key and choices by word. None may change. */
class ReleasedNodesTest {
    private static final Path RELEASED = Path.of("src/test/resources/released-nodes.txt");

    @Test
    void whatWasReleasedIsStillThere() throws Exception {
        List<String> lost = new ArrayList<>(Files.readAllLines(RELEASED));
        lost.removeAll(current());
        assertEquals("", String.join("\n", lost), "Saved workflows depend on these.");
    }

    @Test
    void whatIsThereIsListed() throws Exception {
        List<String> added = current();
        added.removeAll(Files.readAllLines(RELEASED));
        assertEquals("", String.join("\n", added), "Add these lines to " + RELEASED + ".");
    }

    private static List<String> current() throws ReflectiveOperationException {
        List<String> lines = new ArrayList<>();
        for (NodeDeclaration node : Catalogue.all()) {
            String id = node.id();
            lines.add(id + " factory "
                    + Class.forName(SavedSettings.generatedClass(node, "NodeFactory"))
                            .getName());
            lines.add(id + " inputs" + ports(node.inputs()));
            lines.add(id + " outputs" + ports(node.outputs()));
            SavedSettings.fields(node).forEach((key, field) -> {
                if (!field.getType().isEnum()) {
                    lines.add(id + " setting " + key + " " + field.getType().getSimpleName());
                }
            });
            for (Setting<?> setting : node.settings()) {
                if (setting.kind() instanceof Kind.Choice choice) {
                    choice.options()
                            .forEach(option -> lines.add(id + " choice " + setting.key() + " " + option.value()));
                }
            }
        }
        return lines;
    }

    private static String ports(List<Port> ports) {
        return ports.stream()
                .map(port -> " " + port.key() + ":" + port.type() + (port.optional() ? "?" : ""))
                .collect(Collectors.joining());
    }
}
