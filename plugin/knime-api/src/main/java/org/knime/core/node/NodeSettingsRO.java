package org.knime.core.node;

public interface NodeSettingsRO {
    String getString(String key) throws InvalidSettingsException;
}
