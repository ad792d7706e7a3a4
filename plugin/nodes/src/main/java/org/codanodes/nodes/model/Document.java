package org.codanodes.nodes.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.codanodes.estimators.matrix.Matrix;
import org.codanodes.nodes.Refusal;
import org.codanodes.nodes.Words;
import org.jspecify.annotations.Nullable;

/** A JSON object of a stored model, with exact doubles. Reading an entry that is absent or misshapen is refused. */
public final class Document {
    /** Each value is a String, Double, Boolean, double[], Document, or a List of such. */
    private final Map<String, Object> entries = new LinkedHashMap<>();

    public static Refusal damaged(String detail) {
        return new Refusal("The model is damaged: " + detail + ". Fit the model again, or restore the original file.");
    }

    Map<String, Object> entries() {
        return entries;
    }

    public List<String> keys() {
        return List.copyOf(entries.keySet());
    }

    public boolean has(String key) {
        return entries.containsKey(key);
    }

    public Document put(String key, String value) {
        return set(key, value);
    }

    public Document put(String key, double value) {
        return set(key, value);
    }

    public Document put(String key, boolean value) {
        return set(key, value);
    }

    public Document put(String key, double[] values) {
        return set(key, values.length == 0 ? List.of() : values);
    }

    public Document put(String key, int[] values) {
        return put(key, Arrays.stream(values).asDoubleStream().toArray());
    }

    public Document put(String key, Matrix values) {
        List<Object> columns = new ArrayList<>();
        for (double[] column : values.columnArrays()) {
            columns.add(column.length == 0 ? List.of() : column);
        }
        return set(key, new Document().put("rows", values.rows()).set("columns", columns));
    }

    public Document put(String key, Document value) {
        return set(key, value);
    }

    public Document putTexts(String key, List<String> values) {
        return set(key, List.copyOf(values));
    }

    public Document putDocuments(String key, List<Document> values) {
        return set(key, List.copyOf(values));
    }

    public String text(String key) {
        return as(key, entries.get(key), String.class);
    }

    public double number(String key) {
        return as(key, entries.get(key), Double.class);
    }

    public int integer(String key) {
        return whole(key, number(key));
    }

    public boolean flag(String key) {
        return as(key, entries.get(key), Boolean.class);
    }

    public double[] numbers(String key) {
        return numbers(key, entries.get(key));
    }

    public double[] numbers(String key, int length) {
        double[] numbers = numbers(key);
        require(numbers.length == length, key);
        return numbers;
    }

    public int[] integers(String key) {
        return Arrays.stream(numbers(key)).mapToInt(value -> whole(key, value)).toArray();
    }

    public Matrix matrix(String key) {
        Document stored = document(key);
        int rows = stored.integer("rows");
        List<double[]> columns = stored.list("columns", Object.class).stream()
                .map(column -> numbers(key, column))
                .toList();
        require(rows >= 0 && columns.stream().allMatch(column -> column.length == rows), key);
        return Matrix.ofColumns(rows, columns);
    }

    public Matrix matrix(String key, int rows, int columns) {
        Matrix matrix = matrix(key);
        require(matrix.rows() == rows && matrix.columns() == columns, key);
        return matrix;
    }

    public Document document(String key) {
        return as(key, entries.get(key), Document.class);
    }

    public List<String> texts(String key) {
        return list(key, String.class);
    }

    public List<Document> documents(String key) {
        return list(key, Document.class);
    }

    /** Refuses the document unless what was read under the key holds together. */
    public static void require(boolean consistent, String key) {
        if (!consistent) {
            throw damaged("its entry " + Words.quote(key) + " is absent or does not fit the rest");
        }
    }

    Document set(String key, Object value) {
        entries.put(key, value);
        return this;
    }

    private <T> List<T> list(String key, Class<T> type) {
        List<?> items = as(key, entries.get(key), List.class);
        return items.stream().map(item -> as(key, item, type)).toList();
    }

    private static double[] numbers(String key, @Nullable Object value) {
        return List.of().equals(value) ? new double[0] : as(key, value, double[].class);
    }

    private static int whole(String key, double value) {
        require(value == (int) value, key);
        return (int) value;
    }

    private static <T> T as(String key, @Nullable Object value, Class<T> type) {
        require(type.isInstance(value), key);
        return Objects.requireNonNull(type.cast(value));
    }
}
