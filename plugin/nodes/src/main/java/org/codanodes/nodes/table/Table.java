package org.codanodes.nodes.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.codanodes.nodes.PortValue;

/** Rows that can be read, batch by batch, any number of times. A host reports progress and cancels while it reads. */
public interface Table extends PortValue {
    /** The batch size of every host: a power of two that keeps a batch near half a million cells. */
    static int batchRows(int columns) {
        return Math.max(64, Math.min(1 << 15, Integer.highestOneBit((1 << 19) / Math.max(1, columns))));
    }

    /** The columns' names and types. */
    Schema schema();

    /**
     * Hands over the named columns, which are distinct, in row order and in batches that the consumer may keep. Each
     * batch knows its {@linkplain Frame#position place in the table}.
     */
    void read(List<String> columns, Consumer<Frame> batches);

    /**
     * The same batches as {@link #read} gives, for a consumer that is done with their cells when it returns; only their
     * rows' names and positions last. So a host can fill the same arrays again. It may call from any thread, but with one
     * batch at a time.
     */
    default void scan(List<String> columns, Consumer<Frame> batches) {
        read(columns, batches);
    }

    /** The named columns, whole, in memory. */
    default Frame load(List<String> columns) {
        List<String> distinct = columns.stream().distinct().toList();
        Schema schema = Schema.of(schema().fields(distinct));
        List<Frame> batches = new ArrayList<>();
        read(distinct, batches::add);
        return Frame.concatenate(schema, batches);
    }
}
