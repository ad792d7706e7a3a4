package org.codanodes.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Nodes in a chain, each reading the files of the one before. */
class MainJobTest {
    private static final Path ELECTIONS = Path.of("../../test-workflows/data/elections.csv");

    @TempDir
    Path folder;

    private static Outcome scls(Path in, Path out) {
        return Outcome.of("scls", "--in", in, "--response", "2nd *", "--composition", "1st *", "--out", out);
    }

    @Test
    void printsAMatrixThatTheTableWasMadeWith() throws IOException {
        // Each response is a (0.8, 0.2) + b (0.25, 0.75).
        Path in = Files.writeString(folder.resolve("in.csv"), "a,b,u,v\n1,0,80,20\n0,1,25,75\n1,1,52.5,47.5\n");
        Outcome outcome = Outcome.of("scls", "--in", in, "--response", "u,v", "--composition", "a,b");
        assertTrue(outcome.out().contains("\n  a     0.800000  0.200000"), outcome.out());
        assertTrue(outcome.out().contains("\n  b     0.250000  0.750000"), outcome.out());
    }

    @Test
    void scoringThePredictionsGivesTheLearnersOwnError() throws IOException {
        Path fit = folder.resolve("fit");
        Path predicted = folder.resolve("predicted");
        Path scored = folder.resolve("scored");
        assertEquals(0, scls(ELECTIONS, fit).status());
        Outcome.of("predict", "--model", fit.resolve("model.coda"), "--in", ELECTIONS, "--out", predicted);
        Outcome.of("score", "--in", predicted.resolve("table.csv"), "--response", "2nd *", "--out", scored);
        assertEquals(statistic(fit, "objective") / 94, statistic(scored, "MSE"), 1e-14);
    }

    private static double statistic(Path out, String name) throws IOException {
        List<String> lines = Files.readAllLines(out.resolve("statistics.csv"));
        int column = List.of(lines.get(0).split(",", -1)).indexOf(name);
        return Double.parseDouble(lines.get(1).split(",", -1)[column]);
    }

    @Test
    void aFrenchExportGivesTheSameModel() throws IOException {
        String french = Files.readString(ELECTIONS)
                .replace(',', ';')
                .replaceAll("(?<=\\d)(\\d{3})(?=;|\\R)", "\u00A0$1,0")
                .replace("\n", "\r\n");
        Path in = Files.writeString(
                folder.resolve("in.csv"), "Présidentielle 2002\r\n\r\n" + french, Charset.forName("windows-1252"));
        scls(ELECTIONS, folder.resolve("clean"));
        scls(in, folder.resolve("french"));
        assertEquals(
                Files.readString(folder.resolve("clean/model.coda")),
                Files.readString(folder.resolve("french/model.coda")));
    }

    @Test
    void levelsThatLookLikeNumbersStayLevelsWhenPredicting() throws IOException {
        Path in = Files.writeString(folder.resolve("in.csv"), "plot,u,v\n01,1,3\n02,1,1\n");
        Outcome.of(
                "scls",
                "--in",
                in,
                "--response",
                "u,v",
                "--composition",
                "plot",
                "--csv-text",
                "plot",
                "--out",
                folder);
        Outcome predicted = Outcome.of("predict", "--in", in, "--model", folder.resolve("model.coda"));
        assertEquals("", predicted.err());
        assertTrue(predicted.out().matches("(?s).*\n  01 +0.250000 +0.750000\n.*"), predicted.out());
    }

    @Test
    void everyJobOfTheRehearsalSucceeds() {
        assertEquals(
                List.of(0), Rehearsal.run(folder.toString()).stream().distinct().toList());
    }
}
