package org.knime.node.parameters.widget.choices.filter;

import java.util.function.Predicate;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataTableSpec;

public final class ColumnFilter {
    public ColumnFilter() {}

    public ColumnFilter(String[] names) {}

    public native Predicate<DataColumnSpec> getFilterPredicate();

    public native String[] getMissingSelectedFromFullSpec(DataTableSpec spec);
}
