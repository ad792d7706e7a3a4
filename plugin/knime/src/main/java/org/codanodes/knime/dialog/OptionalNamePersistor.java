package org.codanodes.knime.dialog;

import org.jspecify.annotations.Nullable;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.node.parameters.persistence.NodeParametersPersistor;

/** Saves "no column" as the empty text. The dialog holds a blank instead, since it shows no label for an empty one. */
public abstract class OptionalNamePersistor implements NodeParametersPersistor<String> {
    /** KNIME allows no column of this name. */
    static final String NONE = " ";

    private final String key;

    protected OptionalNamePersistor(String key) {
        this.key = key;
    }

    public static String shown(@Nullable String name) {
        return name == null || name.isBlank() ? NONE : name;
    }

    @Override
    public final String load(NodeSettingsRO settings) throws InvalidSettingsException {
        return shown(settings.getString(key));
    }

    @Override
    public final void save(String name, NodeSettingsWO settings) {
        settings.addString(key, shown(name).equals(NONE) ? "" : name);
    }

    @Override
    public final String[][] getConfigPaths() {
        return new String[][] {{key}};
    }
}
