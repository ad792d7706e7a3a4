package org.codanodes.knime.table;

import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Brings items from a thread that may never come to one that can make them itself. Whichever is first makes them. */
final class Handover<T> implements AutoCloseable {
    private final AtomicBoolean begun = new AtomicBoolean();
    private final BlockingQueue<Optional<T>> items = new LinkedBlockingQueue<>();
    private volatile boolean wanted = true;

    /** Runs the maker, unless the receiver came first. Its sink says whether more items are wanted. */
    void send(Consumer<Predicate<T>> maker) {
        if (begun.compareAndSet(false, true)) {
            try {
                maker.accept(item -> items.add(Optional.of(item)) && wanted);
            } finally {
                items.add(Optional.empty());
            }
        }
    }

    /**
     * Consumes the items in order, up to the last or to a failure of the sender, which only the sender throws.
     *
     * @param own gives the next item if no sender has begun, and nothing after the last
     */
    void receive(Supplier<Optional<T>> own, Consumer<T> consumer) {
        Supplier<Optional<T>> source = begun.compareAndSet(false, true) ? own : this::take;
        for (Optional<T> item = source.get(); item.isPresent(); item = source.get()) {
            consumer.accept(item.get());
        }
    }

    private Optional<T> take() {
        try {
            return items.take();
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CancellationException("Cancelled.");
        }
    }

    /** The receiver wants no more. */
    @Override
    public void close() {
        wanted = false;
    }
}
