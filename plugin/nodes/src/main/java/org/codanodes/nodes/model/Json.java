package org.codanodes.nodes.model;

import com.google.gson.FormattingStyle;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.codanodes.nodes.Limits;
import org.codanodes.nodes.Refusal;

/** Documents as strict JSON. NaN is null, and an infinity is a number too large for a double. */
final class Json {
    /** Generous sizes in memory: a number while its array grows, and any other value with its objects. */
    private static final int NUMBER_BYTES = 24;

    private static final int VALUE_BYTES = 256;

    /** A short text can stand for a large object, so the file's size alone does not bound the memory that it takes. */
    private long memoryLeft;

    private Json(long memory) {
        memoryLeft = memory;
    }

    static void write(Document document, Writer out) throws IOException {
        JsonWriter json = new JsonWriter(out);
        json.setFormattingStyle(FormattingStyle.PRETTY);
        writeValue(document, json);
        out.write('\n');
        out.flush();
    }

    static Document read(Reader in) throws IOException {
        return read(in, Runtime.getRuntime().maxMemory() / 2);
    }

    static Document read(Reader in, long memory) throws IOException {
        JsonReader json = new JsonReader(in);
        json.setStrictness(Strictness.STRICT);
        if (!(new Json(memory).readValue(json, 0) instanceof Document document)
                || json.peek() != JsonToken.END_DOCUMENT) {
            throw Document.damaged("it is not one JSON object");
        }
        return document;
    }

    private static void writeValue(Object value, JsonWriter json) throws IOException {
        if (value instanceof Document document) {
            json.beginObject();
            for (Map.Entry<String, Object> entry : document.entries().entrySet()) {
                writeValue(entry.getValue(), json.name(entry.getKey()));
            }
            json.endObject();
        } else if (value instanceof List<?> items) {
            json.beginArray();
            for (Object item : items) {
                writeValue(item, json);
            }
            json.endArray();
        } else if (value instanceof double[] numbers) {
            json.beginArray().setFormattingStyle(FormattingStyle.COMPACT);
            for (double number : numbers) {
                json.jsonValue(text(number));
            }
            json.endArray().setFormattingStyle(FormattingStyle.PRETTY);
        } else if (value instanceof Double number) {
            json.jsonValue(text(number));
        } else if (value instanceof Boolean flag) {
            json.value(flag);
        } else {
            json.value((String) value);
        }
    }

    private static String text(double number) {
        if (!Double.isFinite(number)) {
            return Double.isNaN(number) ? "null" : number > 0 ? "1e999" : "-1e999";
        }
        boolean whole = Double.compare(number, (int) number) == 0;
        return whole ? Integer.toString((int) number) : Double.toString(number);
    }

    private Object readValue(JsonReader json, int depth) throws IOException {
        if (depth > Limits.MODEL_FILE_NESTING) {
            throw new Refusal("The model file nests deeper than the limit of " + Limits.MODEL_FILE_NESTING
                    + " levels, so no CoDa node wrote it.");
        }
        take(VALUE_BYTES);
        return switch (json.peek()) {
            case BEGIN_OBJECT -> readObject(json, depth);
            case BEGIN_ARRAY -> readArray(json, depth);
            case STRING -> json.nextString();
            case BOOLEAN -> json.nextBoolean();
            default -> readNumber(json);
        };
    }

    private Document readObject(JsonReader json, int depth) throws IOException {
        Document document = new Document();
        json.beginObject();
        while (json.hasNext()) {
            String key = json.nextName();
            Document.require(!document.has(key), key);
            document.set(key, readValue(json, depth + 1));
        }
        json.endObject();
        return document;
    }

    private Object readArray(JsonReader json, int depth) throws IOException {
        json.beginArray();
        Object result;
        if (json.peek() == JsonToken.NUMBER || json.peek() == JsonToken.NULL) {
            DoubleStream.Builder numbers = DoubleStream.builder();
            while (json.hasNext()) {
                take(NUMBER_BYTES);
                numbers.add(readNumber(json));
            }
            result = numbers.build().toArray();
        } else {
            List<Object> items = new ArrayList<>();
            while (json.hasNext()) {
                items.add(readValue(json, depth + 1));
            }
            result = items;
        }
        json.endArray();
        return result;
    }

    private void take(int bytes) {
        memoryLeft -= bytes;
        if (memoryLeft < 0) {
            throw new Refusal("The model file has more entries than fit the limit of half of Java's memory. Check that"
                    + " a CoDa node wrote it, or give Java more memory.");
        }
    }

    private static double readNumber(JsonReader json) throws IOException {
        if (json.peek() == JsonToken.NULL) {
            json.nextNull();
            return Double.NaN;
        }
        if (json.peek() != JsonToken.NUMBER) {
            throw Document.damaged("a list of numbers holds something else");
        }
        return Double.parseDouble(json.nextString());
    }
}
