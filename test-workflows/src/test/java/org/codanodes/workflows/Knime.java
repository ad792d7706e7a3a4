package org.codanodes.workflows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The KNIME at {@code -Dknime.home}, with the update site's bundles and the harness added. */
record Knime(Equinox equinox, Path folder) {
    static final String HOME = "knime.home";

    private static final List<String> OPTIONS = List.of(
            "-Dharness.module=" + Folders.MODULE,
            // Without this, KNIME's batch mode sends usage statistics.
            "-Dknime.globaltimer.disable=true",
            // Saved workflows name their author.
            "-Duser.name=CoDa Nodes");

    /** Empties the folder, and keeps in it all that the runs leave behind. */
    static Knime prepare(Path folder, List<String> javaOptions) throws IOException {
        Folders.fresh(folder);
        Path home = Folders.MODULE.resolveSibling(System.getProperty(HOME));
        List<Path> bundles = new ArrayList<>(Folders.siteBundles(Files.createDirectory(folder.resolve("site"))));
        bundles.add(HarnessBundle.build(folder.resolve("harness"), home, bundles));
        return new Knime(
                new Equinox(
                        home,
                        bundles,
                        Stream.concat(OPTIONS.stream(), javaOptions.stream()).toList()),
                folder);
    }

    /** Each run is a new process with a workspace of its own. */
    Equinox.Outcome run(String name, String... arguments) throws IOException, InterruptedException {
        return equinox.run(folder.resolve("runs").resolve(name), "org.codanodes.harness.application", arguments);
    }
}
