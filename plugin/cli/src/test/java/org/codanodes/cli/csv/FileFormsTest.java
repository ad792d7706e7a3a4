package org.codanodes.cli.csv;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.codanodes.cli.csv.CsvOptions.Separator;
import org.codanodes.nodes.Refusal;
import org.codanodes.nodes.table.ColumnType;
import org.codanodes.nodes.table.Frame;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A table as people save it reads like the clean one. */
class FileFormsTest {
    private static final String CLEAN = """
            site,sand,limón,clay,day
            Žale,12.5,60,1234.5,2024-01-31
            Sète,0.25,,7,2024-02-01
            ,3,1,8,2024-02-02
            """;
    private static final List<String> CONTENT = List.of(
            "[Field[name=site, type=TEXT], Field[name=sand, type=NUMBER], Field[name=limón, type=NUMBER],"
                    + " Field[name=clay, type=NUMBER], Field[name=day, type=DATE]]",
            "[Žale, Sète, ]",
            "[12.5, 0.25, 3]",
            "[60, , 1]",
            "[1234.5, 7, 8]",
            "[2024-01-31, 2024-02-01, 2024-02-02]");
    private static final String GERMAN = CLEAN.replace(',', ';').replace('.', ',');
    private static final String QUOTED =
            CLEAN.replaceAll("(?m)^|$", "\"").replace(",", "\",\"").replaceAll("\n\"$", "\n");

    static Stream<String> silentForms() {
        return Stream.of(
                CLEAN,
                "\uFEFF" + CLEAN,
                CLEAN.strip(),
                CLEAN.replace("\n", "\r\n"),
                CLEAN.replace('\n', '\r'),
                CLEAN.replace(',', ';'),
                CLEAN.replace(',', '\t'),
                CLEAN.replace(',', '|'),
                GERMAN,
                GERMAN.replace(';', '\t'),
                GERMAN.replace("1234", "1.234"),
                GERMAN.replace("1234", "1\u202F234"),
                GERMAN.replaceAll("(\\d{4})-(\\d\\d)-(\\d\\d)", "$3.$2.$1"),
                "sep=;\n" + GERMAN,
                QUOTED,
                QUOTED.replace("\"\"", "\"NA\""),
                QUOTED.replace('.', ','),
                QUOTED.replace("\",\"", "\", \""),
                QUOTED.replace("\",\"", "\" \t \""),
                CLEAN.replace("1234.5", "\"1,234.5\""),
                CLEAN.replace("1234.5", "1'234.5"),
                CLEAN.replace(",", " ,\u00A0 "),
                CLEAN.replace("\n", ",\n"),
                CLEAN.replaceAll("(?m)(\\d)$", "$1,,"),
                CLEAN.replaceAll("(?m)^(?=.)", ","),
                "\n" + CLEAN.replace("\n", "\n\n,,,,\n  \n"),
                CLEAN.replace("12.5", "12.5%").replace("0.25", "0.25 %").replace(",3,", ",+3%,"),
                CLEAN.replace("12.5", "1.25E+01").replace("60", "６０"),
                CLEAN.replace(",,", ",NA,").replace("\n,", "\nNA,"),
                CLEAN.replace(",,", ",n/a,"),
                CLEAN.replace(",,", ",#N/A,"),
                CLEAN.replace(",,", ",NaN,"),
                CLEAN.replace(",,", ",-,"),
                CLEAN.replace(",,", ",null,"),
                CLEAN.replaceAll("(\\d{4})-(\\d\\d)-(\\d\\d)", "$3/$2/$1"),
                CLEAN.replaceAll("(\\d{4})-0(\\d)-(\\d\\d)", "$2/$3/$1"),
                Normalizer.normalize(CLEAN, Normalizer.Form.NFD));
    }

    @ParameterizedTest
    @MethodSource("silentForms")
    void readsWithoutAWord(String form) {
        Sheet sheet = Sheet.of(form);
        assertEquals(CONTENT, Sheet.content(sheet.load()));
        assertEquals("", sheet.warning());
    }

    static Stream<String> titles() {
        return Stream.of(
                "Sediments\n\n",
                "Sediments,,,,\n,,,,\n",
                "Sediments; lake 3, 2024\n",
                "# Exported: 2024-03-01\n# Rows, as filtered: 3\n",
                "Exported,2024-03-01\nRows,3\n",
                "Where,Shares,,,When\n",
                "Where,Shares,Shares,Shares,When\n");
    }

    @ParameterizedTest
    @MethodSource("titles")
    void skipsWhatStandsAboveTheHeaderAndSaysSo(String title) {
        Sheet sheet = Sheet.of(title + CLEAN);
        assertEquals(CONTENT, Sheet.content(sheet.load()));
        assertTrue(sheet.warning().contains("from line " + (title.lines().count() + 1)), sheet.warning());
    }

    @Test
    void readsUtf16WithAndWithoutItsMark() {
        for (Charset charset : List.of(UTF_16LE, UTF_16BE)) {
            assertEquals(
                    CONTENT,
                    Sheet.content(Sheet.of(("\uFEFF" + CLEAN).getBytes(charset)).load()));
            assertEquals(
                    CONTENT, Sheet.content(Sheet.of(CLEAN.getBytes(charset)).load()));
        }
    }

    @Test
    void readsWindows1252AndNamesTheOptionForOtherCodePages() {
        Sheet western = Sheet.of(CLEAN.getBytes(Charset.forName("windows-1252")));
        assertEquals(CONTENT, Sheet.content(western.load()));
        assertTrue(western.warning().contains("--csv-encoding"));

        Charset cyrillic = Charset.forName("windows-1251");
        Sheet russian = Sheet.of("песок,глина\n1,2\n".getBytes(cyrillic))
                .with(new CsvOptions(cyrillic, null, null, null, null, Set.of()));
        assertEquals(List.of("песок", "глина"), russian.load().schema().names());
        assertEquals("", russian.warning());
    }

    @Test
    void keepsCharactersThatStraddleBuffersAndALateAccent() {
        assertEquals(
                Set.of("é€😀"),
                Set.copyOf(Sheet.texts(
                        Sheet.of("a,b\n" + "é€😀,10\n".repeat(40_000)).load(), "a")));
        byte[] late = ("a,b\n" + "x,1\n".repeat(40_000) + "é,1\n").getBytes(Charset.forName("windows-1252"));
        assertEquals("é", Sheet.of(late).load().column("a").text(40_000));
    }

    @Test
    void takesTheRowNamesOfRAsText() {
        for (String form : List.of("\"\",\"a\",\"b\"\n\"1\",5,6\n\"2\",7,8\n", "\"a\",\"b\"\n\"1\",5,6\n\"2\",7,8\n")) {
            Frame frame = Sheet.of(form).load();
            assertEquals(List.of("Column 1", "a", "b"), frame.schema().names());
            assertEquals(ColumnType.TEXT, frame.column(0).type());
            assertArrayEquals(new double[] {5, 7}, frame.column("a").numbers());
        }
    }

    @Test
    void keepsHeadersThatAreNumbersOrHaveGaps() {
        assertEquals(
                List.of("party", "2019", "2023"),
                Sheet.of("Votes,,\nparty,2019,2023\nA,1.5,2\nB,3,4\n")
                        .load()
                        .schema()
                        .names());
        assertEquals(
                List.of("0.063", "0.125", "2"),
                Sheet.of("0.063,0.125,2\n5,1,3\n").load().schema().names());
        assertEquals(
                List.of("a", "Column 2", "c"),
                Sheet.of("a,,c\n1,2,3\n4,5,6\n").load().schema().names());
        Sheet repeated = Sheet.of("a,a,c\n1,2,3\n4,5,6\n");
        assertEquals(List.of("a", "a (#1)", "c"), repeated.load().schema().names());
        assertTrue(repeated.warning().contains("several columns"));
    }

    @Test
    void readsOneColumnWithDecimalCommas() {
        assertArrayEquals(
                new double[] {10.4, 11.7}, Sheet.of("depth\n10,4\n11,7\n").numbers("depth"));
    }

    @Test
    void obeysTheOptions() {
        Frame frame = Sheet.of("k v\nplot yield\n1 2\n")
                .with(new CsvOptions(null, Separator.SPACE, null, null, 2, Set.of("plot")))
                .load();
        assertEquals(List.of("plot", "yield"), frame.schema().names());
        assertEquals(ColumnType.TEXT, frame.column("plot").type());
    }

    @Test
    void warnsOfARowOfTotals() {
        Sheet sheet = Sheet.of("site,a\nx,1\ny,2\nTotal,3\n");
        assertEquals(3, sheet.load().rows());
        assertTrue(sheet.warning().contains("Line 4"));
    }

    @Test
    void refusesWhatIsNoTable() {
        assertRefused("", "no rows");
        assertRefused("PK\u0003\u0004xyz", "workbook");
        assertRefused("1.5,0.2,3.1\n2.5,1,1\n", "column names");
        assertRefused("a,b,c\n1,2,3\n4,5,6\n7,8", "Line 4", "2 of the 3");
        assertRefused("a,b,c\n1,2,3\n4,5,6,7\n1,2,3\n", "Line 3", "4 cells");
        assertRefused("a,b\n1,x\n2,\"y\n3,z\n", "Line 3", "never closed");
        assertRefused("a,b\n1,x\n2,\"y\"z\n", "Line 3", "quote");
    }

    @Test
    void refusesPastTheLimits() {
        assertEquals(
                1,
                Sheet.of("a,b\n1," + "x".repeat(Lines.MAX_LENGTH - 2) + "\n")
                        .load()
                        .rows());
        assertRefused("a,b\n1," + "x".repeat(Lines.MAX_LENGTH - 1) + "\n", "Line 2", "limit");
        assertRefused("a,b\n1,\"" + "x\n".repeat(2 * Lines.MAX_LENGTH), "Line 2", "limit");
        assertRefused("a,b\n1, \"x\"\n1, \"" + "x\n".repeat(2 * Lines.MAX_LENGTH), "Line 3", "limit");
        assertRefused("x,".repeat(Lines.MAX_CELLS + 1), "Line 1", "limit");
    }

    private static void assertRefused(String form, String... words) {
        String message = assertThrows(Refusal.class, Sheet.of(form)::load).getMessage();
        for (String word : words) {
            assertTrue(message.contains(word), message);
        }
    }
}
