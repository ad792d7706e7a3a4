package org.codanodes.nodes.plot;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.codanodes.nodes.NodeCall;
import org.codanodes.nodes.Tables;
import org.codanodes.nodes.table.Frame;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Java looks for fonts once per process, so each case draws in a process of its own. */
class BareServerTest {
    @TempDir
    Path folder;

    /** Runs the nodes as a host does: prints the warnings and a fitted value, and writes the last picture. */
    static final class Drawing {
        private Drawing() {}

        public static void main(String[] arguments) throws IOException {
            Frame table = Tables.parse("t,a,b,c", "1,1,1,2", "2,1,1,2", "3,1,1,2");
            NodeCall loess = NodeCall.of("loess").set("response", "a,b,c").set("covariates", "t");
            for (NodeCall call : List.of(
                    loess,
                    NodeCall.of("pca").set("parts", "a,b,c"),
                    NodeCall.of("series-plot").set("parts", "a,b,c").set("time", "t"),
                    NodeCall.of("ternary-plot").set("parts", "a,b,c"))) {
                NodeCall.Result result = call.in(table).set("width", 300).run();
                Files.write(Path.of(arguments[0]), result.png("plot"));
                System.out.println(result.warnings());
            }
            NodeCall.Result predicted =
                    NodeCall.of("predict").model(loess.run().model()).in(table).run();
            System.out.println("Percent: " + Math.round(100 * predicted.numbers("table", "Prediction (c)")[0]));
        }
    }

    private void assertDraws(String option, String warning, int width) throws IOException, InterruptedException {
        Path png = folder.resolve("plot.png");
        ProcessBuilder builder = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                option,
                "-Duser.home=" + folder,
                "-cp",
                System.getProperty("java.class.path"),
                Drawing.class.getName(),
                png.toString());
        Path noFonts = Files.writeString(folder.resolve("fonts.conf"), "<fontconfig/>");
        builder.environment().put("FONTCONFIG_FILE", noFonts.toString());
        builder.environment().remove("DISPLAY");
        Process process = builder.redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertEquals(0, process.waitFor(), output);
        assertEquals(4, output.lines().filter(line -> line.contains(warning)).count(), output);
        assertTrue(output.contains("Percent: 50"), output);
        assertEquals(width, ImageIO.read(png.toFile()).getWidth());
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void withoutFontsThePlotIsDrawnWithoutTextAndSaysWhatToInstall() throws IOException, InterruptedException {
        assertDraws("-Djava.awt.headless=true", "Install fontconfig", 300);
    }

    @Test
    void withoutGraphicsThePlotIsBlankAndSaysWhy() throws IOException, InterruptedException {
        assertDraws("--limit-modules=java.base", "cannot draw", 1);
    }
}
