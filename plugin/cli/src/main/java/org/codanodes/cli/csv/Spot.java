package org.codanodes.cli.csv;

import org.codanodes.nodes.Words;

/** A cell that a message quotes. */
record Spot(long line, String text) {
    @Override
    public String toString() {
        return Words.quote(text) + " on line " + line;
    }
}
