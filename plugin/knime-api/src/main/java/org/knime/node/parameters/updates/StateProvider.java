package org.knime.node.parameters.updates;

import java.util.function.Supplier;

public interface StateProvider<S> {
    interface StateProviderInitializer {
        void computeBeforeOpenDialog();

        <T> Supplier<T> computeFromValueSupplier(Class<? extends ParameterReference<T>> reference);
    }
}
