package org.knime.core.node.workflow;

public final class NodeMessage {
    public static final NodeMessage NONE = null;

    private NodeMessage() {}

    public static final native NodeMessage newWarning(String message);
}
