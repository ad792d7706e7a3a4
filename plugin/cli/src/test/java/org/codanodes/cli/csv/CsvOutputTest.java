package org.codanodes.cli.csv;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.codanodes.nodes.table.Column;
import org.codanodes.nodes.table.DerivedTable;
import org.codanodes.nodes.table.Field;
import org.codanodes.nodes.table.Frame;
import org.codanodes.nodes.table.Schema;
import org.codanodes.nodes.table.Table;
import org.junit.jupiter.api.Test;

class CsvOutputTest {
    @Test
    void doublesReadBackExactly() {
        double[] values = new SplittableRandom(1)
                .longs(20_000)
                .mapToDouble(Double::longBitsToDouble)
                .toArray();
        double[] special = {Double.NaN, Double.POSITIVE_INFINITY, Double.MIN_VALUE, 1e15, 2e23, -7, 1.234, 1e-7};
        System.arraycopy(special, 0, values, 0, special.length);
        Frame frame = Frame.of(Schema.of(Field.number("x")), List.of(Column.ofNumbers(values)));
        assertArrayEquals(values, Sheet.of(Sheet.written(frame)).numbers("x"));
    }

    @Test
    void textCannotBecomeAFormula() {
        Frame frame = Frame.of(
                Schema.of(Field.text("=name"), Field.number("n")),
                List.of(Column.ofTexts("=1+1", "@x", "-a,b", "'+c", "it's"), Column.ofNumbers(-1, 2, 3, 4, 5)));
        assertEquals("'=name,n\n'=1+1,-1\n'@x,2\n\"'-a,b\",3\n''+c,4\nit's,5\n", Sheet.written(frame));
    }

    @Provide
    Arbitrary<List<String>> words() {
        Arbitrary<String> odd = Arbitraries.strings()
                .withChars("=+-@'\",;|\t\n #aé%")
                .ofMaxLength(6)
                .map(String::strip)
                .filter(word -> !word.isEmpty());
        return Arbitraries.oneOf(odd, Arbitraries.of("NA", "null", "None", "Inf x", "sep"))
                .list()
                .uniqueElements()
                .ofSize(4);
    }

    @Property(tries = 150, seed = "2")
    void namesAndTextReadBackTheSame(@ForAll("words") List<String> words) {
        Frame frame = Frame.of(
                Schema.of(Field.text(words.get(0)), Field.number(words.get(1))),
                List.of(Column.ofTexts(words.get(2), words.get(3), null), Column.ofNumbers(1.5, -2, 3)));
        String written = Sheet.written(frame);
        Sheet sheet = Sheet.of(written);
        assertEquals(Sheet.content(frame), Sheet.content(sheet.load()), written);
        assertEquals("", sheet.warning());
        assertEquals(written, sheet.use(Sheet::written));
    }

    @Test
    void untouchedColumnsPassThroughAsWritten() {
        String table = """
                zip,id,code,when,unsure,note,x
                00501,9007199254740993,1.10,2024-01-31T10:00+02:00,03/04/2024,NA,1
                01000,12E3,<0.5,2024-02-01T10:00+02:00,05/04/2024,"a, ""b""\",2
                """;
        String written = Sheet.of(table).use(source -> Sheet.written(doubled(doubled(source, "x", "y"), "y", "x")));
        assertEquals(table.replace(",x\n", ",x,y\n").replace(",2\n", ",8,4\n").replace(",1\n", ",4,2\n"), written);
    }

    @Test
    void localSpellingsBecomePlainOnes() {
        String written = Sheet.of("a;day;note;x\n1.234,5;31.01.2024;=A1;0,5\n-7%;01.02.2024;;1\n")
                .use(source -> Sheet.written(doubled(source, "x", "y")));
        assertEquals("a,day,note,x,y\n1234.5,2024-01-31,'=A1,0.5,1\n-7,2024-02-01,,1,2\n", written);
    }

    @Test
    void aColumnWithItsOwnDecimalMarkStaysANumber() {
        assertEquals("lon,x\n-3.5,-0.5\n", Sheet.of("lon;x\n-3.5;-0,5\n").use(Sheet::written));
        assertEquals(
                "lon,x\n-3.5,\"-1,2\"\n", Sheet.of("lon,x\n-3.5,\"-1,2\"\n").use(Sheet::written));
        assertEquals("n,x\n3,\"-1,234\"\n", Sheet.of("n;x\n3;-1,234\n").use(Sheet::written));
    }

    private static Table doubled(Table source, String from, String to) {
        return new DerivedTable(
                source,
                List.of(from),
                List.of(Field.number(to)),
                () -> batch -> List.of(
                        Column.ofNumbers(Arrays.stream(batch.column(from).numbers())
                                .map(value -> 2 * value)
                                .toArray())));
    }
}
