package org.knime.core.node.port;

public interface PortObject {
    String getSummary();

    PortObjectSpec getSpec();
}
