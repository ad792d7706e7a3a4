package org.codanodes.knime.port;

import org.codanodes.knime.table.KnimeTable;
import org.codanodes.knime.table.Progress;
import org.codanodes.knime.table.Schemas;
import org.codanodes.knime.table.TableWriter;
import org.codanodes.nodes.PortSpec;
import org.codanodes.nodes.PortValue;
import org.codanodes.nodes.model.Model;
import org.codanodes.nodes.model.ModelSpec;
import org.codanodes.nodes.node.NodeDeclaration;
import org.codanodes.nodes.node.Picture;
import org.codanodes.nodes.node.Port;
import org.codanodes.nodes.table.Schema;
import org.codanodes.nodes.table.Table;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.image.png.PNGImageContent;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.port.PortType;
import org.knime.core.node.port.PortTypeRegistry;
import org.knime.core.node.port.image.ImagePortObject;
import org.knime.core.node.port.image.ImagePortObjectSpec;

/** What travels between nodes, as KNIME holds it and as the nodes do. */
public final class Ports {
    private Ports() {}

    public static PortType type(Port port) {
        Class<? extends PortObject> content =
                switch (port.type()) {
                    case TABLE -> BufferedDataTable.class;
                    case REGRESSION_MODEL -> RegressionPortObject.class;
                    case TRANSFORM_MODEL -> TransformPortObject.class;
                    case PICTURE -> ImagePortObject.class;
                };
        return PortTypeRegistry.getInstance().getPortType(content, port.optional());
    }

    /** The spec of the table whose columns the settings pick; empty while that is not connected. */
    public static DataTableSpec mainTable(NodeDeclaration node, @Nullable PortObjectSpec[] inputs) {
        int index = node.inputs().stream().map(Port::key).toList().indexOf(Port.MAIN_TABLE);
        return index >= 0 && index < inputs.length && inputs[index] instanceof DataTableSpec table
                ? table
                : new DataTableSpec();
    }

    public static PortSpec spec(PortObjectSpec spec) {
        return spec instanceof DataTableSpec table ? Schemas.of(table) : ((ModelPortSpec) spec).spec();
    }

    public static PortValue value(PortObject object, Progress progress) {
        return object instanceof BufferedDataTable table
                ? new KnimeTable(table, progress)
                : ((ModelPortObject) object).model();
    }

    /** Null for an output that the node did not announce. */
    public static @Nullable PortObjectSpec knimeSpec(Port port, @Nullable PortSpec spec, DataTableSpec mainTable) {
        if (port.type() == Port.Type.PICTURE) {
            return pictureSpec();
        }
        if (spec instanceof ModelSpec model) {
            return port.type() == Port.Type.TRANSFORM_MODEL
                    ? new TransformPortObject.Spec(model)
                    : new RegressionPortObject.Spec(model);
        }
        return spec instanceof Schema schema ? Schemas.announced(schema, mainTable) : null;
    }

    public static PortObject knimeObject(Port port, PortValue value, TableWriter tables)
            throws CanceledExecutionException {
        return switch (port.type()) {
            case TABLE -> tables.write((Table) value);
            case REGRESSION_MODEL -> new RegressionPortObject((Model) value);
            case TRANSFORM_MODEL -> new TransformPortObject((Model) value);
            case PICTURE -> new ImagePortObject(new PNGImageContent(((Picture) value).png()), pictureSpec());
        };
    }

    private static ImagePortObjectSpec pictureSpec() {
        return new ImagePortObjectSpec(PNGImageContent.TYPE);
    }
}
