package org.codanodes.nodes;

import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.codanodes.estimators.execution.Execution;
import org.codanodes.nodes.model.Model;
import org.codanodes.nodes.model.ModelFiles;
import org.codanodes.nodes.node.Context;
import org.codanodes.nodes.node.NodeDeclaration;
import org.codanodes.nodes.node.Picture;
import org.codanodes.nodes.node.Port;
import org.codanodes.nodes.setting.Settings;
import org.codanodes.nodes.table.Frame;
import org.codanodes.nodes.table.Table;

/** Runs a node as a host does: tables arrive in batches, results are read whole, and models go through their file. */
public final class NodeCall {
    private final NodeDeclaration node;
    private final Map<String, PortValue> inputs = new HashMap<>();
    private Settings settings = Settings.DEFAULTS;
    private Execution execution = Execution.onThreads(2);

    private NodeCall(String id) {
        node = Catalogue.node(id);
    }

    public static NodeCall of(String id) {
        return new NodeCall(id);
    }

    public NodeCall in(Frame table) {
        return input(Port.MAIN_TABLE, Tables.inBatches(table, 64));
    }

    public NodeCall model(Model model) {
        return input("model", model);
    }

    public NodeCall input(String port, PortValue value) {
        inputs.put(port, value);
        return this;
    }

    /** Sets a setting as the command would, with one value for each time that its flag is given. */
    public NodeCall set(String key, Object... values) {
        if (node.settings().stream().noneMatch(setting -> setting.key().equals(key))) {
            throw new IllegalArgumentException(node.id() + " has no setting " + key);
        }
        settings = settings.withText(
                key, List.of(values).stream().map(String::valueOf).toList());
        return this;
    }

    public NodeCall on(Execution other) {
        execution = other;
        return this;
    }

    public Result run() {
        List<String> warnings = new ArrayList<>();
        Map<String, PortValue> outputs = new HashMap<>();
        node.execute(settings, inputs, new Context(execution, warnings::add))
                .forEach((key, value) -> outputs.put(
                        key,
                        value instanceof Table table ? table.load(table.schema().names()) : value));
        return new Result(outputs, warnings);
    }

    /** The message of the refusal that the call must end in. */
    public String refusal() {
        return assertThrows(Refusal.class, this::run).getMessage();
    }

    public static byte[] bytes(Model model) {
        try {
            ByteArrayOutputStream file = new ByteArrayOutputStream();
            ModelFiles.write(model, file);
            return file.toByteArray();
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    public static Model read(byte[] file) {
        try {
            return ModelFiles.read(new ByteArrayInputStream(file));
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    public record Result(Map<String, PortValue> outputs, List<String> warnings) {
        public Frame table(String port) {
            return (Frame) outputs.get(port);
        }

        public double[] numbers(String port, String column) {
            return table(port).column(column).numbers();
        }

        public double statistic(String name) {
            return numbers("statistics", name)[0];
        }

        public Model model() {
            return read(bytes((Model) outputs.get("model")));
        }

        public byte[] png(String port) {
            return ((Picture) outputs.get(port)).png();
        }

        /** Whether one warning holds all the words. */
        public boolean warned(String... words) {
            return warnings.stream().anyMatch(warning -> List.of(words).stream().allMatch(warning::contains));
        }
    }
}
