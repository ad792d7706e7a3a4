package org.codanodes.workflows;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Where the checks find their inputs and leave their results. */
final class Folders {
    static final Path MODULE = Path.of("").toAbsolutePath();
    static final Path TARGET = MODULE.resolve("target");

    private Folders() {}

    /** The folder, emptied of what an earlier run left. */
    static Path fresh(Path folder) throws IOException {
        if (Files.exists(folder)) {
            try (Stream<Path> files = Files.walk(folder)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
        return Files.createDirectories(folder);
    }

    static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        }
    }

    static Path siteZip() {
        return Path.of(System.getProperty("site.zip")).normalize();
    }

    /** The bundles of the update site, copied out of its zip. */
    static List<Path> siteBundles(Path folder) throws IOException {
        try (FileSystem site = FileSystems.newFileSystem(siteZip())) {
            for (Path bundle : list(site.getPath("plugins"))) {
                Files.copy(bundle, folder.resolve(bundle.getFileName().toString()));
            }
        }
        return list(folder);
    }
}
