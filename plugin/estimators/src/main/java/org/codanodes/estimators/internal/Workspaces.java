package org.codanodes.estimators.internal;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/** Lends workspaces to threads, so that the passes of a fit allocate them once. */
public final class Workspaces<W> {
    private final Queue<W> idle = new ConcurrentLinkedQueue<>();
    private final Supplier<W> maker;

    public Workspaces(Supplier<W> maker) {
        this.maker = maker;
    }

    public void borrow(Consumer<W> work) {
        apply(workspace -> {
            work.accept(workspace);
            return workspace;
        });
    }

    /** The same for work with a result. */
    public <T> T apply(Function<W, T> work) {
        W workspace = idle.poll();
        if (workspace == null) {
            workspace = maker.get();
        }
        T result = work.apply(workspace);
        idle.add(workspace);
        return result;
    }
}
