package org.codanodes.cli.csv;

import static java.nio.charset.StandardCharsets.UTF_8;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.io.IOException;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads one stretch of a UTF-8 file straight from its bytes, if the lines there are plain: each a whole row, with the
 * header's number of cells. It judges nothing else. Any other stretch is left to {@link Lines}, and any cell but an
 * ordinary number to its {@link ColumnBuilder}.
 */
final class PlainBlock {
    /** Small enough for a core's own cache. */
    static final int BYTES = 1 << 18;

    private static final int NOT_PLAIN = -1;
    private static final int LINE_STEP = 1 << 12;
    private static final int EXACT_DIGITS = 18;
    private static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final long[] WHOLE_POWERS = {1, 10, 100, 1000, 10_000, 100_000, 1_000_000, 10_000_000, 100_000_000};

    /** The stretch, and room for the rest of its last line. */
    private final byte[] bytes = new byte[2 * BYTES];

    private final byte separator;
    private final List<ColumnBuilder> columns;
    private final @Nullable ColumnBuilder[] byPosition;
    private final byte[] decimalMarks;
    private final boolean[] mustBeEmpty;
    private final boolean copying;
    /** For each cell its start, and its end, which is negated unless the cell is a number with a decimal point. */
    private int[] spans = {};

    private boolean rowHasValue;
    private int rows;
    private int lines;
    private long end;

    /** @param copying whether to note where each cell stands, so that it can be copied */
    PlainBlock(char separator, int width, Layout layout, List<ColumnBuilder> columns, boolean copying) {
        this.copying = copying;
        this.separator = (byte) separator;
        this.columns = columns;
        byPosition = new ColumnBuilder[width];
        decimalMarks = new byte[width];
        mustBeEmpty = new boolean[width];
        layout.blank().forEach(position -> mustBeEmpty[position] = true);
        columns.forEach(column -> byPosition[column.slot().position()] = column);
        for (Layout.Slot slot : layout.slots()) {
            if ((copying || byPosition[slot.position()] != null)
                    && slot.reading() instanceof Reading.Numbers numbers
                    && numbers.style().decimalMark() != separator) {
                // The mark of whole numbers becomes a byte that UTF-8 never has.
                decimalMarks[slot.position()] = (byte) numbers.style().decimalMark();
            }
        }
    }

    /** Reads the lines that start from the one offset up to the other, and says whether they were all plain. */
    boolean read(FileChannel file, long from, long to) throws IOException {
        columns.forEach(ColumnBuilder::clear);
        rows = 0;
        lines = 0;
        // The byte before the stretch shows whether a line starts with it.
        long offset = from - 1;
        int last = fill(file, offset, (int) (to - from));
        if (last == NOT_PLAIN) {
            return false;
        }
        int at = 0;
        while (bytes[at] != '\n') {
            at++;
        }
        for (at++; at != NOT_PLAIN && at <= last; lines++) {
            at = line(at);
        }
        end = offset + last + 1;
        return at != NOT_PLAIN;
    }

    /** Reads up to the first line feed at or after the given index, and gives that feed's index. */
    private int fill(FileChannel file, long offset, int earliest) throws IOException {
        int filled = 0;
        for (int at = earliest; ; at++) {
            while (at >= filled) {
                int wanted = Math.min(at + LINE_STEP, bytes.length - 2 * Long.BYTES) - filled;
                int count = wanted > 0 ? file.read(ByteBuffer.wrap(bytes, filled, wanted), offset + filled) : -1;
                if (count < 0) {
                    return NOT_PLAIN;
                }
                filled += count;
            }
            if (bytes[at] == '\n') {
                return at;
            }
        }
    }

    List<ColumnBuilder> columns() {
        return columns;
    }

    int rows() {
        return rows;
    }

    int lines() {
        return lines;
    }

    /** The offset of the line after the last one read. */
    long end() {
        return end;
    }

    /** Reads a line and gives the start of the next. */
    private int line(int start) {
        int afterBlank = afterLineEnd(start);
        if (afterBlank != NOT_PLAIN) {
            return afterBlank;
        }
        rowHasValue = false;
        int at = start;
        for (int position = 0; ; position++) {
            byte mark = decimalMarks[position];
            int numberEnd = mark == 0 ? NOT_PLAIN : number(at, mark, byPosition[position]);
            int stop = numberEnd == NOT_PLAIN ? otherCell(at, position) : numberEnd;
            if (stop == NOT_PLAIN) {
                return NOT_PLAIN;
            }
            if (copying) {
                note(position, at, numberEnd == NOT_PLAIN || mark == ',' ? -stop : stop);
            }
            if (position == byPosition.length - 1) {
                rows++;
                return rowHasValue ? afterLineEnd(stop) : NOT_PLAIN;
            }
            if (bytes[stop] != separator) {
                return NOT_PLAIN;
            }
            at = stop + 1;
        }
    }

    private void note(int position, int start, int signedEnd) {
        int span = span(rows, position);
        if (span == spans.length) {
            spans = Arrays.copyOf(spans, 2 * span + 64);
        }
        spans[span] = start;
        spans[span + 1] = signedEnd;
    }

    private int span(int row, int position) {
        return 2 * (row * byPosition.length + position);
    }

    boolean isSeparatedByCommas() {
        return separator == ',';
    }

    /** Copies the cells with their separators if each is a number that every program reads, and says whether it did. */
    boolean copyPlainNumbers(int row, int first, int last, OutputBytes line) {
        int start = span(row, first);
        int stop = span(row, last) + 1;
        for (int at = start + 1; at <= stop; at += 2) {
            if (spans[at] <= 0) {
                return false;
            }
        }
        line.add(bytes, spans[start], spans[stop]);
        return true;
    }

    /** One cell as text. Any thread may call it. */
    CellBuffer cell(int row, int position) {
        int span = span(row, position);
        return decoded(spans[span], Math.abs(spans[span + 1]));
    }

    private CellBuffer decoded(int start, int stop) {
        boolean quoted = bytes[start] == '"';
        char[] text = (quoted
                        ? new String(bytes, start + 1, stop - start - 2, UTF_8).replace("\"\"", "\"")
                        : new String(bytes, start, stop - start, UTF_8))
                .toCharArray();
        CellBuffer cell = new CellBuffer(1, text.length);
        cell.add(text, 0, text.length, quoted);
        return cell;
    }

    private int afterLineEnd(int at) {
        int feed = bytes[at] == '\r' ? at + 1 : at;
        return bytes[feed] == '\n' ? feed + 1 : NOT_PLAIN;
    }

    /** The next eight bytes, each less '0' if it is a digit, with the first in the lowest place. */
    private long word(int at) {
        return (long) WORDS.get(bytes, at) ^ 0x3030_3030_3030_3030L;
    }

    private static int leadingDigits(long word) {
        return Long.numberOfTrailingZeros(((word + 0x7676_7676_7676_7676L) | word) & 0x8080_8080_8080_8080L) >>> 3;
    }

    /** Joins the digits in pairs, and those in fours and eights, each by one multiplication. */
    private static long appended(long whole, long word, int count) {
        int halfShift = 32 - 4 * count;
        long joined = (((word << halfShift << halfShift) * (1 + (10 << 8))) >>> 8) & 0x00FF_00FF_00FF_00FFL;
        joined = ((joined * (1 + (100 << 16))) >>> 16) & 0x0000_FFFF_0000_FFFFL;
        return whole * WHOLE_POWERS[count] + ((joined * (1 + (10_000L << 32))) >>> 32);
    }

    private static boolean isDigit(byte next) {
        return (char) (next - '0') <= 9;
    }

    private boolean endsCell(byte next) {
        return next == separator || next == '\n' || next == '\r';
    }

    /** Reads a cell of digits, with perhaps a minus, decimals and an exponent, and gives its end. */
    private int number(int start, byte decimalMark, @Nullable ColumnBuilder column) {
        byte[] text = bytes;
        boolean negative = text[start] == '-';
        int first = negative ? start + 1 : start;
        int at = first;
        long whole = 0;
        for (; isDigit(text[at]); at++) {
            whole = 10 * whole + (text[at] - '0');
        }
        int digits = at - first;
        int significant = whole == 0 && digits == 1 ? 0 : digits;
        int power = 0;
        if (text[at] == decimalMark) {
            int fraction = ++at;
            // Eight digits at a time. Past the first eight there is no branch, since the lengths cannot be foreseen.
            long word = word(at);
            int count = leadingDigits(word);
            significant -= whole == 0 && significant == 0 ? Long.numberOfTrailingZeros(word) >>> 3 : 0;
            whole = appended(whole, word, count);
            at += count;
            if (count == Long.BYTES) {
                // Nor does a word's place wait for the count before it: that of the third is 0 unless the second is
                // full.
                long second = word(fraction + Long.BYTES);
                long third = word(fraction + 2 * Long.BYTES);
                int secondCount = leadingDigits(second);
                int thirdCount = leadingDigits(third) & -(secondCount >>> 3);
                whole = appended(appended(whole, second, secondCount), third, thirdCount);
                at = fraction + Long.BYTES + secondCount + thirdCount;
            }
            power = fraction - at;
            digits -= power;
            significant -= power;
        }
        if ((text[at] | ' ') == 'e') {
            boolean down = text[++at] == '-';
            at += down || text[at] == '+' ? 1 : 0;
            int exponentStart = at;
            int exponent = 0;
            for (; isDigit(text[at]) && exponent < 1000; at++) {
                exponent = 10 * exponent + (text[at] - '0');
            }
            digits = at == exponentStart ? 0 : digits;
            power += down ? -exponent : exponent;
        }
        if (digits == 0 || !endsCell(text[at])) {
            return NOT_PLAIN;
        }
        rowHasValue = true;
        if (column == null) {
            return at;
        }
        boolean fits = significant <= EXACT_DIGITS && power <= 0 && -power < Decimals.POWERS.length;
        double value = fits ? Decimals.of(whole, -power) : Double.NaN;
        if (!Double.isNaN(value)) {
            column.add(negative ? -value : value);
        } else if (decimalMark == '.') {
            column.add(JavaDoubleParser.parseDouble(text, start, at - start));
        } else {
            return NOT_PLAIN;
        }
        return at;
    }

    /** Passes any cell, hands it to its column if that is wanted, and gives its end. */
    private int otherCell(int start, int position) {
        boolean quoted = bytes[start] == '"';
        int from = quoted ? start + 1 : start;
        int to = from;
        if (quoted) {
            while (bytes[to] != '"' || bytes[to + 1] == '"') {
                if (bytes[to] == '\n' || bytes[to] == '\r') {
                    return NOT_PLAIN;
                }
                to += bytes[to] == '"' ? 2 : 1;
            }
        } else {
            while (!endsCell(bytes[to])) {
                to++;
            }
        }
        boolean ascii = true;
        for (int at = from; at < to; at++) {
            rowHasValue |= bytes[at] > ' ';
            ascii &= bytes[at] >= 0;
        }
        // The replacement character shows bytes that are not UTF-8.
        if ((mustBeEmpty[position] && from < to)
                || (!ascii && new String(bytes, from, to - from, UTF_8).indexOf('\uFFFD') >= 0)) {
            return NOT_PLAIN;
        }
        int stop = quoted ? to + 1 : to;
        ColumnBuilder column = byPosition[position];
        if (column != null) {
            column.add(decoded(start, stop), 0);
        }
        return stop;
    }
}
