package org.codanodes.knime.table;

import java.util.concurrent.CancellationException;

/** Hands out numbered turns to threads, and lets them through one at a time, in that order. */
final class Turnstile {
    private long issued;
    private long current;
    private boolean closed;

    synchronized long nextTurn() {
        return issued++;
    }

    /** Does the work once all earlier turns are done, and says whether it did. */
    boolean pass(long turn, Runnable work) {
        if (!await(turn)) {
            return false;
        }
        work.run();
        advance();
        return true;
    }

    /** A thread that fails must call this, or the later turns would wait for ever. */
    synchronized void close() {
        closed = true;
        notifyAll();
    }

    private synchronized boolean await(long turn) {
        try {
            while (current != turn && !closed) {
                wait();
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CancellationException("Cancelled.");
        }
        return !closed;
    }

    private synchronized void advance() {
        current++;
        notifyAll();
    }
}
