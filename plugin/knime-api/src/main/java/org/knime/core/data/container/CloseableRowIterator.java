package org.knime.core.data.container;

import org.knime.core.data.DataRow;

public abstract class CloseableRowIterator {
    public abstract DataRow next();

    public abstract void close();
}
