package org.knime.core.node;

public abstract class NodeFactory {
    NodeFactory() {}

    public enum NodeType {
        Learner,
        Manipulator,
        Other,
        Predictor,
        Source,
        Visualizer
    }
}
