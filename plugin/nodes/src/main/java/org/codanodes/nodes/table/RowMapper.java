package org.codanodes.nodes.table;

import java.util.List;

/** One pass of a row-wise computation. It gets the batches in row order, on one thread. */
@FunctionalInterface
public interface RowMapper {
    /** The written columns, each as long as the batch. */
    List<Column> map(Frame batch);

    /** Called after the last batch: the place for a warning with a count. */
    default void finish() {}
}
