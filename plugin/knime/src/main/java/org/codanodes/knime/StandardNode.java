package org.codanodes.knime;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.codanodes.knime.dialog.DeclaredParameters;
import org.codanodes.knime.port.Ports;
import org.codanodes.knime.table.Progress;
import org.codanodes.knime.table.TableWriter;
import org.codanodes.nodes.PortSpec;
import org.codanodes.nodes.PortValue;
import org.codanodes.nodes.Refusal;
import org.codanodes.nodes.node.Context;
import org.codanodes.nodes.node.NodeDeclaration;
import org.codanodes.nodes.node.Port;
import org.codanodes.nodes.setting.Settings;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.KNIMEException;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.node.DefaultModel.ConfigureInput;
import org.knime.node.DefaultModel.ConfigureOutput;
import org.knime.node.DefaultModel.ExecuteInput;
import org.knime.node.DefaultModel.ExecuteOutput;

/** Configures and executes a declared node on KNIME's ports. */
record StandardNode(NodeDeclaration node) {
    void configure(ConfigureInput input, ConfigureOutput output) throws InvalidSettingsException {
        NodeWarning warning = new NodeWarning();
        PortObjectSpec[] specs = input.getInPortSpecs();
        try {
            DeclaredParameters.guessesOf(input.getParameters()).forEach(warning);
            Settings settings = DeclaredParameters.settingsOf(input.getParameters(), specs);
            Map<String, PortSpec> announced = node.configure(settings, byKey(specs, Ports::spec), warning);
            for (int index = 0; index < node.outputs().size(); index++) {
                Port port = node.outputs().get(index);
                output.setOutSpec(
                        index, Ports.knimeSpec(port, announced.get(port.key()), Ports.mainTable(node, specs)));
            }
        } catch (Refusal refusal) {
            throw new InvalidSettingsException(refusal.getMessage(), refusal);
        }
        warning.showIn(output::setWarningMessage);
    }

    void execute(ExecuteInput input, ExecuteOutput output) throws CanceledExecutionException, KNIMEException {
        NodeWarning warning = new NodeWarning();
        Progress progress = new Progress(input.getExecutionContext());
        PortObject[] objects = input.getInPortObjects();
        PortObjectSpec[] specs = Arrays.stream(objects)
                .map(object -> object == null ? null : object.getSpec())
                .toArray(PortObjectSpec[]::new);
        try {
            Map<String, PortValue> results = node.execute(
                    DeclaredParameters.settingsOf(input.getParameters(), specs),
                    byKey(objects, object -> Ports.value(object, progress)),
                    new Context(progress.execution(), warning));
            TableWriter tables = new TableWriter(input.getExecutionContext(), progress);
            for (int index = 0; index < node.outputs().size(); index++) {
                Port port = node.outputs().get(index);
                progress.checkCancelled();
                output.setOutData(
                        index, Ports.knimeObject(port, Objects.requireNonNull(results.get(port.key())), tables));
            }
        } catch (Refusal refusal) {
            throw new KNIMEException(refusal.getMessage(), refusal);
        } catch (CancellationException cancelled) {
            throw new CanceledExecutionException();
        }
        DeclaredParameters.guessesOf(input.getParameters()).clear();
        warning.showIn(output::setWarningMessage);
    }

    /** An optional input that is not connected is null in KNIME and absent here. */
    private <K, V> Map<String, V> byKey(K[] inputs, Function<K, V> convert) {
        Map<String, V> converted = new HashMap<>();
        for (int index = 0; index < inputs.length; index++) {
            if (inputs[index] != null) {
                converted.put(node.inputs().get(index).key(), convert.apply(inputs[index]));
            }
        }
        return converted;
    }
}
