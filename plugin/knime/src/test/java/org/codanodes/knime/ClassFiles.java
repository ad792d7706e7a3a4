package org.codanodes.knime;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;

/** Reads classes without loading them. */
final class ClassFiles {
    private ClassFiles() {}

    static Optional<ClassNode> find(ClassLoader loader, String internalName) {
        try (InputStream in = loader.getResourceAsStream(internalName + ".class")) {
            return in == null ? Optional.empty() : Optional.of(read(in.readAllBytes()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The jar or folder from which a class was loaded. */
    static Path origin(Class<?> type) throws URISyntaxException {
        return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    }

    static List<ClassNode> allIn(Path jarOrFolder) throws IOException {
        if (!Files.isDirectory(jarOrFolder)) {
            try (FileSystem jar = FileSystems.newFileSystem(jarOrFolder)) {
                return allIn(jar.getPath("/"));
            }
        }
        List<ClassNode> classes = new ArrayList<>();
        for (Path file : filesIn(jarOrFolder, ".class")) {
            classes.add(read(Files.readAllBytes(file)));
        }
        return classes;
    }

    static List<Path> filesIn(Path folder, String ending) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> file.toString().endsWith(ending))
                    .sorted()
                    .toList();
        }
    }

    private static ClassNode read(byte[] bytes) {
        ClassNode type = new ClassNode();
        new ClassReader(bytes).accept(type, ClassReader.SKIP_CODE);
        return type;
    }
}
