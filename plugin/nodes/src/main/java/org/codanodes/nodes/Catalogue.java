package org.codanodes.nodes;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.codanodes.nodes.lookup.NodeLookup;
import org.codanodes.nodes.node.NodeDeclaration;
import org.codanodes.nodes.registry.CatalogueDirectory;
import org.codanodes.nodes.registry.Registry;

/** Every node, by id. A declaration is built when it is first asked for, which keeps the command's start short. */
public final class Catalogue {
    private static final Map<String, Supplier<NodeDeclaration>> NODES = Registry.nodes();
    private static final Map<String, NodeDeclaration> BUILT = new ConcurrentHashMap<>();

    static {
        NodeLookup.announce(new CatalogueDirectory());
    }

    private Catalogue() {}

    /** The id of every node, in the order of the manual. */
    public static List<String> ids() {
        return List.copyOf(NODES.keySet());
    }

    /** Every node, in the same order. */
    public static List<NodeDeclaration> all() {
        return ids().stream().map(Catalogue::node).toList();
    }

    /** The node with the id, if there is one. */
    public static Optional<NodeDeclaration> find(String id) {
        return Optional.ofNullable(NODES.get(id)).map(node -> BUILT.computeIfAbsent(id, unused -> node.get()));
    }

    /** Refuses an unknown id. */
    public static NodeDeclaration node(String id) {
        return find(id).orElseThrow(() -> new Refusal("There is no node " + Words.quote(id) + "."));
    }
}
