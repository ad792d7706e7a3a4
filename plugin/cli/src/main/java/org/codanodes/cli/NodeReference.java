package org.codanodes.cli;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.codanodes.nodes.Catalogue;
import org.codanodes.nodes.node.NodeDeclaration;
import org.codanodes.nodes.node.Port;
import org.codanodes.nodes.setting.Setting;

/** The node reference in Markdown, from the nodes' declarations. */
final class NodeReference {
    static final String FLAG = "--reference-manual";

    private final StringBuilder text = new StringBuilder();

    private NodeReference() {}

    static String markdown() {
        List<NodeDeclaration> nodes = Catalogue.all().stream()
                .sorted(Comparator.comparing(NodeDeclaration::group))
                .toList();
        NodeReference page = new NodeReference();
        page.block("# Node reference");
        page.block(
                "Each node has the same ports and settings in KNIME and in [the command](command.md). A setting's key"
                        + " is its flag there.\nThis page is generated from the nodes' declarations: `./coda " + FLAG
                        + " > docs/nodes.md`.");
        page.head("Group", "Node", "In KNIME", "What it does");
        for (NodeDeclaration node : nodes) {
            page.row(
                    node.group().label(),
                    "[`" + node.id() + "`](#" + node.id() + ")",
                    plain(node.name()),
                    plain(node.summary()));
        }
        nodes.forEach(page::node);
        return page.text.toString();
    }

    private void node(NodeDeclaration node) {
        block("## " + node.id());
        block("**" + plain(node.name()) + ".** " + plain(node.summary()));
        node.description().forEach(paragraph -> block(plain(paragraph)));
        head("Port", "In the command", "Content");
        for (Port port : node.inputs()) {
            row("In: " + plain(port.label()), code(Wording.flag(port)), plain(Wording.input(port)));
        }
        for (Port port : node.outputs()) {
            row("Out: " + plain(port.label()), code(Wording.fileName(port)), plain(port.help()));
        }
        if (!node.settings().isEmpty()) {
            head("Setting", "Key", "Default", "Meaning");
            node.settings().forEach(this::setting);
        }
        node.references().forEach(reference -> block("Reference: " + plain(reference)));
    }

    private void setting(Setting<?> setting) {
        String options = Wording.options(setting).stream()
                .map(option -> "<br>" + code(option.value()) + ": " + plain(Wording.option(option)))
                .collect(Collectors.joining());
        row(
                plain(setting.label()),
                code(setting.key()),
                Wording.isRequired(setting) ? "required" : code(Wording.defaultValue(setting)),
                plain(Wording.explanation(setting)) + options);
    }

    private void block(String block) {
        text.append(text.isEmpty() ? "" : "\n").append(block).append('\n');
    }

    private void head(String... titles) {
        text.append('\n');
        row(titles);
        row(Arrays.stream(titles).map(title -> "---").toArray(String[]::new));
    }

    private void row(String... cells) {
        text.append("| ").append(String.join(" | ", cells)).append(" |\n");
    }

    private static String code(String word) {
        return word.isEmpty() ? "" : "`" + word + "`";
    }

    /** Declarations hold plain text, so whatever Markdown would act on is escaped. */
    private static String plain(String text) {
        return text.replaceAll("[\\\\`*_|<\\[]", "\\\\$0").replace('\n', ' ');
    }
}
