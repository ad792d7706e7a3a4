package org.codanodes.cli.csv;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.codanodes.nodes.Refusal;
import org.codanodes.nodes.table.Column;
import org.codanodes.nodes.table.DerivedTable;
import org.codanodes.nodes.table.Field;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A long file is read from its bytes. The same text in UTF-16 is not, and must give the same table. */
class PlainPassTest {
    private static final String[] ODD_NUMBERS =
            "|NA|-| 7 |\"1.5\"|+2|12%|<0.5|1e|.|-.5|5.|-0|1e400|1E-400|Inf|0x1|1 234|7:10|1.2.3".split("\\|", -1);
    private static final String[] TEXTS =
            "a|b c| pad |\"q,;\"|\"x\"\"y\"|Žale|€😀||NA|\"NA\"|5\" pipe|'=1|\"\"|\u00A0".split("\\|", -1);

    /** Each ends the plain lines in another way. */
    private static final String[] BREAKS = {
        "", "1,\"two\nlines\",2,2024-01-31\n", ",,,\n", "  \n", "1,x,2,2024-01-31\r", "1,x,2,2024-01-31,,\n", "\n\r\n"
    };

    private static String number(SplittableRandom random) {
        String sign = random.nextInt(4) == 0 ? "-" : "";
        String fraction = random.nextInt(5) == 0 ? "" : "." + "0".repeat(random.nextInt(4)) + digits(random, 26);
        String exponent = random.nextInt(6) == 0 ? "e" + (random.nextInt(60) - 40) : "";
        return sign + (random.nextBoolean() ? "0" : digits(random, fraction.isEmpty() ? 14 : 21)) + fraction + exponent;
    }

    private static String digits(SplittableRandom random, int most) {
        StringBuilder digits = new StringBuilder();
        random.ints(1 + random.nextInt(most), 0, 10).forEach(digits::append);
        return digits.toString();
    }

    @Test
    void longDecimalsAreRoundedAsJavaRoundsThemAndOnlyTiesAreLeftOpen() {
        SplittableRandom random = new SplittableRandom(2);
        for (int trial = 0; trial < 100_000; trial++) {
            long digits = random.nextLong(1L << 53, 1_000_000_000_000_000_000L);
            int decimals = random.nextInt(8, 23);
            assertEquals(Double.parseDouble(digits + "e-" + decimals), Decimals.of(digits, decimals));
        }
        assertEquals(Double.NaN, Decimals.of((1L << 53) + 1, 0));
        assertEquals(Double.NaN, Decimals.of(45_035_996_273_704_975L, 1));
    }

    @Test
    void everyNumberIsTheNearestDouble() {
        SplittableRandom random = new SplittableRandom(1);
        List<String> cells =
                IntStream.range(0, 60_000).mapToObj(row -> number(random)).toList();
        double[] truth = cells.stream().mapToDouble(Double::parseDouble).toArray();
        String text = "x,n\n" + String.join(",1\n", cells) + ",1\n";
        assertArrayEquals(truth, Sheet.of(text).numbers("x"));
        assertArrayEquals(
                truth, Sheet.of(text.replace(',', ';').replace('.', ',')).numbers("x"));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6})
    void readsAndCopiesLikeTheGeneralReader(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        String end = seed % 2 == 0 ? "\n" : "\r\n";
        StringBuilder text = new StringBuilder("Title" + end + "x,\"the\nname\",y,day" + end + "ppm,,ppm," + end);
        while (text.length() < 2.4 * PlainBlock.BYTES) {
            boolean broken = text.length() > 1.5 * PlainBlock.BYTES && random.nextInt(500) == 0;
            text.append(broken ? BREAKS[seed] : "")
                    .append(random.nextInt(9) == 0 ? ODD_NUMBERS[random.nextInt(ODD_NUMBERS.length)] : number(random))
                    .append(',')
                    .append(TEXTS[random.nextInt(TEXTS.length)])
                    .append(',')
                    .append(number(random))
                    .append(",2024-01-1")
                    .append(random.nextInt(10))
                    .append(end);
        }
        String form = seed == 3 ? text.toString().replace(',', ';').replace('.', ',') : text.toString();
        Sheet plain = Sheet.of(form);
        Sheet general = Sheet.of(form.getBytes(UTF_16));
        assertTrue(Sheet.content(general.load()).equals(Sheet.content(plain.load())), "The values differ.");
        assertTrue(general.use(Sheet::written).equals(plain.use(Sheet::written)), "The copies differ.");
    }

    @Test
    void copiedNeighboursStopAtAColumnThatIsDroppedOrReplaced() {
        String rows = "1.50,2,3,4e0,5,6\n1.50,NA,3,4e0,5,6\n".repeat(20_000);
        String written = Sheet.of("a,b,c,d,e,f\n" + rows)
                .use(table -> Sheet.written(new DerivedTable(
                                table,
                                List.of(),
                                List.of(Field.number("e")),
                                () -> batch -> Column.ofEach(new double[batch.rows()]))
                        .dropping(List.of("c"))));
        assertTrue(
                written.equals("a,b,d,e,f\n" + "1.50,2,4e0,0,6\n1.50,,4e0,0,6\n".repeat(20_000)), "The copy differs.");
    }

    @Test
    void aLateFaultIsRefusedByItsLine() {
        String rows = "1.5,2.5\n\n".repeat(40_000);
        Refusal refusal = assertThrows(Refusal.class, Sheet.of("a,b\n" + rows + "1\n" + rows)::load);
        assertTrue(refusal.getMessage().startsWith("Line 80002 "), refusal.getMessage());
    }

    @Test
    void aLastLineNeedsNoEnd() {
        assertEquals(
                50_001,
                Sheet.of("a,b\n" + "1.5,2.5\n".repeat(50_000) + "3,4").load().rows());
    }
}
