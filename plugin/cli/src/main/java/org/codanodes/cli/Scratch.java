package org.codanodes.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A flat folder that is made on first use and removed at the end, also when the user interrupts the command. */
final class Scratch implements AutoCloseable {
    private final Path parent;
    private volatile @Nullable Path folder;

    Scratch(Path parent) {
        this.parent = parent;
    }

    static Scratch temporary() {
        return new Scratch(Path.of(System.getProperty("java.io.tmpdir")));
    }

    Path folder() throws IOException {
        Path made = folder;
        if (made == null) {
            made = Files.createTempDirectory(parent, ".coda-");
            folder = made;
            Runtime.getRuntime().addShutdownHook(new Thread(this::close));
        }
        return made;
    }

    @Override
    public void close() {
        Path made = folder;
        File[] files = made == null ? null : made.toFile().listFiles();
        if (made != null && files != null) {
            for (File file : files) {
                file.delete();
            }
            made.toFile().delete();
        }
    }
}
