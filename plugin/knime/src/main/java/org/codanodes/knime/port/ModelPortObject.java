package org.codanodes.knime.port;

import java.util.List;
import java.util.Objects;
import org.codanodes.nodes.model.Model;
import org.codanodes.nodes.model.ModelFiles;
import org.jspecify.annotations.Nullable;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.ModelContentRO;
import org.knime.core.node.ModelContentWO;
import org.knime.core.node.port.AbstractSimplePortObject;
import org.knime.core.node.port.PortObjectSpec;

/** A fitted model on a port. */
public abstract class ModelPortObject extends AbstractSimplePortObject {
    private @Nullable Model model;

    /** KNIME creates an empty object and then loads it. */
    ModelPortObject(@Nullable Model model) {
        this.model = model;
    }

    final Model model() {
        return Objects.requireNonNull(model);
    }

    @Override
    public final String getSummary() {
        return model().summary().get(0);
    }

    /** KNIME's view of the port lists these entries, so the summary stands above the document. */
    @Override
    protected final void save(ModelContentWO content, ExecutionMonitor monitor) {
        List<String> summary = model().summary();
        for (int line = 0; line < summary.size(); line++) {
            content.addString("summary " + (line + 1), summary.get(line));
        }
        StoredDocument.save(content, out -> ModelFiles.write(model(), out));
    }

    @Override
    protected final void load(ModelContentRO content, PortObjectSpec spec, ExecutionMonitor monitor)
            throws InvalidSettingsException {
        model = StoredDocument.load(content, ModelFiles::read);
    }
}
