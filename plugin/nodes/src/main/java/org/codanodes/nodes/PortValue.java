package org.codanodes.nodes;

/** What a port carries: a table, a model or a picture. */
public interface PortValue {}
