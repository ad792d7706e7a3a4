package org.knime.core.node.workflow;

public final class NodeMessage {
    private NodeMessage() {}

    public static final native NodeMessage newWarning(String message);
}
