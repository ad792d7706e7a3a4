package org.codanodes.nodes.model;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.codanodes.nodes.ExampleModels;
import org.codanodes.nodes.NodeCall;
import org.codanodes.nodes.Refusal;
import org.junit.jupiter.api.Test;

class ModelFilesTest {
    private static final Model MODEL = NodeCall.of("scls")
            .in(ExampleModels.TABLE)
            .set("response", "y*")
            .set("composition", "x*")
            .run()
            .model();
    private static final String FILE = new String(NodeCall.bytes(MODEL), UTF_8);

    private static void assertRefused(String file, String word) {
        String message = assertThrows(Refusal.class, () -> NodeCall.read(file.getBytes(UTF_8)))
                .getMessage();
        assertTrue(message.contains(word), message);
    }

    @Test
    void everyDoubleKeepsItsBits() throws IOException {
        double[] values = DoubleStream.concat(
                        DoubleStream.of(-0.0, 2e-323, 1e23, 3e9, Double.NaN, Double.NEGATIVE_INFINITY),
                        new Random(1).longs(2000).mapToDouble(Double::longBitsToDouble))
                .toArray();
        StringWriter text = new StringWriter();
        Json.write(new Document().put("values", values), text);
        assertArrayEquals(values, Json.read(new StringReader(text.toString())).numbers("values"));
    }

    @Test
    void aFileCutAnywhereIsRefused() {
        for (int length = 0; length < FILE.stripTrailing().length(); length++) {
            assertRefused(FILE.substring(0, length), "damaged");
        }
    }

    @Test
    void editedNewerAndForeignFilesAreToldApart() {
        assertRefused(FILE.replace("\"rows\": 80", "\"rows\": 81"), "edited");
        assertRefused(FILE.replace("\"version\": 1", "\"version\": 2"), "newer");
        assertRefused("a,b\n1,2\n", "not a CoDa model");
        assertRefused("{\"format\": \"other\"}", "not a CoDa model");
        assertRefused("[".repeat(100_000), "limit");
    }

    @Test
    void anEndlessFileStopsAtTheSizeLimit() {
        InputStream spaces = new InputStream() {
            @Override
            public int read() {
                return ' ';
            }

            @Override
            public int read(byte[] bytes, int offset, int length) {
                Arrays.fill(bytes, offset, offset + length, (byte) ' ');
                return length;
            }
        };
        assertTrue(assertThrows(Refusal.class, () -> ModelFiles.read(spaces))
                .getMessage()
                .contains("limit"));
    }

    @Test
    void manyTinyEntriesStopAtTheMemoryLimit() throws IOException {
        long memory = 100_000;
        assertEquals("coda-model", Json.read(new StringReader(FILE), memory).text("format"));
        for (String entry : new String[] {"{}", "[]", "\"\"", "0"}) {
            StringReader file = new StringReader("{\"a\": [" + (entry + ",").repeat(10_000) + entry + "]}");
            assertTrue(assertThrows(Refusal.class, () -> Json.read(file, memory))
                    .getMessage()
                    .contains("limit"));
        }
    }

    @Test
    void layoutDoesNotCount() {
        String resaved = "\uFEFF" + FILE.replace("\n", "\r\n").replace("  ", "\t");
        assertEquals(FILE, new String(NodeCall.bytes(NodeCall.read(resaved.getBytes(UTF_8))), UTF_8));
    }

    @Test
    void aSpecReadsBackEqual() throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        ModelFiles.writeSpec(MODEL.spec(), file);
        assertEquals(MODEL.spec(), ModelFiles.readSpec(new ByteArrayInputStream(file.toByteArray())));
    }
}
