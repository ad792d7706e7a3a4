package org.codanodes.knime;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.jar.Attributes;
import java.util.jar.Manifest;
import java.util.stream.Stream;

/**
 * The classes of a KNIME installation, as plain files.
 *
 * @param classPath the jars and folders of every bundle
 * @param publicPackages what KNIME's bundles export to everyone
 */
record KnimeInstallation(List<Path> classPath, Set<String> publicPackages) {
    private static final String COMMA_OUTSIDE_QUOTES = ",(?=(?:[^\"]*+\"[^\"]*+\")*+[^\"]*+$)";

    /** Jars inside jars are unpacked into {@code scratch}, since no compiler reads them in place. */
    static KnimeInstallation at(Path home, Path scratch) throws IOException {
        KnimeInstallation installation = new KnimeInstallation(new ArrayList<>(), new HashSet<>());
        try (Stream<Path> bundles = Files.list(home.resolve("plugins"))) {
            for (Path bundle : bundles.sorted().toList()) {
                if (!bundle.getFileName().toString().startsWith("org.knime.")) {
                    installation.classPath.add(bundle);
                } else if (Files.isDirectory(bundle)) {
                    installation.add(bundle, bundle, scratch);
                } else {
                    try (FileSystem jar = FileSystems.newFileSystem(bundle)) {
                        installation.add(bundle, jar.getPath("/"), scratch);
                    }
                }
            }
        }
        return installation;
    }

    private void add(Path bundle, Path root, Path scratch) throws IOException {
        Attributes headers;
        try (InputStream manifest = Files.newInputStream(root.resolve("META-INF/MANIFEST.MF"))) {
            headers = new Manifest(manifest).getMainAttributes();
        }
        for (String export : clauses(headers, "Export-Package", "")) {
            if (!export.contains("x-internal") && !export.contains("x-friends")) {
                publicPackages.add(export.split(";")[0].strip());
            }
        }
        for (String entry : clauses(headers, "Bundle-ClassPath", ".")) {
            Path nested = root.resolve(entry.strip());
            if (entry.strip().equals(".")) {
                classPath.add(bundle);
            } else if (Files.isDirectory(bundle)) {
                classPath.add(nested);
            } else if (Files.isRegularFile(nested)) {
                classPath.add(Files.copy(nested, scratch.resolve(classPath.size() + ".jar")));
            }
        }
    }

    private static String[] clauses(Attributes headers, String name, String otherwise) {
        return Objects.requireNonNullElse(headers.getValue(name), otherwise).split(COMMA_OUTSIDE_QUOTES);
    }
}
