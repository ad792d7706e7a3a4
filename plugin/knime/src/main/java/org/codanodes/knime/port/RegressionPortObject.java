package org.codanodes.knime.port;

import org.codanodes.nodes.model.Model;
import org.codanodes.nodes.model.ModelSpec;
import org.knime.core.node.port.PortObjectSpec;

/** The port type of regression models. Saved workflows hold the names of these classes. */
public final class RegressionPortObject extends ModelPortObject {
    public RegressionPortObject() {
        super(null);
    }

    RegressionPortObject(Model model) {
        super(model);
    }

    @Override
    public PortObjectSpec getSpec() {
        return new Spec(model().spec());
    }

    public static final class Serializer extends AbstractSimplePortObjectSerializer<RegressionPortObject> {}

    public static final class Spec extends ModelPortSpec {
        public Spec() {
            super(null);
        }

        Spec(ModelSpec spec) {
            super(spec);
        }

        public static final class Serializer extends AbstractSimplePortObjectSpecSerializer<Spec> {}
    }
}
