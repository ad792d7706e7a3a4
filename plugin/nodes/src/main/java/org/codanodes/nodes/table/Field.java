package org.codanodes.nodes.table;

import java.util.List;

/** A column's name and type. */
public record Field(String name, ColumnType type) {
    public static Field number(String name) {
        return new Field(name, ColumnType.NUMBER);
    }

    public static Field integer(String name) {
        return new Field(name, ColumnType.INTEGER);
    }

    public static Field text(String name) {
        return new Field(name, ColumnType.TEXT);
    }

    public static List<Field> numbers(List<String> names) {
        return names.stream().map(Field::number).toList();
    }

    public static List<String> names(List<Field> fields) {
        return fields.stream().map(Field::name).toList();
    }
}
