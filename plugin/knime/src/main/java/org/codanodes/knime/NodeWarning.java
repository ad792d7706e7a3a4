package org.codanodes.knime;

import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Consumer;

/** A KNIME node shows one warning, so this one grows by a line for each that is given. */
final class NodeWarning implements Consumer<String> {
    private final Consumer<String> display;
    private final Set<String> lines = new LinkedHashSet<>();

    NodeWarning(Consumer<String> display) {
        this.display = display;
    }

    @Override
    public synchronized void accept(String line) {
        lines.add(line);
    }

    /** To be called on the node's own thread; warnings come from any. */
    synchronized void show() {
        if (!lines.isEmpty()) {
            display.accept(String.join("\n", lines));
        }
    }
}
