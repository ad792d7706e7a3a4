package org.codanodes.nodes.model;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.TreeMap;
import java.util.zip.CRC32;

/**
 * A CRC-32 of a document's values. It ignores layout, key order and how a number is spelled, so a file survives a change
 * of line ends or of Java version, but not an edit.
 */
final class Checksum {
    private final CRC32 crc = new CRC32();
    private final ByteBuffer word = ByteBuffer.allocate(Long.BYTES);

    private Checksum() {}

    static String of(Document document) {
        Checksum checksum = new Checksum();
        checksum.add(document);
        return HexFormat.of().toHexDigits((int) checksum.crc.getValue());
    }

    private void add(Object value) {
        if (value instanceof Document document) {
            add('{', document.entries().size());
            new TreeMap<>(document.entries()).forEach((key, entry) -> {
                add(key);
                add(entry);
            });
        } else if (value instanceof List<?> items) {
            add('[', items.size());
            items.forEach(this::add);
        } else if (value instanceof double[] numbers) {
            add('[', numbers.length);
            for (double number : numbers) {
                add('n', Double.doubleToLongBits(number));
            }
        } else if (value instanceof Double number) {
            add('n', Double.doubleToLongBits(number));
        } else if (value instanceof Boolean flag) {
            add('b', flag ? 1 : 0);
        } else {
            byte[] bytes = ((String) value).getBytes(StandardCharsets.UTF_8);
            add('s', bytes.length);
            crc.update(bytes);
        }
    }

    private void add(char tag, long bits) {
        crc.update(tag);
        crc.update(word.putLong(0, bits).array());
    }
}
