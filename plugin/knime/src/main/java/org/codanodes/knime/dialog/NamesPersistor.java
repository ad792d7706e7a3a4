package org.codanodes.knime.dialog;

import java.util.List;
import java.util.Objects;
import org.codanodes.nodes.setting.NameLists;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.node.parameters.persistence.NodeParametersPersistor;

/** Saves names as the comma-separated text that the command takes: the batch executor has no list variables. */
public abstract class NamesPersistor implements NodeParametersPersistor<String[]> {
    private final String key;

    protected NamesPersistor(String key) {
        this.key = key;
    }

    @Override
    public final String[] load(NodeSettingsRO settings) throws InvalidSettingsException {
        return NameLists.split(Objects.requireNonNullElse(settings.getString(key), ""))
                .toArray(String[]::new);
    }

    @Override
    public final void save(String[] names, NodeSettingsWO settings) {
        settings.addString(key, NameLists.join(List.of(names)));
    }

    @Override
    public final String[][] getConfigPaths() {
        return new String[][] {{key}};
    }
}
