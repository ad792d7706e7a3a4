package org.codanodes.cli.csv;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;

/** Lines of CSV in the making, as UTF-8. */
final class OutputBytes {
    private byte[] bytes;
    private int length;

    OutputBytes(int capacity) {
        bytes = new byte[capacity];
    }

    int length() {
        return length;
    }

    /** Takes back what was added after that length. */
    void cutTo(int shorter) {
        length = shorter;
    }

    void add(char ascii) {
        reserve(1);
        bytes[length++] = (byte) ascii;
    }

    void add(byte[] source, int from, int to) {
        reserve(to - from);
        System.arraycopy(source, from, bytes, length, to - from);
        length += to - from;
    }

    void add(char[] ascii, int from, int to) {
        reserve(to - from);
        for (int at = from; at < to; at++) {
            bytes[length++] = (byte) ascii[at];
        }
    }

    void add(String text) {
        byte[] encoded = text.getBytes(UTF_8);
        add(encoded, 0, encoded.length);
    }

    /** With the fewest digits that read back exactly. */
    void add(double value) {
        reserve(ShortestDigits.LONGEST);
        long whole = (long) value;
        int end = (double) whole == value && Math.abs(value) < 1e15
                ? NumberOutput.outputLong(whole, bytes, length)
                : ShortestDigits.write(value, bytes, length);
        if (end == ShortestDigits.UNDECIDED) {
            add(NumberOutput.toString(value, true));
        } else {
            length = end;
        }
    }

    void reserve(int more) {
        if (length + more > bytes.length) {
            bytes = Arrays.copyOf(bytes, 2 * length + more);
        }
    }

    String text() {
        return new String(bytes, 0, length, UTF_8);
    }

    void writeTo(OutputStream out) throws IOException {
        out.write(bytes, 0, length);
    }
}
