package org.codanodes.workflows.harness;

import org.knime.core.node.BufferedDataContainer;
import org.knime.node.DefaultNode;
import org.knime.node.DefaultNodeFactory;

/** Gives its input's columns without any row, as a filter that matches nothing would. */
public final class NoRowsFactory extends DefaultNodeFactory {
    public NoRowsFactory() {
        super(DefaultNode.create()
                .name("Harness Row Remover")
                .icon("")
                .shortDescription("Removes every row.")
                .fullDescription("Stands in for the row filters of a full KNIME installation.")
                .sinceVersion(5, 8, 0)
                .ports(ports -> ports.addInputTable("Table", "Any table.").addOutputTable("Empty table", "No rows."))
                .model(model -> model.withoutParameters()
                        .configure((in, out) -> out.setOutSpec(0, in.getInTableSpec(0)))
                        .execute((in, out) -> {
                            BufferedDataContainer table = in.getExecutionContext()
                                    .createDataContainer(in.getInTable(0).getSpec());
                            table.close();
                            out.setOutData(0, table.getTable());
                        })));
    }
}
