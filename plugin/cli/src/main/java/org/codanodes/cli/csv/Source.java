package org.codanodes.cli.csv;

import java.nio.file.Path;

/** A file to read, and what messages call it: the copy of a pipe goes by the pipe's name. */
public record Source(Path path, String name) {
    public static Source of(Path path) {
        return new Source(path, path.toString());
    }

    @Override
    public String toString() {
        return name;
    }
}
