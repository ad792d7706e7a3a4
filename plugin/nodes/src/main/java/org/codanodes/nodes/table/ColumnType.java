package org.codanodes.nodes.table;

/** What a column holds, as far as these nodes care. */
public enum ColumnType {
    NUMBER,
    /** Whole numbers. A node's own integer columns stay within the range of a long. */
    INTEGER,
    BOOLEAN,
    TEXT,
    /** Dates or date-times. As numbers they count days since 1970; hosts write new ones as ISO text. */
    DATE,
    /** Anything else. Such a column passes through untouched and cannot be picked. */
    OTHER;

    public boolean isNumeric() {
        return this == NUMBER || this == INTEGER;
    }

    public boolean isNominal() {
        return this == TEXT || this == BOOLEAN;
    }
}
