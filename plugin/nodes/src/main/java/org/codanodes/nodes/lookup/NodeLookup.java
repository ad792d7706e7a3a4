package org.codanodes.nodes.lookup;

import java.util.Optional;
import java.util.ServiceLoader;
import org.codanodes.nodes.model.ModelSpec;
import org.codanodes.nodes.node.NodeDeclaration;
import org.jspecify.annotations.Nullable;

/** Finds the node that made a model, for code that the list of nodes itself depends on. */
public final class NodeLookup {
    private static volatile @Nullable NodeDirectory announced;

    /** For a model that is read before anything has asked the catalogue. */
    private static final class Service {
        static final NodeDirectory DIRECTORY = ServiceLoader.load(
                        NodeDirectory.class, NodeDirectory.class.getClassLoader())
                .findFirst()
                .orElseThrow(
                        () -> new IllegalStateException("The service file of " + NodeDirectory.class + " is missing."));
    }

    private NodeLookup() {}

    /** Spares the search for the service, which takes a tenth of the command's start. */
    public static void announce(NodeDirectory directory) {
        announced = directory;
    }

    public static Optional<NodeDeclaration> find(String id) {
        NodeDirectory known = announced;
        return (known == null ? Service.DIRECTORY : known).find(id);
    }

    /** The name of the node that makes such a model. */
    public static String nameOf(ModelSpec spec) {
        return find(spec.node()).map(NodeDeclaration::name).orElse(spec.node());
    }
}
