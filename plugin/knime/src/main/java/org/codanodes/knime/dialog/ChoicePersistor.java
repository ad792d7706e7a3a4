package org.codanodes.knime.dialog;

import java.util.List;
import java.util.Objects;
import org.codanodes.nodes.Refusal;
import org.codanodes.nodes.setting.Settings;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.node.parameters.persistence.NodeParametersPersistor;

/** Saves a choice as the word that the command takes, so that a flow variable holds the same word. */
public abstract class ChoicePersistor<E extends Enum<E>> implements NodeParametersPersistor<E> {
    private final DeclaredSetting declared;
    private final String key;
    private final E[] constants;

    /** The constants stand for the setting's options, in their order. */
    protected ChoicePersistor(String nodeId, String key, E[] constants) {
        this.declared = DeclaredSetting.of(nodeId, key);
        this.key = key;
        this.constants = constants;
    }

    @SuppressWarnings("EnumOrdinal") // The build writes the constants from the options.
    static String option(DeclaredSetting declared, Enum<?> constant) {
        return declared.options().get(constant.ordinal());
    }

    @Override
    public final E load(NodeSettingsRO settings) throws InvalidSettingsException {
        Settings given =
                Settings.DEFAULTS.withText(key, List.of(Objects.requireNonNullElse(settings.getString(key), "")));
        try {
            return constants[declared.options().indexOf((String) given.get(declared.setting()))];
        } catch (Refusal refusal) {
            throw new InvalidSettingsException(refusal.getMessage(), refusal);
        }
    }

    @Override
    public final void save(E constant, NodeSettingsWO settings) {
        settings.addString(key, option(declared, constant));
    }

    @Override
    public final String[][] getConfigPaths() {
        return new String[][] {{key}};
    }
}
