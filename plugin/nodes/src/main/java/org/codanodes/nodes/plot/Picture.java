package org.codanodes.nodes.plot;

import java.util.List;

/**
 * A drawn plot.
 *
 * @param warnings what the picture leaves out, for the user
 */
public record Picture(byte[] png, List<String> warnings) {}
