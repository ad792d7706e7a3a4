package org.knime.core.node;

import org.knime.core.data.DataRow;

public class BufferedDataContainer {
    BufferedDataContainer() {}

    public native void addRowToTable(DataRow row);

    public native long size();

    public native void close();

    public native BufferedDataTable getTable();
}
