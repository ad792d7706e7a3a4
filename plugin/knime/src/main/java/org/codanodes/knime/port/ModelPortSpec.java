package org.codanodes.knime.port;

import java.util.Objects;
import org.codanodes.nodes.model.ModelFiles;
import org.codanodes.nodes.model.ModelSpec;
import org.jspecify.annotations.Nullable;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.ModelContentRO;
import org.knime.core.node.ModelContentWO;
import org.knime.core.node.port.AbstractSimplePortObjectSpec;

/** A model's recipe on a port, known before the model is fitted. */
public abstract class ModelPortSpec extends AbstractSimplePortObjectSpec {
    private @Nullable ModelSpec spec;

    /** KNIME creates an empty spec and then loads it. */
    ModelPortSpec(@Nullable ModelSpec spec) {
        this.spec = spec;
    }

    public final ModelSpec spec() {
        return Objects.requireNonNull(spec);
    }

    @Override
    protected final void save(ModelContentWO content) {
        StoredDocument.save(content, out -> ModelFiles.writeSpec(spec(), out));
    }

    @Override
    protected final void load(ModelContentRO content) throws InvalidSettingsException {
        spec = StoredDocument.load(content, ModelFiles::readSpec);
    }
}
