package org.knime.core.node.workflow;

public abstract class NodeContainer {
    NodeContainer() {}

    public final native void setNodeMessage(NodeMessage message);
}
