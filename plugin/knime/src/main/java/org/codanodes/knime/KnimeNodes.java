package org.codanodes.knime;

import java.util.stream.Stream;
import org.codanodes.knime.dialog.DeclaredParameters;
import org.codanodes.knime.port.Ports;
import org.codanodes.nodes.Catalogue;
import org.codanodes.nodes.node.NodeDeclaration;
import org.codanodes.nodes.node.Port;
import org.jspecify.annotations.Nullable;
import org.knime.core.node.NodeFactory.NodeType;
import org.knime.node.DefaultModel;
import org.knime.node.DefaultModel.RequireModelParameters;
import org.knime.node.DefaultNode;
import org.knime.node.RequirePorts.DynamicPortsAdder;

/** Turns a node's declaration into KNIME's. */
public final class KnimeNodes {
    /** From the package of the factories; KNIME does not resolve an absolute resource path on Windows. */
    private static final String ICONS = "../../../../icons/";

    private KnimeNodes() {}

    /** The parameters class is null for a node without settings. */
    public static DefaultNode define(String id, @Nullable Class<? extends DeclaredParameters> parameters) {
        NodeDeclaration node = Catalogue.node(id);
        return DefaultNode.create()
                .name(node.name())
                .icon(ICONS + id + ".png")
                .shortDescription(Markup.escape(node.summary()))
                .fullDescription(description(node))
                .sinceVersion(5, 8, 0)
                .dynamicPorts(ports -> addPorts(node, ports))
                .model(model -> model(node, parameters, model))
                .nodeType(type(node))
                .keywords(Stream.concat(node.keywords().stream(), Stream.of("CoDa", "compositional data"))
                        .distinct()
                        .toArray(String[]::new));
    }

    static String description(NodeDeclaration node) {
        String references = node.references().isEmpty()
                ? ""
                : "<h4>References</h4><ul>" + Markup.each("li", node.references()) + "</ul>";
        return Markup.each("p", node.description()) + references;
    }

    /** Groups of one port each, since KNIME's plain ports cannot share a name between input and output. */
    private static void addPorts(NodeDeclaration node, DynamicPortsAdder ports) {
        for (Port port : node.inputs()) {
            ports.addInputPortGroup(
                    "input " + port.key(),
                    group -> group.name(port.label())
                            .description(Markup.escape(port.help()))
                            .fixed(Ports.type(port)));
        }
        for (Port port : node.outputs()) {
            ports.addOutputPortGroup(
                    "output " + port.key(),
                    group -> group.name(port.label())
                            .description(Markup.escape(port.help()))
                            .fixed(Ports.type(port)));
        }
    }

    private static DefaultModel model(
            NodeDeclaration node,
            @Nullable Class<? extends DeclaredParameters> parameters,
            RequireModelParameters model) {
        var stage = parameters == null ? model.withoutParameters() : model.parametersClass(parameters);
        if (StreamingNode.suits(node)) {
            return stage.rearrangeColumns(new StreamingNode(node)::rearrange);
        }
        StandardNode standard = new StandardNode(node);
        return stage.configure(standard::configure).execute(standard::execute);
    }

    private static NodeType type(NodeDeclaration node) {
        return switch (node.group()) {
            case DATA -> NodeType.Source;
            case PREPARATION -> NodeType.Manipulator;
            case LEARNERS -> NodeType.Learner;
            case PREDICTION -> NodeType.Predictor;
            case INFERENCE -> NodeType.Other;
            case PLOTS -> NodeType.Visualizer;
        };
    }
}
