package org.codanodes.cli;

import java.io.PrintStream;
import java.util.HashSet;
import java.util.Set;

/** Results go to standard output, and all else to standard error. Any thread may warn or show progress. */
final class Terminal {
    private static final long QUIET_NANOS = 400_000_000;

    private final PrintStream out;
    private final PrintStream err;
    private final boolean showsProgress;
    private final Set<String> warned = new HashSet<>();
    private long lastShown = System.nanoTime();
    private int progressWidth;

    Terminal(PrintStream out, PrintStream err, boolean showsProgress) {
        this.out = out;
        this.err = err;
        this.showsProgress = showsProgress;
    }

    synchronized void print(String text) {
        clearProgress();
        out.print(text);
        out.flush();
    }

    synchronized void warn(String message) {
        if (warned.add(message)) {
            message("warning: " + message);
        }
    }

    synchronized void message(String message) {
        clearProgress();
        err.println("coda: " + printable(message));
    }

    synchronized void trace(Throwable fault) {
        fault.printStackTrace(err);
    }

    void progress(double fraction) {
        if (showsProgress) {
            show((int) (100 * fraction) + "%");
        }
    }

    void rowsRead(long rows) {
        if (showsProgress) {
            show(rows + " rows read");
        }
    }

    private synchronized void show(String state) {
        if (System.nanoTime() - lastShown >= QUIET_NANOS) {
            clearProgress();
            String line = "coda: " + state;
            err.print(line);
            err.flush();
            progressWidth = line.length();
            lastShown = System.nanoTime();
        }
    }

    private void clearProgress() {
        if (progressWidth > 0) {
            err.print("\r" + " ".repeat(progressWidth) + "\r");
            err.flush();
            progressWidth = 0;
        }
    }

    /** Without the control characters by which a user's text could break a line or steer the terminal. */
    static String printable(String text) {
        char[] characters = text.toCharArray();
        for (int i = 0; i < characters.length; i++) {
            characters[i] = Character.isISOControl(characters[i]) ? ' ' : characters[i];
        }
        return new String(characters);
    }
}
