package org.codanodes.nodes.plot;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.codanodes.estimators.execution.Execution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Java looks for fonts once per process, so each case draws in a process of its own. */
class BareServerTest {
    @TempDir
    Path folder;

    /** Draws every kind of plot into one file, and prints the warnings. */
    static final class Drawing {
        private Drawing() {}

        public static void main(String[] arguments) throws IOException {
            double[] values = {1, 2};
            Panel panel = new Panel(Axis.number("y")).line("a", values, values);
            for (Plot plot : List.of(
                    XyPlot.stacked(Axis.date("x"), panel),
                    new BoxPlot(Axis.number("x"), "").box("a", "b", values),
                    new IntervalPlot(Axis.number("x"), "").interval("a", "b", 1, 0, 2),
                    new TernaryPlot(List.of("a", "b", "c")),
                    new Biplot("x", "y").arrow("a", 1, 1))) {
                Rendering picture = plot.render(new Page("Title", 300, 200), Execution.onThreads(1));
                Files.write(Path.of(arguments[0]), picture.png());
                System.out.println(picture.warnings());
            }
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
        assertTrue(output.lines().filter(line -> line.contains(warning)).count() == 5, output);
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
