package org.codanodes.knime.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.stream.LongStream;
import org.codanodes.estimators.execution.Execution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The threads that read a table hand over its batches in order, and none is left waiting. */
@Timeout(60)
class ReadingThreadsTest {
    private static final List<Long> ALL = LongStream.range(0, 2000).boxed().toList();

    @Test
    void turnsPassInOrderOnAnyThreads() {
        for (int threads : new int[] {1, 2, 5}) {
            Turnstile turns = new Turnstile();
            List<Long> passed = new ArrayList<>();
            Execution.onThreads(threads).forEach(5, task -> {
                for (long next = turns.nextTurn(); next < ALL.size(); next = turns.nextTurn()) {
                    long turn = next;
                    turns.pass(turn, () -> passed.add(turn));
                }
            });
            assertEquals(ALL, passed);
        }
    }

    @Test
    void closingSendsAwayThoseWhoWait() {
        Turnstile turns = new Turnstile();
        CompletableFuture<Boolean> second =
                CompletableFuture.supplyAsync(() -> turns.pass(1, () -> fail("It passed.")));
        turns.close();
        assertFalse(second.join());
    }

    @Test
    void anInterruptEndsTheWaitAsACancellation() {
        Thread.currentThread().interrupt();
        assertThrows(CancellationException.class, () -> new Turnstile().pass(1, () -> fail("It passed.")));
        assertTrue(Thread.interrupted());
    }

    @Test
    void theReceiverTakesWhatARunningSenderMakes() throws InterruptedException {
        Handover<Long> handover = new Handover<>();
        CountDownLatch begun = new CountDownLatch(1);
        CompletableFuture<Void> sender = CompletableFuture.runAsync(() -> handover.send(sink -> {
            begun.countDown();
            ALL.forEach(sink::test);
        }));
        begun.await();
        List<Long> received = new ArrayList<>();
        handover.receive(() -> fail("It made its own."), received::add);
        sender.join();
        assertEquals(ALL, received);
    }

    @Test
    void aReceiverThatComesFirstMakesTheItemsItself() {
        Handover<Long> handover = new Handover<>();
        Iterator<Long> own = ALL.iterator();
        List<Long> received = new ArrayList<>();
        handover.receive(() -> own.hasNext() ? Optional.of(own.next()) : Optional.empty(), received::add);
        handover.send(sink -> fail("They were made twice."));
        assertEquals(ALL, received);
    }

    @Test
    void aFailingSenderEndsTheItems() {
        Handover<Long> handover = new Handover<>();
        assertThrows(
                CancellationException.class,
                () -> handover.send(sink -> {
                    sink.test(7L);
                    throw new CancellationException();
                }));
        List<Long> received = new ArrayList<>();
        handover.receive(() -> fail("It made its own."), received::add);
        assertEquals(List.of(7L), received);
    }

    @Test
    void aSenderLearnsThatNoMoreAreWanted() {
        Handover<Long> handover = new Handover<>();
        List<Boolean> wanted = new ArrayList<>();
        handover.send(sink -> {
            wanted.add(sink.test(1L));
            handover.close();
            wanted.add(sink.test(2L));
        });
        assertEquals(List.of(true, false), wanted);
    }
}
