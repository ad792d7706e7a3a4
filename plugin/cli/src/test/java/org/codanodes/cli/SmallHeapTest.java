package org.codanodes.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The command in a process of its own, with less memory than its input would fill. */
class SmallHeapTest {
    /** As doubles, the six columns take 48 MB. */
    private static final int ROWS = 1_000_000;

    @TempDir
    Path folder;

    private Outcome inSmallHeap(Object... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx32m",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Coda.class.getName()));
        Arrays.stream(arguments).map(String::valueOf).forEach(command::add);
        Process process = new ProcessBuilder(command).start();
        try {
            assertTrue(process.waitFor(2, TimeUnit.MINUTES), "The command hangs.");
            return new Outcome(
                    process.exitValue(),
                    new String(process.getInputStream().readAllBytes(), UTF_8),
                    new String(process.getErrorStream().readAllBytes(), UTF_8));
        } finally {
            process.destroyForcibly();
        }
    }

    private Path tall() throws IOException {
        return Files.writeString(
                folder.resolve("tall.csv"), "y1,y2,y3,x1,x2,x3\n" + "1,2,3,3,1,1\n2,1,1,1,5,2\n".repeat(ROWS / 2));
    }

    @Test
    void sclsTransformAndPredictStream() throws IOException, InterruptedException {
        Path in = tall();
        for (Outcome outcome : List.of(
                inSmallHeap("scls", "--in", in, "--response", "y*", "--composition", "x*", "--out", folder),
                inSmallHeap("transform", "--in", in, "--parts", "*"),
                inSmallHeap("predict", "--in", in, "--model", folder.resolve("model.coda"), "--out", folder))) {
            assertEquals(0, outcome.status(), outcome.err());
            assertTrue(outcome.out().contains(ROWS + " rows"), outcome.out());
        }
    }

    @Test
    void runningOutOfMemoryIsARefusal() throws IOException, InterruptedException {
        Path out = folder.resolve("out");
        Outcome outcome =
                inSmallHeap("median", "--in", tall(), "--response", "y*", "--composition", "x*", "--out", out);
        assertEquals(Coda.REFUSED, outcome.status());
        assertEquals(1, outcome.err().lines().count(), outcome.err());
        assertTrue(outcome.err().contains("memory limit"), outcome.err());
        assertFalse(Files.exists(out));
    }

    @Test
    void aLineLongerThanTheMemoryIsRefused() throws IOException, InterruptedException {
        Path in = Files.writeString(folder.resolve("line.csv"), "a,b\n1," + "9".repeat(50_000_000));
        Outcome outcome = inSmallHeap("transform", "--in", in, "--parts", "*");
        assertEquals(Coda.REFUSED, outcome.status());
        assertTrue(outcome.err().contains("Line 2"), outcome.err());
    }
}
