package org.codanodes.cli.csv;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.codanodes.cli.csv.CsvOptions.DateOrder;
import org.codanodes.cli.csv.CsvOptions.DecimalMark;
import org.codanodes.nodes.Refusal;
import org.codanodes.nodes.table.Column;
import org.codanodes.nodes.table.ColumnType;
import org.codanodes.nodes.table.Frame;
import org.codanodes.nodes.table.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Numbers, dates and missing values, and what happens when they can be read in two ways. */
class CellFormsTest {
    private static final int BEYOND_THE_SURVEY = 10_000;
    private static final double LAST_OF_JANUARY = LocalDate.of(2024, 1, 31).toEpochDay();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2024-01-31",
                "2024/1/31",
                "2024.01.31",
                "31.01.2024",
                "31.1.2024",
                "31.01.24",
                "31/01/2024",
                "1/31/2024",
                "1/31/24",
                "31-01-2024",
                "31 Jan 2024",
                "31-Jan-24",
                "31JAN2024",
                "31. January 2024",
                "Jan 31, 2024",
                "January 31st, 2024",
                "2024-01-31 00:00:00",
                "2024-01-31T00:00:00.000Z",
                "2024-01-31T05:30+05:30",
                "2024-01-30 19:00:00 -0500",
                "1/31/2024 12:00 AM"
            })
    void readsTheSpellingsOfADay(String spelling) {
        assertEquals(LAST_OF_JANUARY, Sheet.of("n;day\n1;" + spelling + "\n").numbers("day")[0], 1e-9);
    }

    @Test
    void readsTimesAndMonths() {
        assertEquals(LAST_OF_JANUARY + 0.75, Dates.parse("1/31/2024 6:00 PM", DateOrder.MONTH_FIRST));
        assertEquals(LAST_OF_JANUARY - 30, Dates.parse("2024-01", null));
        assertEquals(LAST_OF_JANUARY - 30, Dates.parse("Jan 2024", null));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2023-02-29",
                "1.2.10",
                "Plot 2024",
                "12 ab 2024",
                "1d",
                "0x1p3",
                "1e",
                "1,2,3",
                "1.5.2",
                "--1",
                "1 2"
            })
    void leavesLookalikesAsText(String cell) {
        assertEquals(
                ColumnType.TEXT,
                Sheet.of("n;x\n1;" + cell + "\n").load().column("x").type());
    }

    @Test
    void asksWhetherTheDayOrTheMonthComesFirst() {
        Sheet sheet = Sheet.of("day,n\n03/04/2024,1\n05/04/2024,2\n");
        assertRefused(sheet, "day", "\"03/04/2024\" on line 2", "--csv-dates");
        assertArrayEquals(new double[] {1, 2}, sheet.numbers("n"));
        assertEquals("2024-04-03", firstDay(sheet, DateOrder.DAY_FIRST));
        assertEquals("2024-03-04", firstDay(sheet, DateOrder.MONTH_FIRST));
        assertRefused(Sheet.of("day,n\n13/04/2024,1\n04/13/2024,2\n"), "day", "mixes", "--csv-dates");
    }

    private static String firstDay(Sheet sheet, DateOrder order) {
        return sheet.with(new CsvOptions(null, null, null, order, null, Set.of()))
                .load()
                .column("day")
                .text(0);
    }

    @Test
    void asksWhetherAMarkSetsOffThousands() {
        Sheet sheet = Sheet.of("a;b\n1,234;5\n17;6\n");
        assertRefused(sheet, "a", "\"1,234\" on line 2", "--csv-decimal");
        assertRefused(Sheet.of("a;b\n1.234;5\n"), "a", "--csv-decimal");
        assertRefused(Sheet.of("a,b\n\"1,234\",5\n"), "a", "--csv-decimal");
        assertRefused(Sheet.of("a;b\n1,5;5\n2.5;5\n"), "a", "mixes");
        assertEquals(1234, firstNumber(sheet, DecimalMark.POINT));
        assertEquals(1.234, firstNumber(sheet, DecimalMark.COMMA));
    }

    private static double firstNumber(Sheet sheet, DecimalMark mark) {
        return sheet.with(new CsvOptions(null, null, mark, null, null, Set.of()))
                .numbers("a")[0];
    }

    @Test
    void letsTheRestOfTheFileSettleTheMark() {
        assertEquals(1.234, Sheet.of("a;b\n1,234;0,5\n").numbers("a")[0]);
        assertEquals(1234, Sheet.of("a;b\n1,234;0.5\n").numbers("a")[0]);
        assertEquals(1.234, Sheet.of("a,b\n1.234,5\n").numbers("a")[0]);
        assertEquals(0.234, Sheet.of("a;b\n0,234;52.41\n").numbers("a")[0]);
    }

    @Test
    void learnsFromRowsBeyondTheSurvey() {
        assertEquals(1.5, late("1;2", "1,5;2").column("a").numbers()[BEYOND_THE_SURVEY]);
        assertEquals(1.234, late("1,234;2", "1,5;2").column("a").numbers()[0]);
        assertEquals(
                "2024-04-03", late("03/04/2024;2", "13/04/2024;2").column("a").text(0));
        assertEquals(ColumnType.TEXT, late(";2", "word;2").column("a").type());
        assertEquals(
                List.of("a", "b", "Column 3"),
                Sheet.of("a;b;\n" + "1;2;\n".repeat(BEYOND_THE_SURVEY) + "1;2;x\n")
                        .load()
                        .schema()
                        .names());
    }

    private static Frame late(String usual, String last) {
        return Sheet.of("a;b\n" + (usual + "\n").repeat(BEYOND_THE_SURVEY) + last + "\n")
                .load();
    }

    @Test
    void keepsTextAmongNumbersForTheNodeToRefuse() {
        Column early = Sheet.of("a,b\n1,1\n<0.5,1\n2,1\n").load().column("a");
        Column late = late("1;2", "<0.5;2").column("a");
        assertEquals(List.of(ColumnType.NUMBER, ColumnType.NUMBER), List.of(early.type(), late.type()));
        assertEquals(List.of("<0.5", "<0.5"), List.of(early.text(1), late.text(BEYOND_THE_SURVEY)));
        assertFalse(early.isMissing(1));
        assertEquals(Double.NEGATIVE_INFINITY, Sheet.of("a,b\n-Inf,1\n").numbers("a")[0]);
    }

    @Test
    void keepsLevelsThatWouldMeanMissingAmongNumbers() {
        Frame frame = Sheet.of("x,n\nNone,1\nNa,2\n\"NA\",3\nNA,4\n-,5\n").load();
        assertEquals(List.of("None", "Na", "NA", "", "-"), Sheet.texts(frame, "x"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"FEW", "Few.", "Ｆｅｗ"})
    void warnsOfLevelsThatLookLikeSlips(String slip) {
        Sheet sheet = Sheet.of("x,n\nFew,1\nMany,2\n" + slip + ",3\n");
        assertEquals(slip, sheet.load().column("x").text(2));
        assertTrue(sheet.warning().contains('"' + slip + '"'), sheet.warning());
    }

    @Test
    void keepsLongIdentifiersApart() {
        Frame frame = Sheet.of("id,n\n12345678901234567890,1\n12345678901234567891,2\n")
                .load();
        assertEquals(List.of("12345678901234567890", "12345678901234567891"), Sheet.texts(frame, "id"));
    }

    @Test
    void cutsTheSameBatchesOnEveryPass() {
        int rows = 2 * Table.batchRows(1) + 5;
        List<Long> starts = new ArrayList<>();
        Sheet.of("a,b\n" + "1,2\n".repeat(rows)).use(table -> {
            table.read(List.of("a", "b"), batch -> starts.add(batch.position(0)));
            table.read(List.of("b"), batch -> starts.add(batch.position(0) + batch.rows()));
            return table;
        });
        long size = Table.batchRows(1);
        assertEquals(List.of(0L, size, 2 * size, size, 2 * size, (long) rows), starts);
    }

    @Property(tries = 500, seed = "1")
    void readsOrRefusesAnyText(
            @ForAll
                    @StringLength(max = 60)
                    @Chars({',', ';', '\t', '"', '\n', '\r', ' ', '1', '2', '.', '-', 'e', '%', '/', ':', '#', 'é'})
                    String text) {
        try {
            assertTrue(Sheet.of(text).load().rows() < text.split("[\r\n]", -1).length);
        } catch (Refusal refusal) {
            assertTrue(refusal.getMessage().contains(".csv"), refusal.getMessage());
        }
    }

    private static void assertRefused(Sheet sheet, String column, String... words) {
        String message =
                assertThrows(Refusal.class, () -> sheet.numbers(column)).getMessage();
        for (String word : words) {
            assertTrue(message.contains(word), message);
        }
    }
}
