package org.codanodes.nodes.node;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;

/** Passes each warning on once, from one thread at a time, and stops before they drown each other. */
final class Warnings implements Consumer<String> {
    private static final int MOST = 40;

    private final Consumer<String> host;
    private final Set<String> given = new HashSet<>();

    Warnings(Consumer<String> host) {
        this.host = host;
    }

    @Override
    public synchronized void accept(String message) {
        if (given.size() <= MOST && given.add(message)) {
            host.accept(given.size() <= MOST ? message : "There are further warnings.");
        }
    }
}
