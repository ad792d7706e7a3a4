package org.knime.core.data.container;

import org.knime.core.data.DataTableSpec;

public class ColumnRearranger {
    public ColumnRearranger(DataTableSpec spec) {}

    public final native void remove(int... indices);

    public final native void append(CellFactory factory);

    public final native void permute(String[] names);
}
