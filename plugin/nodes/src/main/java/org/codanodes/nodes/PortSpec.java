package org.codanodes.nodes;

/** What is known of a port's content before execution: a table's schema, or a model's spec. */
public interface PortSpec {}
