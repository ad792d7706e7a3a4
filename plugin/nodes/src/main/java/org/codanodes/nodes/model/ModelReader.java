package org.codanodes.nodes.model;

/** Rebuilds a stored model. Every node that outputs a model has one. */
@FunctionalInterface
public interface ModelReader {
    Model read(ModelSpec spec, Document content);
}
