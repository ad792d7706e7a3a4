package org.codanodes.nodes.spatial;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;

/** What one fold keeps from one fit to the next along a tuning grid: the latest value of each type. */
final class Memo {
    private final Map<Class<?>, Entry> entries = new HashMap<>();

    private record Entry(Object key, Object value) {}

    /** The key holds whatever the value depends on besides the fold's rows. */
    <T> T get(Class<T> type, Object key, Supplier<T> make) {
        Entry entry = entries.get(type);
        if (entry == null || !entry.key.equals(key)) {
            entry = new Entry(key, make.get());
            entries.put(type, entry);
        }
        return type.cast(entry.value);
    }
}
