package org.codanodes.nodes.node;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.codanodes.estimators.execution.Execution;
import org.codanodes.nodes.PortValue;
import org.codanodes.nodes.model.Model;
import org.codanodes.nodes.model.ModelSpec;
import org.codanodes.nodes.setting.Setting;
import org.codanodes.nodes.setting.Settings;
import org.codanodes.nodes.table.Schema;
import org.codanodes.nodes.table.Table;

/** One execution of a node whose configuration has passed. The node must fill every output. */
public final class Run {
    private final Configuration configuration;
    private final Map<String, PortValue> inputs;
    private final Context context;
    private final Map<String, PortValue> outputs = new LinkedHashMap<>();

    Run(Configuration configuration, Map<String, PortValue> inputs, Context context) {
        this.configuration = configuration;
        this.inputs = inputs;
        this.context = context;
    }

    public Settings settings() {
        return configuration.settings();
    }

    public <T> T get(Setting<T> setting) {
        return configuration.get(setting);
    }

    public boolean isConnected(Port port) {
        return inputs.containsKey(port.key());
    }

    /** The main table. */
    public Table table() {
        return (Table) Objects.requireNonNull(inputs.get(Port.MAIN_TABLE));
    }

    public Table table(Port port) {
        return (Table) Objects.requireNonNull(inputs.get(port.key()));
    }

    public <M extends Model> M model(Port port, Class<M> type) {
        return type.cast(Objects.requireNonNull(inputs.get(port.key())));
    }

    /** The schema that the configuration announced for an output. */
    public Schema announcedSchema(Port port) {
        return (Schema) Objects.requireNonNull(configuration.outputs().get(port.key()));
    }

    /** The model spec that the configuration announced for an output. */
    public ModelSpec announcedModel(Port port) {
        return (ModelSpec) Objects.requireNonNull(configuration.outputs().get(port.key()));
    }

    public Context context() {
        return context;
    }

    public Execution execution() {
        return context.execution();
    }

    public void warn(String message) {
        context.warn(message);
    }

    public void output(Port port, PortValue value) {
        if (value instanceof Table table
                && configuration.outputs().get(port.key()) instanceof Schema announced
                && !announced.equals(table.schema())) {
            throw new IllegalStateException(port.key() + " was announced as " + announced + ", not " + table.schema());
        }
        outputs.put(port.key(), value);
    }

    PortValue outputAt(Port port) {
        return Objects.requireNonNull(outputs.get(port.key()), () -> port.key() + " was not filled");
    }
}
