package org.codanodes.knime.generator;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.codanodes.nodes.Catalogue;
import org.codanodes.nodes.node.NodeDeclaration;

/** Writes each node's factory and parameters class, and the plugin.xml that lists them, from the declarations. */
public final class Generator {
    static final String PACKAGE = "org.codanodes.knime.nodes";

    private static final String FACTORY = """
            package %1$s;

            /** Generated from the node's declaration. */
            public final class %2$s extends org.knime.node.DefaultNodeFactory {
                public %2$s() {
                    super(org.codanodes.knime.KnimeNodes.define(%3$s, %4$s));
                }
            }
            """;

    private Generator() {}

    /** Takes the folder for the sources and the folder for plugin.xml. */
    public static void main(String[] folders) throws IOException {
        Map<String, String> sources = new LinkedHashMap<>();
        for (NodeDeclaration node : Catalogue.all()) {
            String parameters = "null";
            if (!node.settings().isEmpty()) {
                ParametersSource source = new ParametersSource(node);
                sources.put(source.className() + ".java", source.text());
                parameters = source.className() + ".class";
            }
            sources.put(
                    factoryName(node) + ".java",
                    FACTORY.formatted(PACKAGE, factoryName(node), JavaText.literal(node.id()), parameters));
        }
        write(Path.of(folders[0], PACKAGE.split("\\.", -1)), sources);
        write(Path.of(folders[1]), Map.of("plugin.xml", PluginXml.of(Catalogue.all())));
    }

    static String factoryName(NodeDeclaration node) {
        return JavaText.typeName(node.id()) + "NodeFactory";
    }

    /** Leaves exactly these files in the folder, and touches none that is current, so that nothing is recompiled. */
    private static void write(Path folder, Map<String, String> files) throws IOException {
        Files.createDirectories(folder);
        try (Stream<Path> present = Files.list(folder)) {
            for (Path file : present.toList()) {
                if (!Files.readString(file).equals(files.get(file.getFileName().toString()))) {
                    Files.delete(file);
                }
            }
        }
        for (Map.Entry<String, String> file : files.entrySet()) {
            if (Files.notExists(folder.resolve(file.getKey()))) {
                Files.writeString(folder.resolve(file.getKey()), file.getValue());
            }
        }
    }
}
